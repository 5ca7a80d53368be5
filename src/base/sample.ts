import { createHash } from 'node:crypto';

/** Chooses which items of one kind to check, such as `sample('challenges', all, ({ id }) => id)`. */
export type Sample = <Item>(kind: string, items: readonly Item[], keyOf: (item: Item) => string) => Item[];

export const everything: Sample = (_, items) => [...items];

/**
 * Takes `percent` of each kind, rounded up so that no kind is left out. The same seed gives the same items.
 * `report` is told how many were taken.
 */
export function createSample(percent: number, seed: string, report: (line: string) => void): Sample {
  return (kind, items, keyOf) => {
    const size = Math.ceil((items.length * percent) / 100);
    const chosen = items
      .map((item, at) => ({
        at,
        hash: createHash('sha256')
          .update(`${seed}\0${keyOf(item)}`)
          .digest('hex'),
      }))
      .sort((a, b) => a.hash.localeCompare(b.hash))
      .slice(0, size);
    const positions = new Set(chosen.map(({ at }) => at));
    if (items.length > 0) report(`Sampled ${size} of ${items.length} ${kind}`);
    return items.filter((_, at) => positions.has(at));
  };
}
