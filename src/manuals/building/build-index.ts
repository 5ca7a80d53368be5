import { readCorrections } from './correction-files.ts';
import { correct } from './corrections.ts';
import { type RenderedFiles, readLibrary } from './library.ts';
import { writeIndex } from './write-index.ts';

export interface IndexSources {
  debianPages: RenderedFiles;
  correctionsDir: string;
  operatorPages?: RenderedFiles;
  fingerprint: string;
}

export interface BuiltIndex {
  pages: number;
  /** Corrections that no longer fit, and an operator's files that are no manual pages. Both are left out. */
  problems: string[];
}

/** Builds the index. An operator's page replaces any other of its name. */
export async function buildIndex(dataDir: string, sources: IndexSources): Promise<BuiltIndex> {
  const corrections = readCorrections(sources.correctionsDir);
  const library = await readLibrary(sources.debianPages);
  const problems = correct(library, corrections).map((problem) => `A correction does not fit ${problem}`);
  for (const [key, shelved] of sources.operatorPages
    ? await readLibrary(sources.operatorPages, library)
    : []) {
    if (shelved.page.summary) library.set(key, shelved);
    else problems.push(`Your page ${key} has no NAME section, and is left out`);
  }
  writeIndex(dataDir, library, sources.fingerprint);
  return { pages: new Set([...library.values()].map(({ page }) => page)).size, problems };
}
