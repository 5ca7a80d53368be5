import { sum } from '../../base/sum.ts';
import type { ErrorEntry } from './entry.ts';
import { PLACEHOLDER, standIn } from './placeholders.ts';
import { weightOf, wordsOf } from './words.ts';

/** A message's fixed words, and what stands between them. */
export interface Template {
  entry: ErrorEntry;
  words: string[];
  /** Punctuation and placeholders: before each word, and after the last. */
  gaps: string[];
  /** How many words open it as labels, such as "git: fatal:". People leave those out. */
  labels: number;
  weight: number;
  /** Patterns of which one must stand nearby, as "ssh" does in "ssh says connection refused". */
  context?: string[];
}

export function compileTemplate(line: string, entry: ErrorEntry): Template {
  const [source = '', context] = line.split(' :: ');
  const found = wordsOf(source.replace(PLACEHOLDER, ({ length }) => ' '.repeat(length)));
  const words = found.map(({ text }) => text);
  const gaps = [...found, { start: source.length }].map(({ start }, at) =>
    source.slice(found[at - 1]?.end ?? 0, start),
  );
  const opening = /^(?:[\w.-]+: )+/.exec(source)?.[0].length ?? 0;
  const labels = found.filter(({ end }) => end < opening).length;
  return {
    entry,
    words,
    gaps,
    labels,
    weight: sum(words.slice(labels), weightOf),
    context: context?.split(', '),
  };
}

export function titleOf(source: string): string {
  return source.replace(PLACEHOLDER, (_, name: string, globs?: string) => {
    const [first] = globs?.split('|') ?? [];
    return first && !/[*?]/.test(first) ? first : standIn(name);
  });
}
