import type { SearchIndex } from './build-index.ts';

const DIRECTIONS: Record<string, number> = { to: 1, into: 1, onto: 1, from: -1 };

/** For each term after "to" or "from", 1 or -1. It tells "copy to a server" from "copy from a server". */
export function directionsIn({ terms, vocabulary }: SearchIndex, ids: number[]): Map<number, number> {
  const directions = new Map<number, number>();
  let pending = 0;
  for (const id of ids) {
    const term = terms[id] ?? '';
    if (Object.hasOwn(DIRECTIONS, term)) pending = DIRECTIONS[term] ?? 0;
    else if (pending && !vocabulary.noise.has(term) && term !== 'my') {
      directions.set(id, pending);
      pending = 0;
    }
  }
  return directions;
}
