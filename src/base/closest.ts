const LONGEST_WORD = 40;

/**
 * The edit distance between two words. Swapping neighbours counts a little less than one edit. Gives up past
 * `limit`.
 */
function distance(a: string, b: string, limit: number): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const edits = Math.min(
        (previous[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (older[j - 2] ?? 0) + 0.9 : Infinity,
      );
      row.push(edits);
      least = Math.min(least, edits);
    }
    if (least > limit) return Infinity;
    [older, previous] = [previous, row];
  }
  return previous[b.length] ?? 0;
}

/** A bit for each character that occurs, whatever its case. */
function letters(word: string): number {
  let bits = 0;
  for (let at = 0; at < word.length; at++) bits |= 1 << word.charCodeAt(at);
  return bits;
}

function hasAtMost(bits: number, count: number): boolean {
  return bits === 0 || (count > 0 && hasAtMost(bits & (bits - 1), count - 1));
}

/** The candidate that `typed` is most likely a typo of. In a tie, the first wins. */
export function closest(typed: string, candidates: Iterable<string>): string | undefined {
  if (typed.length > LONGEST_WORD) return undefined;
  const lower = typed.toLowerCase();
  const limit = lower.replace(/^-+/, '').length > 7 ? 2 : 1;
  const own = letters(lower);
  let best: { candidate: string; edits: number } | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - lower.length) > limit || candidate === typed) continue;
    // An edit adds or drops at most one letter of the set, which rules out most names cheaply.
    const other = letters(candidate);
    if (!hasAtMost(own & ~other, limit) || !hasAtMost(other & ~own, limit)) continue;
    const edits = distance(lower, candidate.toLowerCase(), limit);
    // Any short word is one changed letter away from some other.
    if (edits > limit || (edits >= 1 && lower.length < 3)) continue;
    if (!best || edits < best.edits) best = { candidate, edits };
  }
  return best?.candidate;
}

export function didYouMean(suggestion: string | undefined): string {
  return suggestion ? ` Did you mean ${suggestion}?` : '';
}
