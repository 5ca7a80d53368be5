import { closest } from '../base/closest.ts';
import { groupBy } from '../base/group-by.ts';

// A shorter word is too often one letter from another that means something else.
const SHORTEST_MENDED = 4;

/** Gives the word that an unknown one may be a slip for. `spellings` has the commonest words first. */
export function createSpeller(spellings: string): (word: string) => string | undefined {
  const byInitial = groupBy(spellings.split(' '), (word) => word.charAt(0));
  return (word) =>
    word.length < SHORTEST_MENDED || /[^a-z]/.test(word)
      ? undefined
      : closest(word, byInitial.get(word.charAt(0)) ?? []);
}
