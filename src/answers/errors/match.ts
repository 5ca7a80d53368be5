import { sum } from '../../base/sum.ts';
import { align, type Pair } from './align.ts';
import type { ErrorEntry, Values } from './entry.ts';
import { readValues } from './read-values.ts';
import type { Template } from './template.ts';
import type { ScannedText, TemplateIndex } from './template-index.ts';
import { matchTyped } from './typed-command.ts';
import { isChatter, isComplaint, isLevel, weightOf } from './words.ts';

export const CONFIDENCE = { specific: 0.95, printed: 0.7, retyped: 0.6, prose: 0.3 };

// Evidence is counted in words: an ordinary word of the template that the text has is worth 1.
const COLON = 0.5;
const GLOB = 1.2;
const COMMAND = 2;

export interface Match {
  entry: ErrorEntry;
  values: Values;
  span: { start: number; end: number };
  /** The numbers of the text's words that it accounts for. */
  words: number[];
  /** Decides between matches of the same words. */
  score: number;
  complete: boolean;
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

/** Whether the text has another program's name where the template's is missing, or lacks the template's reason. */
function isContradicted(
  { words, labels }: Template,
  chain: Pair[],
  scanned: ScannedText,
  { reasons }: TemplateIndex,
): boolean {
  const [first, last] = [chain[0], chain.at(-1)] as [Pair, Pair];
  const lacksProgram = labels > 0 && first.index === labels && !isLevel(words[0] ?? '');
  if (lacksProgram && followsName(scanned, first) && !scanned.positions.has(words[0] ?? '')) return true;
  const [whole, rest] = [words.join(' '), words.slice(last.index + 1).join(' ')];
  return rest !== '' && reasons.some((reason) => whole.endsWith(reason) && rest.length > reason.length / 2);
}

function confidenceOf(evidence: number, found: number, coverage: number, complains: boolean): number {
  if (coverage >= 0.85) {
    if (evidence >= 4.4) return CONFIDENCE.specific;
    return evidence >= 2.9 ? CONFIDENCE.retyped : CONFIDENCE.prose;
  }
  if (found >= 5.5 && evidence >= 6.5 && coverage >= 0.5) return CONFIDENCE.specific;
  const telling = complains ? (found >= 2.5 && coverage >= 0.55) || found >= 4 : found >= 4.5;
  return telling && evidence >= 3.5 ? CONFIDENCE.retyped : CONFIDENCE.prose;
}

export function matchTemplate(
  template: Template,
  scanned: ScannedText,
  index: TemplateIndex,
): Match | undefined {
  const { entry, words, labels, weight } = template;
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
  const span = { start: first.word.start, end: last.word.end };
  if (!read) return undefined;
  const unread = Object.keys(read.values).length === 0;
  // With the printed name unread, any command nearby would seem to fit.
  if (entry.typed && unread && followsName(scanned, first)) return undefined;
  const values = entry.typed ? matchTyped(entry.typed, text, span.start, read.values) : read.values;
  if (!values) return undefined;

  const colons = colonsOf(template, chain, text);
  const found = last.score + read.constrained * GLOB + (entry.typed ? COMMAND : 0);
  const complains = chain.some((pair) => isComplaint(wordOf(pair)));
  const printed = colons > 0 && !unread;
  const evidence = found + colons * COLON + Number(printed || isSetOff(text, span)) + Number(complains);
  const confidence = confidenceOf(evidence, found, coverage, complains);
  const mostIfGeneric = colons > 0 ? CONFIDENCE.printed : CONFIDENCE.retyped;
  const missing = Math.max(1 - coverage, 0) * weight;
  const unlabelled = labels > 0 && labelled === 0 ? 0.2 : 0;
  return {
    entry,
    values,
    span,
    words: chain.map(({ at }) => at),
    score:
      found + colons * 0.1 + Object.keys(values).length * 0.02 - Math.min(missing * 0.4, 1.5) - unlabelled,
    complete: coverage >= 0.85,
    confidence: entry.rank === 'generic' ? Math.min(confidence, mostIfGeneric) : confidence,
  };
}
