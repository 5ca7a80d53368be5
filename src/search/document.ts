import type { ValueKind } from '../cards/card.ts';

export const DOCUMENT_KINDS = [
  'task',
  'concept',
  'error',
  'pitfall',
  'field',
  'page',
  'out-of-scope',
] as const;

export type DocumentKind = (typeof DOCUMENT_KINDS)[number];

/** One thing that can answer a question, as the search sees it. */
export interface SearchDocument {
  kind: DocumentKind;
  /** Whole ways of asking for it. The first is its title. */
  wordings: string[];
  /** Its command line, if it has one. */
  code?: string;
  /** The rest of what it says, and words from the card around it. */
  body?: string;
  /** The commands or files that it is about. */
  names?: string[];
  /** From 0 to 1: how well known its command is. */
  fame?: number;
  /** Its place among the examples of its card, where the commonest come first. */
  position?: number;
  harmful?: boolean;
  /** The kinds of value that it can take from the asker. */
  takes?: ValueKind[];
}
