import type { ParsedScript } from 'unbash';
import { BASH } from '../../manuals/manuals.ts';
import { add, type Draft, type Scope } from '../draft.ts';
import type { Part } from '../explanation.ts';
import type { Invocation, Span, Step, Word } from '../model.ts';
import { spanOf } from '../word.ts';

/**
 * A pass over one script, left to right. The parser gives no places for keywords, separators or
 * comments, so they are picked up from the text between the nodes that it does place.
 */
export interface Reader {
  draft: Draft;
  source: Word;
  /** What the parser saw: the source, with the expansions of an outer shell blanked out. */
  text: string;
  cursor: number;
  end: number;
  /** Where the body of each here-document ends, by where it starts. */
  bodies: Map<number, number>;
  /** What lies inside words. It is added after the words themselves, and so nests under them. */
  later: (() => void)[];
  /** The simple command that ended last, unless a compound one has ended since. */
  latest?: Invocation;
  /** Reads a substitution that was parsed along with this script. */
  substitution(script: ParsedScript, scope: Scope): Step;
}

export interface Range {
  pos: number;
  end: number;
}

export function place(reader: Reader, { pos, end }: Range): Span {
  return spanOf(reader.source, pos, end);
}

export function typed(reader: Reader, { pos, end }: Range): string {
  return reader.source.text.slice(pos, end);
}

export function say(reader: Reader, range: Range, kind: Part['kind'], explanation: string, depth = 0): void {
  if (range.pos < range.end)
    add(reader.draft, place(reader, range), { kind, explanation, source: BASH, depth });
}

const BETWEEN = /[ \t]+|\n|\\\n|#[^\n]*|;(?![;&])/y;
const CLOSER = /\s*(?:(?:then|do|done|fi|else|elif|esac)\b|[})]|$)/y;

function describeBetween(reader: Reader, range: Range, depth: number): void {
  const token = reader.text.slice(range.pos, range.end);
  CLOSER.lastIndex = range.end;
  if (token === ';') {
    const meaning = CLOSER.test(reader.text)
      ? ({ explanation: 'Ends the command, as a new line would.', obvious: true } as const)
      : { explanation: 'Ends the command. The next one then runs, whether this one succeeded or not.' };
    add(reader.draft, place(reader, range), { kind: 'operator', source: BASH, depth, ...meaning });
  } else if (token === '\\\n') {
    say(
      reader,
      { pos: range.pos, end: range.pos + 1 },
      'detail',
      'The command goes on in the next line.',
      depth + 1,
    );
  } else if (token.startsWith('#!') && range.pos === 0) {
    say(
      reader,
      range,
      'comment',
      'The shebang: it names the interpreter that runs this file as a script.',
      depth,
    );
  } else if (token.startsWith('#')) {
    say(reader, range, 'comment', 'A comment: the shell ignores it.', depth);
  }
}

/** Moves past white space, comments, semicolons and here-documents. */
export function skip(reader: Reader, scope: Scope, limit: number = reader.end): void {
  while (reader.cursor < limit) {
    const pos = reader.cursor;
    const bodyEnd = reader.bodies.get(pos) ?? pos;
    BETWEEN.lastIndex = pos;
    if (bodyEnd > pos) reader.cursor = bodyEnd;
    else if (BETWEEN.test(reader.text)) {
      reader.cursor = Math.min(BETWEEN.lastIndex, limit);
      describeBetween(reader, { pos, end: reader.cursor }, scope.depth);
    } else return;
  }
}

/** Moves past a node that the parser placed. */
export function pass(reader: Reader, range: Range, scope: Scope): void {
  skip(reader, scope, range.pos);
  reader.cursor = Math.max(reader.cursor, range.end);
}

/** Moves past `token` if it comes next, as it may not after a syntax error. */
export function take(reader: Reader, token: string, scope: Scope): Range | undefined {
  skip(reader, scope);
  const pos = reader.cursor;
  if (!reader.text.startsWith(token, pos) || pos + token.length > reader.end) return undefined;
  reader.cursor += token.length;
  return { pos, end: reader.cursor };
}

export function keyword(reader: Reader, token: string, explanation: string, scope: Scope): boolean {
  const range = take(reader, token, scope);
  const kind = /^[a-z{}[\]!]+$/.test(token) ? 'keyword' : 'operator';
  if (range) say(reader, range, kind, explanation, scope.depth);
  return range !== undefined;
}
