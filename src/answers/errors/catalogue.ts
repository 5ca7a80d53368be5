import { join } from 'node:path';
import { loadCachedContent } from '../../base/cached-content.ts';
import { packagePath } from '../../base/paths.ts';
import { packagesOf } from './command-packages.ts';
import type { ErrorEntry } from './entry.ts';
import { indexTemplates, type TemplateIndex } from './template-index.ts';

export const ERROR_FOLDER = packagePath('content/errors');

/** Raise it when an entry's shape changes. */
const FORMAT = 2;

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

export async function loadErrorCatalogue(cacheDir: string, folder = ERROR_FOLDER): Promise<ErrorCatalogue> {
  const { fingerprint, items, faults } = await loadCachedContent<ErrorEntry>({
    folder,
    cachePath: join(cacheDir, 'errors.json'),
    format: FORMAT,
    importReader: async () => {
      const { readErrorFile } = await import('./error-file.ts');
      return (file) => readErrorFile(file).map(({ entry }) => entry);
    },
  });
  return catalogueOf({ fingerprint, entries: items, faults }, (command) => packagesOf(cacheDir, command));
}
