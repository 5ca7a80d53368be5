import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { readJsonCache, writeCache } from '../../base/cache-file.ts';
import { yamlFilesIn } from '../../base/content-files.ts';
import { UserError } from '../../base/errors.ts';
import { packagePath } from '../../base/paths.ts';
import { packagesOf } from './command-packages.ts';
import type { ErrorEntry } from './entry.ts';
import { indexTemplates, type TemplateIndex } from './template-index.ts';

export const ERROR_FOLDER = packagePath('content/errors');

/** Raise it when an entry's shape changes. */
const FORMAT = 1;

interface Parsed {
  /** A hash of the files. */
  fingerprint: string;
  entries: ErrorEntry[];
  /** Why files were left out. */
  faults: string[];
}

export interface ErrorCatalogue extends Parsed {
  /** Built at the first call. */
  index(): TemplateIndex;
  packagesOf(command: string): string[];
}

export function catalogueOf(parsed: Parsed, packagesOf: ErrorCatalogue['packagesOf']): ErrorCatalogue {
  let index: TemplateIndex | undefined;
  return { ...parsed, index: () => (index ??= indexTemplates(parsed.entries)), packagesOf };
}

async function parse(files: string[], fingerprint: string): Promise<Parsed> {
  const { readErrorFile } = await import('./error-file.ts');
  const parsed: Parsed = { fingerprint, entries: [], faults: [] };
  for (const file of files) {
    await setImmediate();
    try {
      parsed.entries.push(...readErrorFile(file).map(({ entry }) => entry));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      parsed.faults.push(error.message);
    }
  }
  return parsed;
}

export async function loadErrorCatalogue(cacheDir: string, folder = ERROR_FOLDER): Promise<ErrorCatalogue> {
  const files = yamlFilesIn(folder);
  const hash = createHash('sha256').update(`${FORMAT}`);
  for (const file of files) hash.update(`\0${basename(file)}\0`).update(readFileSync(file));
  const fingerprint = hash.digest('hex');
  const path = join(cacheDir, 'errors.json');
  const cached = readJsonCache(path) as Parsed | undefined;
  const parsed = cached?.fingerprint === fingerprint ? cached : await parse(files, fingerprint);
  if (parsed !== cached) writeCache(path, JSON.stringify(parsed));
  return catalogueOf(parsed, (command) => packagesOf(cacheDir, command));
}
