/** The share of their word pairs from which two texts count as the same. */
const TOO_ALIKE = 0.7;

export interface Wording {
  id: string;
  text: string;
}

function pairsOf(text: string): Set<string> {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+|[^\s\p{L}\p{N}`'",.?]+/gu) ?? [];
  return new Set(words.map((word, at) => `${words[at - 1]} ${word}`));
}

function likeness(a: Set<string>, b: Set<string>): number {
  let shared = 0;
  for (const pair of a) if (b.has(pair)) shared += 1;
  return shared / (a.size + b.size - shared);
}

/** Reports each of `checked` that nearly duplicates one of `others`, or an earlier one of `checked`. */
export function nearDuplicates(checked: Wording[], others: Wording[]): string[] {
  const seen = others.map(({ id, text }) => ({ id, pairs: pairsOf(text) }));
  return checked.flatMap(({ id, text }) => {
    const pairs = pairsOf(text);
    const twin = seen.find((other) => likeness(pairs, other.pairs) >= TOO_ALIKE);
    seen.push({ id, pairs });
    return twin ? [`${id}: it is nearly the same as ${twin.id}`] : [];
  });
}
