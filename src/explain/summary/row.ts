import { shorten } from '../../base/wording.ts';
import { hasOption, type Invocation, optionOf, type Word } from '../model.ts';
import { setOf } from '../warnings/rule.ts';
import type { Context } from './context.ts';
import { few, isItem, pathNoun, textNoun } from './nouns.ts';

/** One command, with the wording that rows share. */
export interface Call {
  invocation: Invocation;
  context: Context;
  /** With one more at the end where xargs adds its items. */
  operands: Word[];
  /** What it reads as standard input. */
  source: string;
  has(...spellings: string[]): boolean;
  value(...spellings: string[]): Word | undefined;
  /** The text, if any of these options (with spaces between them) is given. */
  when(spellings: string, text: string): string;
  /** An option's value between two pieces of text, or nothing if it is not given. */
  given(spelling: string, before: string, after?: string): string;
  path(word: Word | undefined): string;
  text(word: Word | undefined): string;
  /** The operands in this range, as files. */
  paths(from?: number, to?: number): string;
  /** The operands in this range, as they were typed. */
  names(from?: number, to?: number): string;
  /** " of FILES" for a filter, or nothing where it reads a pipe. */
  of(from?: number): string;
  /** The clause for the command that it runs. */
  inner(changes?: Partial<Context>, index?: number): string | undefined;
}

/** Gives a clause such as "deletes a and b", or nothing where it cannot be sure. */
export type Row = (call: Call) => string | false | undefined;

/** A row that holds only with these options: any other might make its words false. */
export function knowing(options: string, row: Row): Row {
  const allowed = setOf(options);
  return (call) =>
    call.invocation.options.every(({ spellings }) => spellings.some((name) => allowed.has(name))) &&
    row(call);
}

/** A row for a command that needs operands, which take the place of the %. */
export function acting(options: string, clause: string): Row {
  return knowing(options, (call) => call.operands.length > 0 && clause.replace('%', () => call.paths()));
}

/** A row for a command with no operands. */
export function bare(options: string, clause: string): Row {
  return knowing(options, (call) => call.operands.length === 0 && clause);
}

/** A row for a command that reads files or its input. " of FILES" takes the place of the %. */
export function filter(options: string, clause: string): Row {
  return knowing(options, (call) => clause.replace('%', () => call.of()));
}

export function either(...rows: Row[]): Row {
  return (call) => rows.reduce<ReturnType<Row>>((found, row) => found || row(call), undefined);
}

/** The row, if any of these options is given. */
export function inMode(spellings: string, row: Row): Row {
  return (call) => call.has(...spellings.split(' ')) && row(call);
}

const ADDED_ITEM: Word = {
  text: '{}',
  start: 0,
  end: 0,
  chars: [0, 1].map(() => ({
    start: 0,
    end: 0,
    quoted: true,
    expansion: { kind: 'placeholder', quoted: true, invocations: [], start: 0, end: 0 },
  })),
};

export function callOf(invocation: Invocation, context: Context): Call {
  const adds = context.openEnded && !invocation.runs.some(({ type }) => type === 'command');
  const operands = adds ? [...invocation.operands, ADDED_ITEM] : invocation.operands;
  const noun = (name: (word: Word) => string) => (word: Word | undefined) =>
    word ? (isItem(word) && context.item) || name(word) : '';
  const [file, name] = [noun(pathNoun), noun(({ text }) => shorten(text))];
  const source = context.stdin ?? (context.fedBy ? 'the result' : 'its input');
  const path = (word: Word | undefined): string => (word?.text === '-' ? source : file(word));
  const value = (...spellings: string[]): Word | undefined => optionOf(invocation, ...spellings)?.values[0];
  return {
    invocation,
    context,
    operands,
    source,
    value,
    path,
    text: noun(textNoun),
    has: (...spellings) => hasOption(invocation, ...spellings),
    when: (spellings, text) => (hasOption(invocation, ...spellings.split(' ')) ? text : ''),
    given: (spelling, before, after = '') => (value(spelling) ? before + name(value(spelling)) + after : ''),
    paths: (from, to) => few(operands.slice(from, to).map(path)),
    names: (from, to) => few(operands.slice(from, to).map(name)),
    of(from) {
      const files = few(operands.slice(from).map(path)) || (context.fedBy && !context.stdin ? '' : source);
      return files && ` of ${files}`;
    },
    inner(changes, index = 0) {
      const step = invocation.runs[index];
      return step && context.clause(step, { ...context, ...changes });
    },
  };
}
