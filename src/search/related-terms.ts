import type { Cell } from './sparse-rows.ts';

const MOST_RELATED = 10;
const LEAST_SIMILARITY = 0.08;
const HIGHEST_SIMILARITY = 0.8;
const GAIN = 1.6;
const PAIR = 2 ** 20;

/**
 * Learns which terms stand for each other. Two do when they are in different wordings of one document,
 * but never in the same wording: "delete a user", "remove a user".
 */
export function* findRelatedTerms(documents: number[][][], termCount: number): Generator<void, Cell[][]> {
  const alternations = new Map<number, number>();
  const counts = new Uint32Array(termCount);
  for (const wordings of documents) {
    if (wordings.length < 2) continue;
    const places = new Map<number, number>();
    for (const [index, terms] of wordings.slice(0, 31).entries())
      for (const term of terms) places.set(term, (places.get(term) ?? 0) | (1 << index));
    for (const [a, placesOfA] of places) {
      counts[a] = (counts[a] ?? 0) + 1;
      for (const [b, placesOfB] of places)
        if (a < b && (placesOfA & placesOfB) === 0)
          alternations.set(a * PAIR + b, (alternations.get(a * PAIR + b) ?? 0) + 1);
    }
    yield;
  }

  const related = Array.from({ length: termCount }, (): Cell[] => []);
  for (const [pair, count] of alternations) {
    const [a, b] = [Math.floor(pair / PAIR), pair % PAIR];
    // One meeting is chance.
    const similarity = (GAIN * (count - 1)) / Math.sqrt(((counts[a] ?? 0) + 2) * ((counts[b] ?? 0) + 2));
    if (similarity < LEAST_SIMILARITY) continue;
    related[a]?.push([b, Math.min(HIGHEST_SIMILARITY, similarity)]);
    related[b]?.push([a, Math.min(HIGHEST_SIMILARITY, similarity)]);
  }
  return related.map((cells) => cells.sort((x, y) => y[1] - x[1]).slice(0, MOST_RELATED));
}
