import type { Matcher } from './matcher.ts';
import type { Query, Term } from './query.ts';

export const K = { SYNONYM: 0.7, LITERAL: 0.2, PAIR: 0.3 };

export interface RowScores {
  scores: Float32Array;
  /** For each row, a bit for each of the query's terms that it holds. */
  held: Int32Array;
}

function addTerm({ scores, held }: RowScores, matcher: Matcher, term: Term, bit: number): void {
  const own = matcher.match(term.word);
  const best = new Float32Array(matcher.size);
  for (const phrase of [term.word, ...term.synonyms]) {
    const { rows, strengths, rarity } = matcher.match(phrase);
    const share = phrase === term.word ? 1 : K.SYNONYM;
    const weight = share * Math.min(rarity, own.rarity) * (term.literal ? K.LITERAL : 1);
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index] ?? 0;
      const gain = weight * (strengths[index] ?? 0) - (best[row] ?? 0);
      if (gain <= 0) continue;
      best[row] = (best[row] ?? 0) + gain;
      scores[row] = (scores[row] ?? 0) + gain;
      held[row] = (held[row] ?? 0) | bit;
    }
  }
}

/** BM25 for every row of one table, with each term counted in its best form. */
export function scoreRows(matcher: Matcher, { terms, pairs }: Query): RowScores {
  const result = { scores: new Float32Array(matcher.size), held: new Int32Array(matcher.size) };
  for (const [index, term] of terms.entries()) addTerm(result, matcher, term, 1 << index);
  for (const { rows, rarity } of pairs.map(matcher.match))
    for (const row of rows) result.scores[row] = (result.scores[row] ?? 0) + K.PAIR * rarity;
  return result;
}
