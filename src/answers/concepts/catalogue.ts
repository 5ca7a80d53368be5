import { join } from 'node:path';
import { loadCachedContent } from '../../base/cached-content.ts';
import { packagePath } from '../../base/paths.ts';
import type { Concept } from './concept.ts';

export const CONCEPT_FOLDER = packagePath('content/concepts');

/** Raise it when the shape of a concept or of an example changes. */
const FORMAT = 1;

export interface ConceptCatalogue {
  /** A hash of the files. */
  fingerprint: string;
  concepts: Concept[];
  /** Why files were left out. */
  faults: string[];
}

export async function loadConcepts(cacheDir: string, folder = CONCEPT_FOLDER): Promise<ConceptCatalogue> {
  const { fingerprint, items, faults } = await loadCachedContent({
    folder,
    cachePath: join(cacheDir, 'concepts.json'),
    format: FORMAT,
    importReader: async () => (await import('./concept-file.ts')).readConceptFile,
  });
  return { fingerprint, concepts: items, faults };
}
