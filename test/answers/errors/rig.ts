import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { loadErrorCatalogue } from '../../../src/answers/errors/catalogue.ts';
import { diagnose } from '../../../src/answers/errors/diagnose.ts';

export const folder = mkdtempSync(join(tmpdir(), 'shellcoach-errors-'));
afterAll(() => rmSync(folder, { recursive: true }));

export const errors = await loadErrorCatalogue(folder);
export const best = (text: string) => diagnose(text, { errors })[0];

/** A file with one entry about mkfifo, with these keys replaced. */
export function errorFile(keys: Record<string, string>): string {
  const entry = {
    id: 'fifo',
    says: "mkfifo: cannot create fifo '{file}': File exists",
    means: 'The name is taken.',
    causes: 'Remove it. :: rm {file}',
    check: 'ls {file} :: It shows the file.',
    asks: 'one; two',
    ...keys,
  };
  const file = join(mkdtempSync(join(folder, 'own-')), 'own.yaml');
  writeFileSync(file, JSON.stringify([entry]));
  return file;
}
