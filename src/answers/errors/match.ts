import { sum } from '../../base/sum.ts';
import { align, type Pair } from './align.ts';
import { COMPLETE, CONFIDENCE, confidenceOf } from './confidence.ts';
import type { ErrorEntry, Values } from './entry.ts';
import { readValues } from './read-values.ts';
import type { Template } from './template.ts';
import type { ScannedText, TemplateIndex } from './template-index.ts';
import { matchTyped } from './typed-command.ts';
import { isChatter, isComplaint, isLevel, weightOf } from './words.ts';

// What these are worth, counted in words.
const GLOB = 1.2;
const COMMAND = 2;
const CONTEXT = 0.5;

export interface Match {
  entry: ErrorEntry;
  values: Values;
  span: { start: number; end: number };
  /** The numbers of the text's words that it accounts for. */
  words: number[];
  /** Decides between matches of the same words. */
  score: number;
  complete: boolean;
  /** Whether it looks printed rather than retyped. */
  setOff: boolean;
  confidence: number;
}

/** Colons that stand where the template has them. */
function colonsOf({ gaps }: Template, chain: Pair[], text: string): number {
  const before = ({ index, word }: Pair): boolean =>
    /: $/.test(gaps[index] ?? '') && /:\s+$/.test(text.slice(Math.max(word.start - 4, 0), word.start));
  const after = ({ index, word }: Pair): boolean =>
    /^: \{/.test(gaps[index + 1] ?? '') && text[word.end] === ':';
  return chain.filter(before).length + chain.filter(after).length;
}

/** Whether it has a line, a quotation or the end of a printed message to itself. */
function isSetOff(text: string, { start, end }: Match['span']): boolean {
  return (
    /(?:^|[\n"'`‘“:\]]) *$/.test(text.slice(Math.max(start - 8, 0), start)) &&
    /^[.!)]* *(?:$|[\n"'`’”(:])/.test(text.slice(end, end + 8))
  );
}

/** Whether a program printed a name, with a colon, straight before the match. */
function followsName({ text, words }: ScannedText, first: Pair): boolean {
  const word = words[first.at - 1];
  if (!word || !/^['’]?: $/.test(text.slice(word.end, first.word.start))) return false;
  const opensClause = /(?:^|[\n:"'`‘“] *|\S)$/.test(text.slice(Math.max(word.start - 4, 0), word.start));
  return opensClause && !isChatter(word.text) && text.startsWith(word.text, word.start);
}

/** Whether the text has another program's name where the template's is missing, or another reason at its end. */
function isContradicted(
  { words, labels, gaps }: Template,
  chain: Pair[],
  scanned: ScannedText,
  { reasons }: TemplateIndex,
): boolean {
  const [first, last] = [chain[0], chain.at(-1)] as [Pair, Pair];
  const lacksProgram = labels > 0 && first.index === labels && !isLevel(words[0] ?? '');
  const before = scanned.text.slice(Math.max(first.word.start - 200, 0), first.word.start);
  // Where the template has a value after its program, the name straight before the match is that value.
  const namesProgram = /^: \{.*: $/.test(gaps[labels] ?? '')
    ? /\S: .+: $/.test(before)
    : followsName(scanned, first);
  if (lacksProgram && namesProgram && !scanned.positions.has(words[0] ?? '')) return true;
  const [whole, rest] = [words.join(' '), words.slice(last.index + 1).join(' ')];
  if (!rest || !reasons.some((reason) => whole.endsWith(reason) && rest.length > reason.length / 2))
    return false;
  const following = scanned.words
    .slice(last.at + 1, last.at + 30)
    .map(({ text }) => text)
    .join(' ');
  const givesReason = /^[^\n]*: [A-Z][a-z]+ [a-z]/.test(
    scanned.text.slice(last.word.end, last.word.end + 200),
  );
  return last.score < 2.9 || givesReason || reasons.some((reason) => following.includes(reason));
}

export function matchTemplate(
  template: Template,
  scanned: ScannedText,
  index: TemplateIndex,
): Match | undefined {
  const { entry, words, labels, weight, context } = template;
  const { text } = scanned;
  const chain = align(template, scanned);
  const [first, last] = [chain[0], chain.at(-1)];
  if (!first || !last) return undefined;
  const wordOf = (pair: Pair): string => words[pair.index] ?? '';
  const labelled = sum(chain, (pair) => (pair.index < labels ? weightOf(wordOf(pair)) : 0));
  const coverage = weight > 0 ? (last.score - labelled) / weight : labelled / labels;
  if ((coverage < 0.5 && last.score < 3.5) || isContradicted(template, chain, scanned, index))
    return undefined;

  const read = readValues(template, chain, text);
  if (!read) return undefined;
  const span = { start: first.word.start, end: last.word.end };
  const beside = context ?? entry.typed;
  // With the printed name unread, any command nearby would seem to fit.
  if (beside && Object.keys(read.values).length === 0 && followsName(scanned, first)) return undefined;
  const values = beside ? matchTyped(beside, text, span.start, read.values) : read.values;
  if (!values) return undefined;

  const colons = colonsOf(template, chain, text);
  const found = last.score + read.constrained * GLOB + (entry.typed ? COMMAND : 0);
  const unlabelled = labels > 0 && labelled === 0;
  const setOff = read.delimited || isSetOff(text, span);
  const complains = chain.some((pair) => isComplaint(wordOf(pair)));
  const confidence = confidenceOf({ found, coverage, colons, setOff, complains, unlabelled });
  const printed = entry.rank === 'generic' && colons > 0 && coverage >= COMPLETE;
  const general = confidence === CONFIDENCE.prose ? confidence : CONFIDENCE[printed ? 'printed' : 'retyped'];
  const missing = Math.min(Math.max(1 - coverage, 0) * weight * 0.4, 1.5) + (unlabelled ? 0.2 : 0);
  const tieBreaks = colons * 0.1 + Object.keys(values).length * 0.02 + (context ? CONTEXT : 0);
  return {
    entry,
    values,
    span,
    words: chain.map(({ at }) => at),
    score: found - missing + tieBreaks,
    complete: coverage >= COMPLETE,
    setOff,
    confidence: entry.rank === 'generic' || context ? general : confidence,
  };
}
