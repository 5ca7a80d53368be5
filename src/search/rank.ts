import type { Candidate } from './candidates.ts';
import type { Table } from './index-file.ts';
import type { Matcher } from './matcher.ts';
import type { Query } from './query.ts';
import { type RowScores, scoreRows } from './score-rows.ts';

export const W = {
  example: 1,
  card: 0.7,
  page: 0.2,
  options: 0.1,
  barePage: 0.8,
  fame: 0.2,
  cover: 0.5,
  other: 0.9,
};

export interface Ranked {
  candidate: Candidate;
  score: number;
  /** The share of the task that it speaks of, rare words counting more. */
  coverage: number;
}

const at = (values: RowScores[keyof RowScores], row: number | undefined): number =>
  row === undefined ? 0 : (values[row] ?? 0);

/** Every candidate that has anything of the query, the best first. */
export function rank(candidates: Candidate[], matchers: Record<Table, Matcher>, query: Query): Ranked[] {
  const single = { ...query, pairs: [] };
  const examples = scoreRows(matchers.examples, query);
  const cards = scoreRows(matchers.cards, query);
  const pages = scoreRows(matchers.pages, single);
  const options = scoreRows(matchers.options, single);

  const weights = query.terms.map(({ word, literal }) =>
    literal ? 0 : matchers.examples.match(word).rarity,
  );
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const shareOf = (held: number): number =>
    weights.reduce((sum, weight, index) => sum + ((held >> index) & 1) * weight, 0) / total;

  const best = new Map<unknown, Ranked>();
  for (const candidate of candidates) {
    const { rows, from, fame } = candidate;
    const page = at(pages.scores, rows.page);
    const relevance = from
      ? W.example * at(examples.scores, rows.example) +
        W.card * at(cards.scores, rows.card) +
        W.page * page +
        W.options * at(options.scores, rows.page)
      : W.barePage * page;
    if (relevance === 0) continue;
    const coverage = shareOf(
      at(examples.held, rows.example) | at(cards.held, rows.card) | at(pages.held, rows.page),
    );
    const score =
      relevance *
      (1 + W.fame * fame) *
      (1 + W.cover * coverage) *
      (from && from.card.kind !== 'command' ? W.other : 1);
    const key = from?.card ?? candidate.description;
    if (score > (best.get(key)?.score ?? 0)) best.set(key, { candidate, score, coverage });
  }
  return [...best.values()].sort((a, b) => b.score - a.score);
}
