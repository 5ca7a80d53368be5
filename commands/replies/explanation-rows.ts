import type { Explanation, Part } from '../../src/explain/explanation.ts';
import { BASH } from '../../src/manuals/manuals.ts';

/** One line of the reply: a part, and those that read best along with it. */
export interface Row {
  first: Part;
  /** Where the last word of the row starts. */
  lastStart: number;
  end: number;
  depth: number;
  sentences: string[];
}

const isAside = ({ kind }: Part): boolean => kind === 'detail' || kind === 'expansion';

export function isQuote(part: Part, input: string): boolean {
  return (
    part.kind === 'detail' && part.source === BASH && /^\$?\\?['"]$/.test(input.slice(part.start, part.end))
  );
}

/** Whether the part only repeats the row's last word, ignoring quotes. */
function fills(row: Row, part: Part, input: string): boolean {
  const several = row.first.kind === 'operand' && row.lastStart > row.first.start;
  if (several || part.start < row.lastStart || part.end > row.end) return false;
  if (input.slice(part.start, part.end) === '\\' && row.end - row.lastStart === 2) return true;
  return /^['"]*$/.test(input.slice(row.lastStart, part.start) + input.slice(part.end, row.end));
}

/** Whether the part is the row's value, or one more operand of the same sort. */
function continues(row: Row, part: Part, input: string): boolean {
  const { first } = row;
  if (part.start < row.end || part.depth !== first.depth || /[^ \t]/.test(input.slice(row.end, part.start)))
    return false;
  if (part.kind === 'value')
    return part.known && first.kind !== 'value' && (part.obvious === true || row.lastStart === first.start);
  return part.kind === 'operand' && first.kind === 'operand' && row.sentences.join(' ') === part.explanation;
}

/** Leaves out parts that were just explained, and obvious ones. */
function worthShowing({ input, parts }: Explanation): Part[] {
  const said = new Set<string>();
  return parts.filter((part, index) => {
    if (part.obvious && part.kind !== 'value') return false;
    const next = parts[index + 1];
    if (!isAside(part) || (next && next.start < part.end && !isQuote(part, input))) return true;
    const key = `${input.slice(part.start, part.end)}\n${isQuote(part, input) ? part.explanation.split(' keep ')[0] : part.explanation}`;
    return !said.has(key) && said.add(key);
  });
}

export function rowsOf(explanation: Explanation): Row[] {
  const { input } = explanation;
  const rows: Row[] = [];
  // The depths of the parts above this one that have a line of their own.
  const open: number[] = [];
  let row: Row | undefined;
  for (const part of worthShowing(explanation)) {
    const follows = row && row === rows.at(-1) && continues(row, part, input);
    if (row && (follows || (isAside(part) && !isQuote(part, input) && fills(row, part, input)))) {
      if (follows) [row.lastStart, row.end] = [part.start, part.end];
      if (!part.obvious && !row.sentences.some((told) => told.includes(part.explanation)))
        row.sentences.push(part.explanation);
      continue;
    }
    while ((open.at(-1) ?? -1) >= part.depth) open.pop();
    rows.push({
      first: part,
      lastStart: part.start,
      end: part.end,
      depth: open.length,
      sentences: [part.explanation],
    });
    open.push(part.depth);
    if (!isQuote(part, input)) row = rows.at(-1);
  }
  return rows;
}
