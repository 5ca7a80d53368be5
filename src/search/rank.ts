import { nameKey, namesOf } from '../cards/card.ts';
import type { Candidate } from './candidates.ts';
import type { Table } from './index-file.ts';
import type { Matcher } from './matcher.ts';
import type { Query } from './query.ts';
import { scoreRows } from './score-rows.ts';

/** What a match counts for in each table. A page with no card has only that one to be found by. */
const WEIGHTS = { examples: 1, cards: 0.7, pages: 0.35, options: 0.3, barePage: 0.85 };
/** Added shares: for a usual example, for a well-known command, for one that is the task's first word, and for one that it names later. */
const BONUSES = { usual: 0.1, fame: 0.4, first: 0.5, named: 0.2 };
const SIGN = 5;

export interface Ranked {
  candidate: Candidate;
  score: number;
  /** A bit for each of the query's terms that it holds. */
  held: number;
}

/** Everything that has a word of the query, the best first: one example from a card, and one for a command. */
export function rank(
  candidates: Candidate[],
  matchers: Record<Table, Matcher>,
  query: Query,
  most: number,
): Ranked[] {
  const examples = scoreRows(matchers.examples, query);
  const cards = scoreRows(matchers.cards, query);
  const pages = scoreRows(matchers.pages, { ...query, pairs: [] });
  const options = scoreRows(matchers.options, { ...query, pairs: [] });
  const named = new Map(
    query.terms.map(({ word }, index) => [
      word,
      (index === 0 ? BONUSES.first : BONUSES.named) * meansCommand(word, candidates, matchers.examples),
    ]),
  );

  const scores = new Float32Array(candidates.length);
  candidates.forEach(({ rows, from, fame, usual, aside, command }, index) => {
    const page = pages.scores[rows.page] ?? 0;
    const relevance = from
      ? WEIGHTS.examples * (examples.scores[rows.example] ?? 0) +
        WEIGHTS.cards * (cards.scores[rows.card] ?? 0) +
        WEIGHTS.pages * page +
        WEIGHTS.options * (options.scores[rows.page] ?? 0) +
        SIGN * signsHeld(from, query)
      : WEIGHTS.barePage * page;
    if (relevance > 0)
      scores[index] =
        relevance *
        (1 + BONUSES.usual * usual) *
        (aside ? 1 : (1 + BONUSES.fame * fame) * (1 + (named.get(command) ?? 0)));
  });

  const ranked: Ranked[] = [];
  while (ranked.length < most) {
    const index = indexOfLargest(scores);
    const [candidate, score = 0] = [candidates[index], scores[index]];
    if (!candidate || score === 0) break;
    scores[index] = 0;
    if (ranked.some((earlier) => repeats(candidate, earlier.candidate))) continue;
    const { rows, from } = candidate;
    const held = from
      ? (examples.held[rows.example] ?? 0) | (cards.held[rows.card] ?? 0)
      : (pages.held[rows.page] ?? 0);
    ranked.push({ candidate, score, held });
  }
  return ranked;
}

/** From 0 to 1: how far the word, in an example, stands for the command of that name. "Awk" does, and "make" hardly. */
function meansCommand(word: string, candidates: Candidate[], examples: Matcher): number {
  const { rows } = examples.match(word);
  return Math.sqrt(rows.filter((row) => candidates[row]?.command === word).length / (rows.length || 1));
}

/** A path in the example counts 1, its own card 2 more, and a symbol, which is never there by chance, 3. */
export function signsHeld({ card, example }: NonNullable<Candidate['from']>, { signs }: Query): number {
  let held = 0;
  for (const sign of signs) {
    if (example.code.includes(sign)) held += /[a-z]/.test(sign) ? 1 : 3;
    if (card.kind === 'file' && namesOf(card).some((name) => nameKey(name) === sign)) held += 2;
  }
  return held;
}

function indexOfLargest(scores: Float32Array): number {
  let best = 0;
  for (let index = 1; index < scores.length; index++)
    if ((scores[index] ?? 0) > (scores[best] ?? 0)) best = index;
  return best;
}

function repeats(a: Candidate, b: Candidate): boolean {
  if (a.description === b.description || (a.from && a.from.card === b.from?.card)) return true;
  return a.command === b.command && !a.aside && !b.aside;
}
