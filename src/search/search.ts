import { setImmediate } from 'node:timers/promises';
import type { Catalogue } from '../cards/catalogue.ts';
import { type Candidate, candidatesOf } from './candidates.ts';
import { fitOf } from './fit.ts';
import { openIndex } from './index-file.ts';
import { createMatcher } from './matcher.ts';
import { parseQuery } from './query.ts';
import { rank } from './rank.ts';
import { createSpeller } from './spelling.ts';
import { openStemmer } from './stemmer.ts';
import { loadVocabulary } from './vocabulary.ts';

const LONGEST_TASK = 1000;
const WARM_UP_STRIDE = 40;
const MOST_RESULTS = 5;
const LEAST_SHARE_OF_BEST = 0.4;

export interface Found {
  /** The best first, and none when nothing fits. */
  results: Candidate[];
  /** Set when they answer only a part of the task. */
  loose?: true;
  error?: string;
}

export interface Search {
  find(task: string): Found;
}

/** Search over the cards, and over the manual index in `folder` if there is one. It holds no file open. */
export async function openSearch(folder: string, catalogue: Catalogue): Promise<Search> {
  const stemmer = openStemmer();
  const vocabulary = loadVocabulary(stemmer);
  const index = await openIndex(folder, catalogue, vocabulary);
  const candidates = candidatesOf(catalogue, index);
  const matchers = {
    examples: createMatcher(index, 'examples'),
    cards: createMatcher(index, 'cards'),
    pages: createMatcher(index, 'pages'),
    options: createMatcher(index, 'options'),
  };
  const isKnown = (word: string): boolean =>
    vocabulary.isNoise(word) ||
    Object.values(matchers).some(({ match }) => match(word).rows.length > 0) ||
    vocabulary.synonymsOf(stemmer.stems([word]).join('')).length > 0;
  const mend = createSpeller(catalogue, isKnown);

  function find(task: string): Found {
    if (task.trim() === '')
      return { results: [], error: 'There is no task. Say what you want to do, such as: count lines' };
    if (task.length > LONGEST_TASK)
      return { results: [], error: `The task is over ${LONGEST_TASK} characters. Say it in one sentence.` };
    const named = catalogue.exactly(task.trim());
    const own = named
      ? candidates.filter(
          ({ from, subject }) =>
            from?.card === named.card && (subject === named.name || !/\w/.test(named.name)),
        )
      : [];
    if (own.length > 0) return { results: own.slice(0, MOST_RESULTS) };

    const query = parseQuery(task, { vocabulary, stemmer, mend });
    const ranked = rank(candidates, matchers, query, MOST_RESULTS);
    const least = (ranked[0]?.score ?? 0) * LEAST_SHARE_OF_BEST;
    const close = ranked.filter(({ score }) => score >= least);
    const fits = close.map((result) => fitOf(result, query, matchers.examples));
    if (fits.every((fit) => fit === 'none')) return { results: [] };
    return {
      results: close.map(({ candidate }) => candidate),
      ...(!fits.includes('close') && { loose: true }),
    };
  }

  // The first searches compile the code and fill the cache with common words, and nobody should wait for that.
  for (const { description } of candidates.filter(({ from }, row) => from && row % WARM_UP_STRIDE === 0)) {
    await setImmediate();
    find(description);
  }
  return { find };
}
