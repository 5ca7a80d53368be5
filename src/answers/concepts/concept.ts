import type { Example, Term } from '../../cards/card.ts';

/** A short answer to a question of "what is", "why" or "X or Y", or to a symptom that has no error text. */
export interface Concept {
  id: string;
  /** The question, as a reply shows it. */
  title: string;
  /** Other wordings of the question, for search alone. */
  asks: string[];
  /** One paragraph, in which backticks mark code. */
  answer: string;
  /** The sides of a comparison, or a list of forms. */
  sides: Term[];
  /** Something to run that shows the point. */
  try?: Example;
  /** Names of cards. */
  related: string[];
}
