import { shorten } from '../base/wording.ts';
import { add, type Draft } from './draft.ts';
import type { Part } from './explanation.ts';

/** What a syntax error left unread still gets a part, so that nothing is passed over in silence. */
function addLeftovers(draft: Draft): void {
  const { input, parts } = draft;
  const covered = new Uint8Array(input.length);
  for (const { start, end } of parts) covered.fill(1, start, end);
  const rest = input.replace(/\S/g, (char, at: number) => (covered[at] ? '\n' : char));
  for (const { 0: text, index } of rest.matchAll(/\S(?:[^\n]*\S)?/g)) {
    // The parser lets a few stray tokens pass, such as the parenthesis in `ls (a`.
    if (draft.errors.length === 0) draft.errors.push({ at: index, message: `unexpected '${shorten(text)}'` });
    const explanation = 'The shell cannot make sense of this here.';
    add(draft, { start: index, end: index + text.length }, { kind: 'operator', explanation });
  }
}

/** The parts in reading order, each indented under the one that encloses it. */
export function arrange(draft: Draft): Part[] {
  addLeftovers(draft);
  const parts = draft.parts.sort((a, b) => a.start - b.start || b.end - a.end);
  const open: Part[] = [];
  for (const part of parts) {
    while ((open.at(-1)?.end ?? Infinity) < part.end) open.pop();
    const outer = open.at(-1);
    if (outer) part.depth += outer.depth + 1;
    if (outer?.command && (part.kind === 'detail' || part.kind === 'expansion'))
      part.command ??= outer.command;
    open.push(part);
  }
  return parts;
}
