import type { ErrorEntry } from './entry.ts';
import { compileTemplate, type Template } from './template.ts';
import { skeletonOf, type Word, weightOf, wordsOf } from './words.ts';

/** A template is tried if the text has half of its words, or this many. */
const ENOUGH_WORDS = 3.5;

export interface TemplateIndex {
  byWord: Map<string, Template[]>;
  bySkeleton: Map<string, string>;
  /** The words of each generic message, such as "permission denied". */
  reasons: string[];
}

export interface ScannedText {
  text: string;
  words: Word[];
  positions: Map<string, number[]>;
}

function append<T>(lists: Map<string, T[]>, key: string, item: T): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

export function indexTemplates(entries: ErrorEntry[]): TemplateIndex {
  const templates = entries.flatMap((entry) => entry.says.map((source) => compileTemplate(source, entry)));
  const byWord = new Map<string, Template[]>();
  for (const template of templates)
    for (const word of new Set(template.words)) append(byWord, word, template);
  return {
    byWord,
    bySkeleton: new Map([...byWord.keys()].map((word) => [skeletonOf(word), word])),
    reasons: templates.flatMap(({ entry, words }) => (entry.rank === 'generic' ? words.join(' ') : [])),
  };
}

export function scanText(text: string, { byWord, bySkeleton }: TemplateIndex): ScannedText {
  const words = wordsOf(text);
  const positions = new Map<string, number[]>();
  for (const [at, word] of words.entries()) {
    const known = byWord.has(word.text) ? word.text : bySkeleton.get(skeletonOf(word.text));
    if (known && Math.abs(known.length - word.text.length) < 2) append(positions, known, at);
  }
  return { text, words, positions };
}

export function candidatesFor({ positions }: ScannedText, { byWord }: TemplateIndex): Template[] {
  const shared = new Map<Template, number>();
  for (const word of positions.keys())
    for (const template of byWord.get(word) ?? [])
      shared.set(template, (shared.get(template) ?? 0) + weightOf(word));
  return [...shared].flatMap(([template, weight]) =>
    weight >= Math.min(template.weight / 2, ENOUGH_WORDS) ? template : [],
  );
}
