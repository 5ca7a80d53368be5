import { type Line, slice, trim } from '../layout/line.ts';

const CLOSERS: Record<string, string> = { '[': ']', '{': '}', '(': ')', '<': '>' };

/** A bracket that stays open for longer is a slip, and looking further would take time by the square. */
const LONGEST_BRACKET = 1000;

/** Where the bracket at `start` is closed, or -1. */
export function closerOf(text: string, start: number): number {
  const opener = text[start] ?? '';
  let depth = 0;
  const closer = CLOSERS[opener];
  const end = closer ? Math.min(text.length, start + LONGEST_BRACKET) : start;
  for (let at = start; at < end; at++) {
    if (text[at] === opener) depth++;
    else if (text[at] === closer && --depth === 0) return at;
  }
  return -1;
}

/** The text with its brackets, and all that stands in them, replaced by `_`. */
export function outsideBrackets(text: string, openers = '[{(<'): string {
  let result = '';
  for (let at = 0; at < text.length; at++) {
    const end = openers.includes(text.charAt(at)) ? closerOf(text, at) : -1;
    result += end < 0 ? text[at] : '_'.repeat(end - at + 1);
    at = Math.max(at, end);
  }
  return result;
}

/** Splits at the separators that stand in no brackets, and that `accepts` lets through. */
export function splitOutsideBrackets(
  line: Line,
  separator: RegExp,
  accepts: (found: RegExpExecArray, partStart: number) => boolean = () => true,
): Line[] {
  const parts: Line[] = [];
  let start = 0;
  for (const found of outsideBrackets(line.text).matchAll(separator)) {
    if (!accepts(found, start)) continue;
    parts.push(slice(line, start, found.index));
    start = found.index + found[0].length;
  }
  return [...parts, slice(line, start)].map(trim).filter(({ text }) => text !== '');
}
