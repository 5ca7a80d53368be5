import { sum } from '../../base/sum.ts';
import { Paste, type Span, type Words, wordsOf } from './paste.ts';
import { READERS } from './readers.ts';
import type { Column, Finding, Reading } from './reading.ts';

const CONFIDENCE = 0.95;
const LEVELS: Finding['level'][] = ['problem', 'notice', 'fine'];

export interface RecognisedOutput {
  /** Such as `df -i`, or the path of a file. */
  command: string;
  /** From 0 to 1: how sure it is that this is that command's output. */
  confidence: number;
  /** Where it stands in the message, with its header. */
  span: Span;
  /** The rest of the message. */
  question: string;
  /** The most important first. */
  findings: Finding[];
  /** Which row the columns' values come from. */
  row?: string;
  columns: Column[];
}

interface Candidate extends Span {
  reading: Reading;
  /** How much of the text it accounts for. */
  weight: number;
}

function candidatesIn({ text }: Words): Candidate[] {
  return READERS.flatMap((read) => {
    const paste = new Paste(text);
    const reading = read(paste);
    if (!reading) return [];
    const { matched } = paste;
    return {
      reading,
      start: Math.min(...matched.map(({ start }) => start)),
      end: Math.max(...matched.map(({ end }) => end)),
      weight: sum(matched, ({ start, end }) => end - start) * (reading.confidence ?? CONFIDENCE),
    };
  }).sort((a, b) => b.weight - a.weight);
}

/** Readers match rows, as a header may be missing. Where there is one, it is the column names before them. */
function spanOf({ start, end, reading }: Candidate, { places }: Words, message: string): Span {
  const names = new Set(reading.columns.flatMap(([name]) => name.toLowerCase().split(' ')));
  const first = places.findLastIndex(({ at }) => at <= start);
  const headerStart =
    places.slice(0, first).findLastIndex(({ original }) => {
      const word = message.slice(original.start, original.end);
      return !names.has(word.toLowerCase()) && !/^[A-Z%][A-Z%:/+-]+$/.test(word);
    }) + 1;
  return {
    start: places[first - headerStart > 1 ? headerStart : first]?.original.start ?? 0,
    end: places.findLast(({ at }) => at < end)?.original.end ?? message.length,
  };
}

const findingsOf = ({ reading }: Candidate): Finding[] => reading.findings.flatMap((each) => each || []);

/** Finds a command's output in a message, and says what it shows. */
export function recogniseOutput(message: string): RecognisedOutput | undefined {
  const words = wordsOf(message);
  const [best, ...others] = candidatesIn(words);
  if (!best) return undefined;
  const { command, confidence = CONFIDENCE, row, columns } = best.reading;
  // The trouble may be in the shorter of two outputs.
  const elsewhere = others
    .filter(({ start, end }) => end <= best.start || start >= best.end)
    .flatMap(findingsOf)
    .filter(({ level }) => level === 'problem');
  const span = spanOf(best, words, message);
  return {
    command,
    confidence,
    span,
    question: `${message.slice(0, span.start)}\n${message.slice(span.end)}`.replaceAll('```', '').trim(),
    findings: [...findingsOf(best), ...elsewhere].sort(
      (a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level),
    ),
    row,
    columns: columns.flatMap(([name, value, meaning]) => (value ? { name, value, meaning } : [])),
  };
}
