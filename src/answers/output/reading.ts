import { list } from '../../base/wording.ts';
import type { Paste } from './paste.ts';

export interface Finding {
  level: 'problem' | 'notice' | 'fine';
  /** Sentences, in which backticks mark code. */
  text: string;
  /** Words by which a question may name it, in lower case. */
  about: string[];
}

export interface Column {
  name: string;
  /** The user's own. */
  value: string;
  meaning: string;
}

/** So that an entry can be written `condition && entry`. */
export type Maybe<Item> = Item | false | '' | undefined;

export interface Reading {
  /** Such as `df -i`, or the path of a file. */
  command: string;
  /** Given only for a shape that other text could have too. */
  confidence?: number;
  findings: Maybe<Finding>[];
  /** Which row the columns' values come from. */
  row?: string;
  /** A column whose value is missing is left out. */
  columns: [name: string, value: Maybe<string>, meaning: string][];
}

/** Reads the output of one command, if the message has any. */
export type Reader = (paste: Paste) => Reading | undefined;

export const WEAK = 0.7;

const finding =
  (level: Finding['level']) =>
  (text: string, about = ''): Finding => ({ level, text, about: about.split(' ').filter(Boolean) });

export const problem = finding('problem');
export const notice = finding('notice');
export const fine = finding('fine');

export const code = (value: string): string => `\`${value}\``;

const MOST_NAMED = 4;

/** The first few of the user's values, as code. */
function codes(values: string[]): string {
  const unique = [...new Set(values)];
  const more = unique.length - MOST_NAMED;
  return list([...unique.slice(0, MOST_NAMED).map(code), ...(more > 0 ? [`${more} more`] : [])]);
}

/** The user's value for a command that we suggest, or the placeholder if the shell would read more into it. */
export const argument = (value: string, placeholder: string): string =>
  /^[\w/][\w./:@+-]*$/.test(value) ? value : placeholder;

/** One finding about all the items, if there are any. */
export const aboutAll = (items: string[], say: (named: string) => Finding): Maybe<Finding> =>
  items.length > 0 && say(codes(items));

/** A table's entry for the user's text, which may be a word such as "constructor". */
export const lookUp = <Value>(table: Record<string, Value>, key: string): Value | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;
