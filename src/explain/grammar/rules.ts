import type { Invocation } from '../model.ts';
import type { Language } from '../values/languages.ts';

/** A key lists several spellings with spaces between them. The first is the proper one. */
export type Rows<Row> = Record<string, Row>;

/** What a word means. */
export interface WordRule {
  text?: string;
  language?: Language | ((invocation: Invocation) => Language | undefined);
  /** The meanings of its possible values. */
  choices?: Rows<string>;
  /** A page among whose terms the word is defined, such as "ssh_config.5"; true for the command's own. */
  terms?: string | true;
  /** It is shell text, and explained in place. */
  script?: boolean;
  placeholder?: Placeholder;
}

export interface Placeholder {
  /** The text to be replaced. Where there is none, operands are added at the end. */
  find(invocation: Invocation): RegExp | undefined;
  meaning: string;
}

export interface OptionRule extends WordRule {
  /** Our own words for the option, where the manual has none that stand alone. */
  says?: string;
  /** How many words it takes, or the look of the next word where it takes one only at times. */
  takes?: number | RegExp;
  /** The look of further words that it takes, however many. */
  more?: RegExp;
  /** The look of the only value it takes, in its own word. More letters may follow that. */
  attached?: RegExp;
  /** Whether it ends the options. */
  last?: boolean;
}

export interface Role extends WordRule {
  count: 'one' | 'optional' | 'many';
  /** What to say where there is no `text` and nothing to decode. */
  otherwise?: string;
  /** It goes to each operand of this look, wherever that stands. */
  match?: RegExp;
  /** Limits `match` to where at least, or fewer than, this many other operands have come. */
  after?: number;
  before?: number;
  /** The role of the word after a matched one. */
  followedBy?: Role;
  /** It is passed on to a script, whose options nobody knows. */
  foreign?: boolean;
  /** It is NAME=value, and this ends the sentence about it. */
  assigns?: string;
  /** It takes all the remaining words: as a program, as any command but a function, as a Python module, joined into a script, or as one phrase. */
  runs?: 'program' | 'builtin' | 'module' | 'joined' | 'phrase';
  /** The look of a word that ends them. */
  until?: RegExp;
}

type More = Language | Partial<Role>;

const role =
  (count: Role['count']) =>
  (text: string, more?: More): Role => ({
    count,
    text,
    ...(typeof more === 'string' ? { language: more } : more),
  });

export const one = role('one');
export const maybe = role('optional');
export const many = role('many');

export function like(match: RegExp, text: string, more?: More): Role {
  return { ...many(text, more), match };
}

export function runs(how: NonNullable<Role['runs']> = 'program', more?: Partial<Role>): Role {
  return { count: 'many', runs: how, ...more };
}

export function settings(reach: string): Role {
  return { count: 'many', match: /^[A-Za-z_]\w*(\[[^\]]*\])?\+?=/, assigns: reach };
}

const indexes = new WeakMap<object, Map<string, [string, unknown]>>();

/** Rows by each of their spellings, with the proper one. */
export function indexOf<Row>(rows: Rows<Row>): ReadonlyMap<string, [string, Row]> {
  let index = indexes.get(rows);
  if (!index) {
    index = new Map();
    for (const [key, row] of Object.entries(rows)) {
      const spellings = key.split(' ');
      for (const spelling of spellings) index.set(spelling, [spellings[0] ?? key, row]);
    }
    indexes.set(rows, index);
  }
  return index as Map<string, [string, Row]>;
}

export function rowOf<Row>(rows: Rows<Row> | undefined, spelling: string): Row | undefined {
  return rows && indexOf(rows).get(spelling)?.[1];
}
