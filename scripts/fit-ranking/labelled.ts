import { readFileSync } from 'node:fs';
import { type Entry, titleOf } from '../../src/answers/entry.ts';

export interface Labelled {
  kind: 'how' | 'error' | 'concept' | 'output' | 'off-topic';
  text: string;
  /** A pattern that the text of a right answer matches. */
  expect?: string;
  /** The titles of the entries that were read and found right, and wrong. They count before the pattern. */
  right?: string[];
  wrong?: string[];
}

export function readLabelled(path: string): Labelled[] {
  return readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

function textOf(entry: Entry): string {
  switch (entry.kind) {
    case 'task':
      return `${entry.example.code}\n${entry.example.note ?? ''}`;
    case 'concept': {
      const { answer, sides, try: example } = entry.concept;
      return [answer, ...sides.map(({ term, meaning }) => `${term}: ${meaning}`), example?.code].join('\n');
    }
    case 'error':
      return [entry.error.meaning, ...entry.error.causes.flatMap(({ text, fix }) => [text, fix])].join('\n');
    case 'field':
      return `${entry.field.term}: ${entry.field.meaning}`;
    default:
      return titleOf(entry);
  }
}

export function isRight({ kind, expect, right, wrong }: Labelled, entry: Entry): boolean {
  if (entry.kind === 'out-of-scope') return kind === 'off-topic';
  if (right?.includes(titleOf(entry))) return true;
  if (!expect || wrong?.includes(titleOf(entry))) return false;
  // A loose pattern also matches neighbours that do another thing, so it is trusted only where nothing was found right.
  return !right?.length && new RegExp(expect, 'i').test(textOf(entry));
}
