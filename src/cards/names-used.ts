import { type Card, type Example, namesOf } from './card.ts';

/** Roughly split, which is enough to look for a command's name. */
export function shellWords(code: string): string[] {
  return code.split(/[\s;|&()`'"<>]+/).map((word) => word.replace(/^\/\S*bin\//, ''));
}

/** The card's names that stand as words in the example, the earliest first. */
export function namesUsed(card: Card, { code }: Example): string[] {
  const names = namesOf(card);
  return shellWords(code).filter((word) => names.includes(word));
}
