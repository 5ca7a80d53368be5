import { separateLiterals } from './literals.ts';
import { type Stemmer, wordsOf } from './stemmer.ts';
import type { Vocabulary } from './vocabulary.ts';

const LONGEST_PHRASE = 4;
const MOST_TERMS = 24;

/** One thing that the task speaks of. A text that has it in several forms counts the best of them, once. */
export interface Term {
  word: string;
  synonyms: string[];
  /** Part of a name or a value, which a good answer need not have. */
  literal: boolean;
}

export interface Query {
  terms: Term[];
  /** Neighbouring words. */
  pairs: string[];
}

export interface Language {
  vocabulary: Vocabulary;
  stemmer: Stemmer;
  mend(word: string): string;
}

export function parseQuery(task: string, { vocabulary, stemmer, mend }: Language): Query {
  const { prose, literals } = separateLiterals(task);
  const words = wordsOf(prose);
  const stems = stemmer.stems(words);
  const synonyms = words.map((): string[] => []);
  for (const start of words.keys()) {
    for (let end = start + 1; end <= Math.min(words.length, start + LONGEST_PHRASE); end++) {
      const found = vocabulary.synonymsOf(stems.slice(start, end).join(' '));
      for (const list of synonyms.slice(start, end)) list.push(...found);
    }
  }

  const terms = new Map<string, Term>();
  for (const [index, word] of words.entries()) {
    const stem = stems[index] ?? word;
    if (vocabulary.isNoise(word) || terms.has(stem) || terms.size === MOST_TERMS) continue;
    const others = [...new Set(synonyms[index])];
    terms.set(stem, { word: others.length > 0 ? word : mend(word), synonyms: others, literal: false });
  }
  // With nothing else to go by, what was quoted is the task.
  const literal = terms.size > 0;
  for (const word of vocabulary.telling(literals.join(' ')))
    if (!terms.has(word)) terms.set(word, { word, synonyms: [], literal });

  const pairs = prose.split(',').flatMap((stretch) => {
    const telling = vocabulary.telling(stretch);
    return telling.slice(1).map((word, index) => `${telling[index]} ${word}`);
  });
  return { terms: [...terms.values()].slice(0, MOST_TERMS), pairs: [...new Set(pairs)].slice(0, MOST_TERMS) };
}
