import { CODE, commandSpans, otherSpan, splitSpans, typedAtPrompts } from './backticks.ts';
import type { KnowsCommand } from './classify-text.ts';
import { type SplitMessage, unmarkedCode } from './unmarked.ts';

function session(text: string): SplitMessage | undefined {
  const code = typedAtPrompts(text);
  const typed = new Set(code?.split('\n'));
  const lines = text.split('\n').map((line) => (typed.has(line) ? CODE : line));
  return code === undefined ? undefined : { code, prose: lines.join('\n') };
}

/** A script whose first backtick follows a comment or opens in a here-document, and so marks nothing. */
function scriptWithBackticks(text: string, knows: KnowsCommand): SplitMessage | undefined {
  const head = text.slice(0, text.indexOf('`') + 1);
  const opener = head.search(/^#|<</m);
  if (opener < 0) return undefined;
  const bare = unmarkedCode(text, knows);
  return bare.code?.includes(head.slice(opener)) ? bare : undefined;
}

/** The shell code in a message, and what is said about it. */
export function findCode(text: string, knows: KnowsCommand): SplitMessage {
  const fenced = text.includes('```');
  const pasted = (fenced ? undefined : session(text)) ?? scriptWithBackticks(text, knows);
  if (pasted) return pasted;
  const { spans, prose } = splitSpans(text);
  if (spans.length === 0) return unmarkedCode(text, knows);
  const outside = unmarkedCode(prose, knows);
  const aroundSpan = outside.code?.includes(CODE);
  // Backticks in a command are the shell's.
  if (aroundSpan && !fenced) {
    const bare = unmarkedCode(text, knows);
    if (bare.code?.includes('`')) return bare;
  }
  return {
    code: commandSpans(spans, knows) ?? (aroundSpan ? undefined : outside.code) ?? otherSpan(spans),
    prose,
  };
}
