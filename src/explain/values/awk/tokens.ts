import { quote } from '../../../base/wording.ts';
import type { Span } from '../../model.ts';
import { type Field, field, matchAt } from '../pieces.ts';

const DEEPEST = 60;

const TOKEN =
  /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|[A-Za-z_\uf700-\uf77f][\w\uf700-\uf77f]*|"(?:[^"\\\n]|\\[\s\S])*"|\*\*=?|[-+*/%^=!<>]=|&&|\|\||\+\+|--|>>|!~|[\s\S]/uy;
const BLANKS = /(?:[ \t\r]|\\\n|#[^\n]*)*/y;

/** Unwinds the reader to the place where the program stopped making sense. */
export class AwkSyntaxError extends Error {
  readonly span: Span;

  constructor(message: string, span: Span) {
    super(message);
    this.span = span;
  }
}

/** A place in an awk program. Tokens are read on demand, as only the grammar can tell a / from a pattern. */
export class Tokens {
  readonly text: string;
  /** Its text is empty at the end. */
  next: Field;
  /** Where the last token that was taken ends. */
  end = 0;
  #depth = 0;
  /** Where that token starts: a fault at the very end is shown there. */
  #last = 0;

  constructor(text: string) {
    this.text = text;
    this.next = this.#read(0);
  }

  #read(from: number): Field {
    const start = from + (matchAt(BLANKS, this.text, from)?.[0].length ?? 0);
    return field(matchAt(TOKEN, this.text, start)?.[0] ?? '', start);
  }

  moveTo(position: number): void {
    this.#last = this.next.start;
    this.end = position;
    this.next = this.#read(position);
  }

  take(): Field {
    const token = this.next;
    this.moveTo(token.end);
    return token;
  }

  at(...texts: string[]): boolean {
    return texts.includes(this.next.text);
  }

  accept(...texts: string[]): boolean {
    if (!this.at(...texts)) return false;
    this.take();
    return true;
  }

  skip(...texts: string[]): void {
    while (this.at(...texts)) this.take();
  }

  expect(text: string): void {
    if (!this.accept(text))
      throw this.fault(`${quote(text)} is missing ${this.at('') ? 'after this' : 'here'}`);
  }

  fault(message: string): AwkSyntaxError {
    const start = this.at('') ? this.#last : this.next.start;
    return new AwkSyntaxError(message, { start, end: this.text.length });
  }

  nested<T>(read: () => T): T {
    if (++this.#depth > DEEPEST) throw this.fault('this is nested too deeply to explain');
    const result = read();
    this.#depth--;
    return result;
  }
}
