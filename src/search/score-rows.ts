import type { Matcher } from './matcher.ts';
import type { Query, Term } from './query.ts';

/** Shares of what the task's own word would score. */
const SYNONYM = 0.7;
const LITERAL = 0.35;
const PAIR = 0.15;
/** How much less each word counts than the one before it. */
const FADE = 0.07;

export interface RowScores {
  scores: Float32Array;
  /** For each row, a bit for each of the query's terms that it holds. */
  held: Int32Array;
}

function addTerm({ scores, held }: RowScores, matcher: Matcher, term: Term, position: number): void {
  const bit = 1 << position;
  // A task starts with what is to be done, and goes on to the circumstances.
  const stress = term.literal ? LITERAL : 1 / (1 + FADE * position);
  const own = matcher.match(term.word);
  // "Folder" is a rare word for a common thing, and should count as neither.
  const commonest = Math.min(own.rarity, ...term.synonyms.map((phrase) => matcher.match(phrase).rarity));
  const ceiling = (own.rarity + commonest) / 2;
  const best = new Float32Array(matcher.size);
  for (const phrase of [term.word, ...term.synonyms]) {
    const { rows, strengths, rarity } = matcher.match(phrase);
    const share = phrase === term.word ? 1 : SYNONYM;
    const weight = share * Math.min(rarity, ceiling) * stress;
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
  for (const [index, term] of terms.entries()) addTerm(result, matcher, term, index);
  for (const { rows, rarity } of pairs.map(matcher.match))
    for (const row of rows) result.scores[row] = (result.scores[row] ?? 0) + PAIR * rarity;
  return result;
}
