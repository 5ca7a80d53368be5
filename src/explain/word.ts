import type { Char, Expansion, Span, Word } from './model.ts';

export function wholeInput(text: string): Word {
  const chars = Array.from({ length: text.length }, (_, start) => ({ start, end: start + 1, quoted: false }));
  return { text, chars, start: 0, end: text.length };
}

/** Where `text.slice(from, to)` was typed, without the quotes round it. */
export function spanOf(word: Word, from: number, to: number): Span {
  const start = word.chars[from]?.start ?? word.end;
  return { start, end: Math.max(start, word.chars[to - 1]?.end ?? word.end) };
}

/** Quotes go with the characters after them, so neighbouring slices leave no gap. */
export function slice(word: Word, from: number, to: number = word.text.length): Word {
  return {
    text: word.text.slice(from, to),
    chars: word.chars.slice(from, to),
    start: word.chars[from - 1]?.end ?? word.start,
    end: to >= word.text.length ? word.end : (word.chars[to - 1]?.end ?? word.start),
  };
}

/** The words with a space between each two, as `eval` and `ssh` join them. */
export function join(first: Word, rest: readonly Word[]): Word {
  const words = [first, ...rest];
  return {
    text: words.map(({ text }) => text).join(' '),
    chars: words.flatMap(({ chars, end }) => [...chars, { start: end, end, quoted: false }]).slice(0, -1),
    start: first.start,
    end: (rest.at(-1) ?? first).end,
  };
}

export function expansionsOf(word: Word): Expansion[] {
  return [...new Set(word.chars.flatMap(({ expansion }) => expansion ?? []))];
}

const SPELLED_OUT = new Set(['glob', 'brace', 'tilde']);

/** Whether the character stands for text that is only known when the line runs. */
export function isComputed(char: Char | undefined): boolean {
  return char?.expansion !== undefined && !SPELLED_OUT.has(char.expansion.kind);
}
