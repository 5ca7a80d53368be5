import { readFileSync } from 'node:fs';

export const samples = readFileSync(new URL('samples.txt', import.meta.url), 'utf8')
  .split(/^=== /m)
  .slice(1)
  .map((sample) => {
    const [heading, ...lines] = sample.trimEnd().split('\n');
    const [command, says, column] = heading.split(' :: ');
    return { command, says, column: column?.split(' = '), text: lines.join('\n') };
  });

export const findingsOf = (output) => output.findings.map(({ text }) => text).join(' ');
