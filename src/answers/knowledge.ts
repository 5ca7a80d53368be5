import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Catalogue } from '../cards/catalogue.ts';
import { storedFingerprint } from '../manuals/index-file.ts';
import type { ManualPage } from '../manuals/manuals.ts';
import { openManuals } from '../manuals/open-manuals.ts';
import { buildIndex, type SearchIndex } from '../search/build-index.ts';
import { loadOrBuild } from '../search/index-file.ts';
import { lexiconOf, search } from '../search/search.ts';
import type { OwnValue } from '../search/values.ts';
import { loadVocabulary, SYNONYMS_FILE } from '../search/vocabulary.ts';
import { loadWeights } from '../search/weights.ts';
import type { Lexicon } from '../search/word-forms.ts';
import { bashCommand } from './bash-command.ts';
import { cardEntries } from './card-entries.ts';
import type { ConceptCatalogue } from './concepts/catalogue.ts';
import { describer } from './documents.ts';
import { type Entry, type PageSummary, titleOf } from './entry.ts';
import type { ErrorCatalogue } from './errors/catalogue.ts';
import { OUT_OF_SCOPE_FILE, outOfScopeEntries } from './out-of-scope.ts';

/** Raise it when what is indexed changes. */
const FORMAT = 9;
const LONGEST_USAGE = 80;

export interface Notes {
  catalogue: Catalogue;
  concepts: ConceptCatalogue;
  errors: ErrorCatalogue;
}

export interface Found {
  entry: Entry;
  confidence: number;
}

/** Our own notes, and the search over them and the manuals. It holds no file open. */
export interface Knowledge extends Notes {
  entries: Entry[];
  lexicon: Lexicon;
  /** The best first. `values` are the asker's own names and numbers. */
  search(text: string): { found: Found[]; values: OwnValue[] };
}

/** The first form of use, if it is one of this command. Git's and Docker's pages have a hyphen for the space. */
function usageOf(name: string, { synopsis }: ManualPage): string {
  const usage = synopsis.find((form) => form.replaceAll(' ', '-').startsWith(name));
  return usage && usage.length <= LONGEST_USAGE ? usage : (usage?.slice(0, name.length) ?? name);
}

function* pagesWithoutCards(folder: string, catalogue: Catalogue): Generator<void, PageSummary[]> {
  const manuals = openManuals(folder);
  try {
    const pages: PageSummary[] = [];
    for (const name of manuals.commandNames()) {
      const page = catalogue.exactly(name) ? undefined : bashCommand(manuals, name);
      if (page) pages.push({ name, summary: page.summary, usage: usageOf(name, page), source: page.source });
      yield;
    }
    return pages;
  } finally {
    manuals.close();
  }
}

/** `folder` holds the manual index, if there is one, and the search index is kept beside it. */
export async function openKnowledge(folder: string, notes: Notes): Promise<Knowledge> {
  const { catalogue, concepts, errors } = notes;
  const own: Entry[] = [
    ...cardEntries(catalogue),
    ...concepts.concepts.map((concept): Entry => ({ kind: 'concept', concept })),
    ...errors.entries.map((error): Entry => ({ kind: 'error', error })),
  ];
  const manualsBuild = storedFingerprint(folder);
  const fingerprint = createHash('sha256')
    .update(
      JSON.stringify([FORMAT, catalogue.fingerprint, concepts.fingerprint, errors.fingerprint, manualsBuild]),
    )
    .update(readFileSync(SYNONYMS_FILE))
    .update(readFileSync(OUT_OF_SCOPE_FILE))
    .digest('hex');

  function* build(): Generator<void, { index: SearchIndex; others: Entry[] }> {
    const pages = manualsBuild === undefined ? [] : yield* pagesWithoutCards(folder, catalogue);
    const others = [...outOfScopeEntries(), ...pages.map((page): Entry => ({ kind: 'page', page }))];
    return {
      others,
      index: yield* buildIndex([...own, ...others].map(describer(catalogue)), loadVocabulary()),
    };
  }
  const { index, others } = await loadOrBuild(join(folder, 'search.index'), fingerprint, build);
  // The index of earlier releases.
  await rm(join(folder, 'search.sqlite')).catch(() => undefined);
  const [entries, lexicon, weights] = [[...own, ...others], lexiconOf(index), loadWeights()];
  const titled = new Map(
    entries.toReversed().flatMap((entry) => (entry.kind === 'out-of-scope' ? [] : [[titleOf(entry), entry]])),
  );

  return {
    ...notes,
    entries,
    lexicon,
    search(text) {
      const { query, hits } = search(text, lexicon, weights);
      const found = hits.flatMap(({ row, confidence }) =>
        entries[row] ? { entry: entries[row], confidence } : [],
      );
      const exact = titled.get(text);
      if (!exact) return { found, values: query.values };
      return {
        found: [{ entry: exact, confidence: 1 }, ...found.filter(({ entry }) => entry !== exact)],
        values: [],
      };
    },
  };
}
