import type { Example } from '../cards/card.ts';
import type { Named } from '../cards/catalogue.ts';
import type { Concept } from './concepts/concept.ts';
import type { Entry } from './entry.ts';
import type { Diagnosis } from './errors/diagnose.ts';
import type { Order } from './orders/read-order.ts';
import type { RecognisedOutput } from './output/recognise.ts';

/** A way to do a task. */
export interface Recipe {
  command: string;
  /** A card's example with the asker's own values, or else the form of use in the command's manual. */
  example: string;
  description: string;
  /** What to give /man for more. */
  subject: string;
  /** The manual page, where the words are not a card's. */
  source?: string;
  note?: string;
  /** The example as it was checked, which is what Run runs. */
  checked?: Example;
}

export type Answer =
  | { kind: 'explain'; code: string }
  | { kind: 'card'; name: string; option?: string }
  /** Two cards side by side, for a comparison that no concept covers. */
  | { kind: 'cards'; named: Named[] }
  | { kind: 'how'; recipes: Recipe[] }
  /** `pasted` is false for trouble that was described, or retyped in part. */
  | { kind: 'error'; diagnosis: Diagnosis; pasted: boolean }
  | { kind: 'output'; output: RecognisedOutput }
  | { kind: 'concept'; concept: Concept }
  | { kind: 'note'; entry: Extract<Entry, { kind: 'pitfall' | 'field' }> }
  | { kind: 'order'; order: Order }
  /** `subject` is set where the message is about something that we do not cover. */
  | { kind: 'none'; subject?: string };

/** What one source offers for a message. */
export interface Offer {
  answer: Answer;
  /** From 0 to 1: how likely it is to be what the asker wants. */
  confidence: number;
}

/**
 * Below this, we say that we do not know. It trades wrong answers against unanswered questions.
 * `npm run fit-ranking` prints what other values would give.
 */
export const SURE = 0.6;
/** Below this, a match is not even offered as a guess. */
export const WORTH_A_GUESS = 0.06;
