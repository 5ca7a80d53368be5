// The parser scans all the rest of the text again at each level of substitution, up to a limit of its own.
const HOPELESS = 100;

/** A quick look, blind to quoting, for nesting so deep that even parsing it would take long. */
export function isTooDeepToParse(text: string): boolean {
  let depth = 0;
  for (const [token] of text.matchAll(/[$<>]\(|\)/g)) {
    depth = token === ')' ? Math.max(0, depth - 1) : depth + 1;
    if (depth > HOPELESS) return true;
  }
  return false;
}

/** The parser has no limit on some kinds of nesting, such as `f() f() f() …`, and runs out of stack. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}
