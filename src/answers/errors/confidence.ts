export const CONFIDENCE = { specific: 0.95, printed: 0.7, retyped: 0.6, prose: 0.3 };

/** From this coverage on, a message counts as whole. */
export const COMPLETE = 0.85;

const COLON = 0.5;

/** What speaks for a match. An ordinary word of the template that the text has is worth 1. */
export interface Evidence {
  /** The words, globs and command that were found, less the cost of added and missing words. */
  found: number;
  /** The share of the template that was found, leaving its labels aside. */
  coverage: number;
  /** Colons that stand where the template has them. */
  colons: number;
  /** It looks printed: it has its own line or quotes, or its values have the program's punctuation. */
  setOff: boolean;
  /** One of its words speaks of trouble. */
  complains: boolean;
  /** The template opens with labels, and the text has none of them. */
  unlabelled: boolean;
}

export function confidenceOf({ found, coverage, colons, setOff, complains, unlabelled }: Evidence): number {
  // "not found" or "invalid user" in a sentence says nothing without the program's name.
  if (unlabelled && found < (setOff ? 1.9 : 2.6)) return CONFIDENCE.prose;
  const total = found + colons * COLON + Number(setOff) + Number(complains);
  if (coverage >= COMPLETE) {
    if (total >= 4.2) return CONFIDENCE.specific;
    return total >= 2.9 ? CONFIDENCE.retyped : CONFIDENCE.prose;
  }
  if (found >= 5.5 && total >= 6.5 && coverage >= 0.5) return CONFIDENCE.specific;
  const telling = complains ? (found >= 3 && coverage >= (setOff ? 0.55 : 0.65)) || found >= 4 : found >= 4.5;
  return telling && total >= 3.5 ? CONFIDENCE.retyped : CONFIDENCE.prose;
}
