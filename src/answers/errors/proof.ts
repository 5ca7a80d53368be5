import type { ReportError } from '../../base/text-blocks.ts';
import type { Values } from './entry.ts';

/** Shell lines that cause an error and then cure it. */
export interface Proof {
  /** Names of scripts in content/errors/setups. */
  uses: string[];
  setup: string[];
  /** The command that prints the message. */
  command: string;
  /** Which cause's fix cures it, from 0. */
  cause: number;
  /** For the placeholders of the fix that the message does not fill. */
  values: Values;
  /** What must succeed after the fix. */
  after: string[];
}

export function readProof(text: string, report: ReportError): Proof {
  const lines = text.split('\n');
  const at = lines.findIndex((line) => line.startsWith('$ '));
  if (at < 0) report('must have a line that starts with "$ ", for the command that fails');
  const command = lines[at]?.slice(2) ?? '';
  const [before, after] = [lines.slice(0, at), lines.slice(at + 1)];
  const choices = after.find((line) => line.startsWith('@fix '))?.split(' ') ?? [];
  for (const line of lines.filter((each) => /^@(?!use |fix |retry$)/.test(each)))
    report(`${line} is none of @use, @fix and @retry`);
  return {
    uses: before.flatMap((line) => (line.startsWith('@use ') ? line.split(' ').slice(1) : [])),
    setup: before.filter((line) => !line.startsWith('@use ')),
    command,
    cause: Number(choices.find((word) => /^\d+$/.test(word)) ?? 1) - 1,
    values: Object.fromEntries(
      choices.filter((word) => word.includes('=')).map((word) => word.split(/=(.*)/)),
    ),
    after: after.flatMap((line) => (line === '@retry' ? command : line.startsWith('@fix ') ? [] : line)),
  };
}
