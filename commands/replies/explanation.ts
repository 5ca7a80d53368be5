import {
  type Block,
  code,
  type Inline,
  item,
  type Listing,
  listing,
  note,
  quote,
  strong,
  text,
} from '../../src/chat/reply.ts';
import type { Explanation, Part, Warning } from '../../src/explain/explanation.ts';
import { BASH, OUR_WORDS } from '../../src/manuals/manuals.ts';
import { isQuote, type Row, rowsOf } from './explanation-rows.ts';

const LABELS: Record<Warning['level'], string> = {
  danger: '⛔ Danger:',
  caution: '⚠️ Caution:',
  note: 'Note:',
};
const LONGEST_LABEL = 44;
const DEEPEST_INDENT = 4;
/** A phone wraps a longer line of a listing, and the caret would then point at the wrong place. */
const CARET_WIDTH = 32;
const LEAST_AFTER_CARET = 12;

function labelOf({ first, end }: Row, input: string): string {
  const typed = input.slice(first.start, end);
  if (isQuote(first, input)) return `${typed}…${typed.replace('$', '')}`;
  // The z of -xzf is shown as -z.
  const dash = first.kind === 'option' && first.name?.startsWith('-') && /^\w/.test(typed) ? '-' : '';
  const characters = [...(dash + typed.replace(/\s*\n\s*/g, ' '))];
  return characters.length > LONGEST_LABEL
    ? `${characters.slice(0, LONGEST_LABEL - 1).join('')}…`
    : characters.join('');
}

function rowInlines(row: Row, input: string, unknownCommands: Set<Part['command']>): Inline[] {
  const { known, kind, command, start } = row.first;
  const marked = !known && !(kind === 'operand' && unknownCommands.has(command));
  const explanation = row.sentences.join(' ');
  const body: Inline =
    kind === 'command' && known && row.sentences.length === 1 ? strong(explanation) : explanation;
  // The listing has just shown it.
  const isWholeLine = !marked && input.length > LONGEST_LABEL && row.end - start === input.length;
  return isWholeLine ? [body] : [code(labelOf(row, input)), marked ? ' ❓ ' : ' ', body];
}

/** Each stage of a line is a paragraph, begun by the operator that leads to it, with its parts listed below. */
function partBlocks(explanation: Explanation): Block[] {
  const { input, parts } = explanation;
  const unknownCommands = new Set(
    parts.filter(({ kind, known }) => kind === 'command' && !known).map(({ command }) => command),
  );
  const rows = rowsOf(explanation);
  const blocks: Block[] = [];
  for (const [at, row] of rows.entries()) {
    const inlines = rowInlines(row, input, unknownCommands);
    const last = blocks.at(-1);
    if (row.depth > 0) blocks.push(item(inlines, Math.min(row.depth, DEEPEST_INDENT) - 1));
    else if (last?.kind === 'text' && rows[at - 1]?.first.kind === 'operator')
      last.inlines.push('\n', ...inlines);
    else blocks.push(text(...inlines));
  }
  return blocks;
}

/** The text around a syntax error, with a caret under the error. */
function pointer(input: string, at: number): Listing {
  const left = [...(input.slice(0, at).split('\n').at(-1) ?? '')];
  const right = [...(input.slice(at).split('\n')[0] ?? '')];
  const room = CARET_WIDTH - Math.min(right.length, LEAST_AFTER_CARET);
  const lead = left.length > room ? ['…', ...left.slice(1 - room)] : left;
  const rest = CARET_WIDTH - lead.length;
  const tail = right.length > rest ? [...right.slice(0, rest - 1), '…'] : right;
  return listing(`${[...lead, ...tail].join('').replaceAll('\t', ' ')}\n${' '.repeat(lead.length)}^`);
}

function lineBlocks({ input, error, errorAt = 0 }: Explanation): Block[] {
  const whole = listing(input, 'bash');
  if (!error) return [whole];
  const place = pointer(input, errorAt);
  const isShown = place.text.startsWith(`${input}\n`);
  return [text(strong(error)), place, text('This is what I could understand:'), ...(isShown ? [] : [whole])];
}

function sourcesOf(parts: Part[]): Block[] {
  const sources = new Set(parts.flatMap(({ source }) => source ?? []));
  const own = sources.delete(OUR_WORDS);
  if (sources.delete(BASH)) sources.add(BASH);
  if (own) sources.add('Shellcoach’s own notes');
  return sources.size > 0 ? [note(`Sources: ${[...sources].join(', ')}`)] : [];
}

export const warningBlock = ({ level, message }: Warning): Block =>
  quote(strong(LABELS[level]), ' ', message);

/** Warnings first, then what the line does, then the line and each part in order. */
export function explanationBlocks(explanation: Explanation): Block[] {
  const { error, parts, summary, warnings } = explanation;
  if (parts.length === 0) return [text(error ?? '')];
  return [
    ...warnings.map(warningBlock),
    ...(summary ? [text(strong('In short:'), ' ', summary)] : []),
    ...lineBlocks(explanation),
    ...partBlocks(explanation),
    ...sourcesOf(parts),
  ];
}
