import type { Card, Example, Term } from '../cards/card.ts';
import type { Concept } from './concepts/concept.ts';
import type { ErrorEntry } from './errors/entry.ts';

/** A command that has a manual page and no card. */
export interface PageSummary {
  name: string;
  summary: string;
  /** Its first form of use. */
  usage: string;
  source: string;
}

/** One thing that the search can find. */
export type Entry =
  /** `command` is the one that does the work, and `subject` is what to give /man for more. */
  | { kind: 'task'; card: Card; example: Example; command: string; subject: string }
  | { kind: 'concept'; concept: Concept }
  | { kind: 'error'; error: ErrorEntry }
  | { kind: 'pitfall'; card: Card; pitfall: string }
  | { kind: 'field'; card: Card; field: Term }
  | { kind: 'page'; page: PageSummary }
  | { kind: 'out-of-scope'; subject: string; wording: string };

/** The line that stands for an entry in a list. Asking exactly this gives the entry. */
export function titleOf(entry: Entry): string {
  switch (entry.kind) {
    case 'task':
      return entry.example.task;
    case 'concept':
      return entry.concept.title;
    case 'error':
      return entry.error.title;
    case 'pitfall':
      return `${entry.card.names[0]}: ${entry.pitfall}`;
    case 'field':
      return `${entry.card.names[0]}: ${entry.field.term}`;
    case 'page':
      return `${entry.page.name}: ${entry.page.summary}`;
    case 'out-of-scope':
      return entry.wording;
  }
}
