import type { Random } from '../base/clock.ts';
import { sum } from '../base/sum.ts';

export function shuffled<T>(items: Iterable<T>, random: Random): T[] {
  return [...items]
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

/** Those never used come first, in a random order; then the rest, from the one used longest ago. */
export function leastRecentFirst<T extends { id: string }>(
  items: Iterable<T>,
  lastUsed: Map<string, number>,
  random: Random,
): T[] {
  return shuffled(items, random).sort((a, b) => (lastUsed.get(a.id) ?? 0) - (lastUsed.get(b.id) ?? 0));
}

/** One item, each with a chance in proportion to its weight. */
export function drawWeighted<T>(items: T[], weightOf: (item: T) => number, random: Random): T | undefined {
  let point = random() * sum(items, weightOf);
  return (
    items.find((item) => {
      point -= weightOf(item);
      return point < 0;
    }) ?? items.at(-1)
  );
}
