import { readColumns } from './columns.ts';
import { type Line, slice, trim } from './line.ts';
import type { Definition, OutlineNode, Prose } from './outline-node.ts';

const LONGEST_HEAD = 160;
const STARTS_AS_OPTION = /^\s*(?:--?[\w?#@[]|\+\[?[a-z]|\[!\] -)/;
const SETS_HEAD_APART = /\t| [-\u2013\u2014]{1,2} |: /;

const STARTS_SENTENCE = /(?<=^\S+(?:, \S+)*[\]"]) (?=[A-Z][a-z]+ [a-z])/;

function isSentence(line: Line): boolean {
  const roman = [...line.text].map((character, at) => (line.fonts[at] === 'r' ? character : '_')).join('');
  const bare = roman.replace(/<[^>]*>|\[[^\]]*\]|\([^)]*\)|\{[^}]*\}|"[^"]*"/g, '_');
  return (
    /(?:^| )[A-Za-z][a-z]* [a-z]+,? [a-z]+(?: |\.?$)/.test(bare) || / (?:is|are|the|can|will) /.test(bare)
  );
}

/** Whether the line holds spellings and their values, and nothing else. */
export function isOptionHead(line: Line): boolean {
  return STARTS_AS_OPTION.test(line.text) && line.text.length <= LONGEST_HEAD * 2 && !isSentence(line);
}

/** Whether the line could name what the indented text below it describes. */
export function isHead(line: Line): boolean {
  if (isOptionHead(line)) return true;
  if (line.text.length > LONGEST_HEAD * 3 || /[a-z)]{2}\.$/.test(line.text)) return false;
  return !isSentence(line) || (line.text.length < 50 && /^[A-Z][^.,]*options:$/i.test(line.text));
}

function define(heads: Line[], lines: Line[]): Definition {
  const body: Prose[] = lines.length > 0 ? [{ kind: 'prose', lines, literal: false }] : [];
  return { kind: 'definition', heads, body };
}

/** Where a head was too long for its column in `--help`, help2man takes the start of the text for a part of it. */
export function runOnText(line: Line, body: OutlineNode[]): Definition | undefined {
  const length = /^(?:-\w, )?--[\w-]+\[?=[A-Z_]+\]?(?= [A-Za-z][a-z]+ \S+ \S)/.exec(line.text)?.[0].length;
  if (!length || line.fonts[length + 1] !== 'r') return undefined;
  const [first, ...rest] = body;
  const goesOn = first?.kind === 'prose' && !first.literal;
  const { heads, body: text } = define(
    [slice(line, 0, length)],
    [slice(line, length + 1), ...(goesOn ? first.lines : [])],
  );
  return { kind: 'definition', heads, body: [...text, ...(goesOn ? rest : body)] };
}

/** A head with its description after a tab, a dash, a colon or an empty default. */
function splitRow(line: Line): Definition | undefined {
  const gap =
    SETS_HEAD_APART.exec(line.text) ?? (line.fonts[0] === 'b' ? STARTS_SENTENCE.exec(line.text) : null);
  if (!gap) return undefined;
  const head = trim(slice(line, 0, gap.index));
  const rest = trim(slice(line, gap.index + gap[0].length));
  const isText = gap[0] === '\t' ? /^[("]?[A-Z]|^[a-z]\S* \S/ : /^[("]?[A-Za-z]\S* \S/;
  if (!isOptionHead(head) || head.text.endsWith(',') || !isText.test(rest.text)) return undefined;
  return define([head], [rest]);
}

function readFilled(prose: Prose): OutlineNode[] {
  const [first] = prose.lines;
  const nodes: OutlineNode[] = [];
  let last: Definition | undefined;
  // Rows may follow a line that introduces them.
  if (!first || (!STARTS_AS_OPTION.test(first.text) && prose.lines.filter(splitRow).length < 2))
    return [prose];
  for (const line of prose.lines) {
    const row =
      splitRow(line) ?? runOnText(line, []) ?? (isOptionHead(line) ? define([line], []) : undefined);
    const open = last?.body[0];
    if (row && last && !open) {
      last.heads.push(...row.heads);
      last.body = row.body;
    } else if (row) {
      last = row;
      nodes.push(row);
    } else if (open?.kind === 'prose') open.lines.push(line);
    else (last?.body ?? nodes).push({ kind: 'prose', lines: [line], literal: false });
  }
  // Heads alone wait for the indented block that describes them.
  return last && (nodes.length > 1 || last.body.length > 0) ? nodes : [prose];
}

/** Finds the options in a paragraph that has no markup for them: in rows, or as a line above their text. */
export function readRunInHeads(prose: Prose): OutlineNode[] {
  if (!prose.literal) return readFilled(prose);
  const rows = prose.lines.filter(
    ({ text }) => STARTS_AS_OPTION.test(text) && /\S(?: {2,}|\t)\s*[A-Za-z]+ /.test(text),
  );
  return rows.length < 2 ? [prose] : readColumns(prose.lines, ({ text }) => STARTS_AS_OPTION.test(text));
}
