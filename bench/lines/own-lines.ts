import { readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '../../src/base/paths.ts';

/** Our own command lines, by topic. They are only ever explained, never run. */
export function ownLines(): Map<string, string[]> {
  const folder = packagePath('bench', 'lines');
  const files = readdirSync(folder).filter((name) => name.endsWith('.txt'));
  return new Map(
    files.map((name) => [name, readFileSync(`${folder}/${name}`, 'utf8').trimEnd().split('\n')]),
  );
}
