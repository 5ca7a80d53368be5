import { separateLiterals } from './literals.ts';
import { type Stemmer, wordsOf } from './stemmer.ts';
import type { Vocabulary } from './vocabulary.ts';

const LONGEST_PHRASE = 4;
// Each has a bit in a 32-bit mask.
const MOST_TERMS = 24;
const MOST_WORDS = 60;
const MOST_SIGNS = 3;
const SIGN = /^(?:~?\/[\w.]+\/\S+|~\/\.\w+\S*|(?=.*[$&|<>!])[^a-zA-Z]{2,})$/;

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
  /** What words cannot find, and an example may hold letter for letter: /etc/fstab, $?, 2>&1. */
  signs: string[];
}

export interface Language {
  vocabulary: Vocabulary;
  stemmer: Stemmer;
  mend(word: string): string;
}

export function parseQuery(task: string, { vocabulary, stemmer, mend }: Language): Query {
  const { prose, literals } = separateLiterals(task);
  const words = wordsOf(prose).slice(0, MOST_WORDS).map(mend);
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
    terms.set(stem, { word, synonyms: [...new Set(synonyms[index])], literal: false });
  }
  // With nothing else to go by, what was quoted is the task.
  const literal = terms.size > 0;
  for (const word of vocabulary.telling(literals.join(' ')))
    if (!terms.has(word)) terms.set(word, { word, synonyms: [], literal });

  const pairs = prose.split(',').flatMap((stretch) => {
    const telling = vocabulary.telling(stretch);
    return telling.slice(1).map((word, index) => `${telling[index]} ${word}`);
  });
  const signs = task.split(/[\s'"`]+/).filter((word) => SIGN.test(word));
  return {
    signs: signs.slice(0, MOST_SIGNS).map((sign) => sign.replace(/(?<=\w)[?.,/]+$/, '')),
    terms: [...terms.values()].slice(0, MOST_TERMS),
    pairs: [...new Set(pairs)].slice(0, MOST_TERMS),
  };
}
