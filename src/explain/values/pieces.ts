import type { Span } from '../model.ts';
import { sentence } from './wording.ts';

/** What a value in one of the small languages means. Offsets are UTF-16, into the text that was decoded. */
export interface Decoded {
  /** The meaning of the whole, in a sentence. */
  summary: string;
  /** The page that defines the language, such as "regex(7)". */
  source: string;
  /** In order. Pieces may nest, but never overlap in part. */
  pieces: Piece[];
}

export interface Piece extends Span {
  explanation: string;
  /** False for a piece that the language does not have. */
  known: boolean;
}

/** A line from a file or from a command's output. Its pieces cover all but white space and `command`. */
export interface PastedLine extends Decoded {
  /** A shell command inside the line, which is not explained here. */
  command?: Span;
}

export type Decoder = (text: string) => Decoded | undefined;

export interface Field extends Span {
  text: string;
}

export function piece({ start, end }: Span, phrase: string): Piece {
  return { start, end, explanation: sentence(phrase), known: true };
}

export function unknownPiece({ start, end }: Span, phrase: string): Piece {
  return { start, end, explanation: sentence(phrase), known: false };
}

/** A known piece where there is a meaning, and otherwise an unknown one. */
export function lookedUp(span: Span, meaning: string | undefined, otherwise: string): Piece {
  return meaning === undefined ? unknownPiece(span, otherwise) : piece(span, meaning);
}

/** A piece for each field that is there. */
export function described(rows: readonly [Field | undefined, (text: string) => string][]): Piece[] {
  return rows.flatMap(([column, describe]) => (column ? piece(column, describe(column.text)) : []));
}

export function decoded(phrase: string, source: string, pieces: Piece[] = []): Decoded {
  return { summary: sentence(phrase), source, pieces };
}

export function shifted(pieces: readonly Piece[], offset: number): Piece[] {
  return pieces.map((each) => ({ ...each, start: each.start + offset, end: each.end + offset }));
}

export function field(text: string, start = 0): Field {
  return { text, start, end: start + text.length };
}

export function splitFields(text: string, separator: string, offset = 0): Field[] {
  let start = offset;
  return text.split(separator).map((part) => {
    const next = field(part, start);
    start = next.end + separator.length;
    return next;
  });
}

export function matchFields(text: string, pattern: RegExp): Field[] {
  return Array.from(text.matchAll(pattern), (match) => field(match[0], match.index));
}

/** Matches a sticky pattern at one place. */
export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | undefined {
  pattern.lastIndex = position;
  return pattern.exec(text) ?? undefined;
}

/** The groups of a match made with the `d` flag, as fields; undefined for one that matched nothing. */
export function groupFields(match: RegExpExecArray, offset = 0): (Field | undefined)[] {
  return match
    .slice(1)
    .map((text, index) => (text ? field(text, offset + (match.indices?.[index + 1]?.[0] ?? 0)) : undefined));
}

/** A decoder for values that are one word from a table. */
export function fromTable(meanings: ReadonlyMap<string, string>, source: string): Decoder {
  return (text) => {
    const meaning = meanings.get(text);
    return meaning === undefined ? undefined : decoded(meaning, source);
  };
}
