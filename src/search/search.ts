import type { Catalogue } from '../cards/catalogue.ts';
import { type Candidate, candidatesOf } from './candidates.ts';
import { openIndex } from './index-file.ts';
import { createMatcher } from './matcher.ts';
import { parseQuery } from './query.ts';
import { rank } from './rank.ts';
import { createSpeller } from './spelling.ts';
import { openStemmer } from './stemmer.ts';
import { loadVocabulary } from './vocabulary.ts';

const LONGEST_TASK = 1000;
const MOST_RESULTS = 5;
export const T = { LEAST_COVERAGE: 0.3, LEAST_SHARE_OF_BEST: 0.5 };

export interface Found {
  /** The best first, and none when nothing fits. */
  results: Candidate[];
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
  const mend = createSpeller(catalogue, (word) =>
    Object.values(matchers).some(({ match }) => match(word).rows.length > 0),
  );

  function find(task: string): Found {
    if (task.trim() === '')
      return { results: [], error: 'There is no task. Say what you want to do, such as: count lines' };
    if (task.length > LONGEST_TASK)
      return { results: [], error: `The task is over ${LONGEST_TASK} characters. Say it in one sentence.` };
    const named = catalogue.exactly(task.trim());
    const own = named
      ? candidates.filter(({ from, subject }) => from?.card === named.card && subject === named.name)
      : [];
    if (own.length > 0) return { results: own.slice(0, MOST_RESULTS) };

    const ranked = rank(candidates, matchers, parseQuery(task, { vocabulary, stemmer, mend })).slice(
      0,
      MOST_RESULTS,
    );
    const least = (ranked[0]?.score ?? 0) * T.LEAST_SHARE_OF_BEST;
    const fits = ranked.some(({ coverage }) => coverage >= T.LEAST_COVERAGE);
    return {
      results: fits ? ranked.filter(({ score }) => score >= least).map(({ candidate }) => candidate) : [],
    };
  }

  return { find };
}
