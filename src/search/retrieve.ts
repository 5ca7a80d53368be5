import { type SearchIndex, STRENGTH } from './build-index.ts';
import { DOCUMENT_KINDS, type DocumentKind } from './document.ts';
import { evaluate, type Inputs, type Network, sigmoid } from './network.ts';
import type { Query, QueryTerm } from './query.ts';
import { eachCell } from './sparse-rows.ts';

/** How many documents of each kind go on to the ranking. */
const PLACES: Record<DocumentKind, number> = {
  task: 22,
  concept: 6,
  error: 3,
  pitfall: 1,
  field: 1,
  page: 2,
  'out-of-scope': 2,
};

export interface Retrieved {
  row: number;
  score: number;
  /** For each term of the query, how strongly the document has it in its best form. */
  matches: number[];
}

export const termInputs = ({ term, clues }: QueryTerm): Inputs => [clues, { bias: 1, [`word ${term}`]: 1 }];

/** A word counts by how rare it is, and by how likely it is to be part of the question and not of the chatter. */
export function weighTerms({ terms }: Query, network: Network): number[] {
  return terms.map((term) => term.rarity * sigmoid(evaluate(network, termInputs(term))));
}

/** By document: how strongly it has the term, in the best of its forms. */
export function matchTerm({ postings, kinds }: SearchIndex, { forms }: QueryTerm): Float32Array {
  const best = new Float32Array(kinds.length);
  for (const [id, similarity] of forms)
    eachCell(postings, id, (row, strength) => {
      if (similarity * strength > (best[row] ?? 0)) best[row] = similarity * strength;
    });
  return best;
}

/** The documents of each kind that share the most with the query. */
export function retrieve(index: SearchIndex, query: Query, weights: number[]): Retrieved[] {
  const matches = query.terms.map((term) => matchTerm(index, term));
  const scores = new Float32Array(index.kinds.length);
  for (const [at, match] of matches.entries()) {
    const weight = weights[at] ?? 0;
    for (let row = 0; row < scores.length; row++)
      scores[row] = (scores[row] ?? 0) + weight * (match[row] ?? 0);
  }
  const kept = DOCUMENT_KINDS.map((kind) => ({ places: PLACES[kind], least: 0, rows: [] as number[] }));
  // A subject that we do not cover is known by a word of its own, and not by those that it shares with ours.
  const outOfScope = kept[DOCUMENT_KINDS.indexOf('out-of-scope')];
  const foreignMatches = matches.filter((_, at) => (query.terms[at]?.clues.foreign ?? 0) >= 0.5);
  scores.forEach((score, row) => {
    const kind = kept[index.kinds[row] ?? 0];
    if (!kind || score <= kind.least) return;
    if (kind === outOfScope && !foreignMatches.some((match) => (match[row] ?? 0) >= STRENGTH.oneWording))
      return;
    const place = kind.rows.findIndex((other) => (scores[other] ?? 0) < score);
    kind.rows.splice(place < 0 ? kind.rows.length : place, 0, row);
    if (kind.rows.length > kind.places) kind.least = scores[kind.rows.pop() ?? 0] ?? 0;
  });
  return kept
    .flatMap(({ rows }) => rows)
    .map((row) => ({ row, score: scores[row] ?? 0, matches: matches.map((match) => match[row] ?? 0) }));
}
