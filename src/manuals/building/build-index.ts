import { correct } from './corrections.ts';
import { type RenderedFiles, readLibrary } from './library.ts';
import { writeIndex } from './write-index.ts';

export interface IndexSources {
  debianPages: RenderedFiles;
  correctionsDir: string;
  operatorPages?: RenderedFiles;
  fingerprint: string;
}

/** Builds the index and returns how many pages it holds. An operator's page replaces any other of its name. */
export async function buildIndex(dataDir: string, sources: IndexSources): Promise<number> {
  const own = sources.operatorPages;
  const library = await readLibrary(sources.debianPages);
  correct(library, sources.correctionsDir);
  if (own) for (const [key, shelved] of await readLibrary(own, library)) library.set(key, shelved);
  writeIndex(dataDir, library, sources.fingerprint);
  return new Set([...library.values()].map(({ page }) => page)).size;
}
