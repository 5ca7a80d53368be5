import type { Manuals } from '../../manuals/manuals.ts';
import type { Warning } from '../explanation.ts';
import type { Span } from '../model.ts';
import { type Field, matchFields } from '../values/pieces.ts';

/** Text around or inside a command that the shell never sees, such as the RUN of a Dockerfile. */
export interface Markup extends Span {
  explanation: string;
  /** What the shell gets instead, of the same length. Without it, the text is left out. */
  replacement?: string;
}

/** Text that a person or a program replaces before the shell reads the line. */
export interface Blank extends Span {
  explanation: string;
}

/** Shell code as it stands in a book or in a file of another language. */
export interface Embedding {
  /** A prompt leaves a command that could be typed. A file does not. */
  kind: 'prompt' | 'file';
  markup: Markup[];
  blanks?: Blank[];
  warnings?: Warning[];
  /** Set where reading it as shell code would give a wrong summary. */
  misleading?: boolean;
}

export type Format = (input: string, manuals: Manuals) => Embedding | undefined;

export function markupAt(start: number, text: string, explanation: string): Markup {
  return { start, end: start + text.length, explanation };
}

/** The lines that are not empty, without their indentation. A backslash at the end joins the next one. */
export function logicalLines(input: string): Field[] {
  return matchFields(input, /\S(?:(?<=\\)\n(?:[ \t]*#.*\n)*|.)*/g);
}
