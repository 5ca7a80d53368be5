import type { Argument } from '../arguments/argument.ts';
import type { Level } from '../arguments/level.ts';
import type { Invocation } from '../model.ts';
import type { Language } from '../values/languages.ts';
import type { Word } from '../word.ts';

/** A key lists several spellings with spaces between them. The first is the proper one. */
export type Rows<Row> = Record<string, Row>;

/** What a manual page cannot tell a program about how one command reads its words. */
export interface Grammar {
  /** Our own summary, where no manual has one. */
  says?: string;
  /** What it does with no words after it, where the summary would mislead. */
  bare?: string;
  /** Its page, if that has another name. */
  page?: string;
  /** Further pages that document its options. */
  also?: string[];
  /** Of several entries for one spelling, prefer that under these headings. */
  under?: RegExp;
  /** A single dash starts a whole word, which may be cut short if `abbreviated`. Letters do not group. */
  words?: 'exact' | 'abbreviated';
  /** Letters with no dash are options: in the first word, standing for the dashed ones, or anywhere, as themselves. */
  dashless?: 'first' | 'anywhere';
  /** A dashed word of this look is read as if it had no dash. */
  undashed?: RegExp;
  /** Whether +x undoes -x. */
  plusUndoes?: boolean;
  /** Text after a dash that stands for the value of an option, as in `head -3`. */
  shorthand?: { pattern: RegExp; of?: string; says?: string } & Pick<OptionRule, 'language' | 'last'>;
  /** Whether --no-x undoes --x. */
  negates?: boolean;
  /** Words that start with a dash and yet are operands. */
  notOptions?: RegExp;
  /** Whether the first operand ends the options. */
  optionsFirst?: boolean;
  options?: Rows<OptionRule | Language>;
  operands?: Role[];
  /** The role of an operand that stands alone, where that differs. */
  alone?: Role;
  /** The role of every operand after `--`, where that differs. */
  afterDashes?: Role;
  /** Words with a meaning of their own among the operands, and the roles of the words that follow each. */
  keywords?: Keywords;
  /** Its first operand is a subcommand. A row is needed only for one that the manual leaves unclear. */
  subcommands?: Rows<Grammar>;
  /** Subcommands have pages of their own, as in git-log(1). */
  subpages?: boolean;
  /** Whether those pages leave out options that this one gives for all of them. */
  sharesOptions?: boolean;
  /** Its own options count only before the subcommand. */
  optionsBefore?: boolean;
  /** Subcommands may be cut short. The first row that fits wins. */
  abbreviates?: boolean;
  /** What changes once one of these options is given. `-t=ext4` asks for a value as well, and `-e&-n` for both. */
  when?: Rows<Grammar>;
  /** Whether, called like this, it runs the shell commands that it reads from standard input. */
  readsScript?: (invocation: Invocation) => boolean;
  /** Reads the words of a command whose syntax is all its own. */
  scan?: (level: Level, words: readonly Word[]) => Argument[];
}

export type Keywords = Rows<string | [string, ...Role[]]>;

/** What a word means. */
export interface Sense {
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

export interface OptionRule extends Sense {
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

export interface Role extends Sense {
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
  /** It takes all the remaining words: as a program, as any command but a function, joined into a script, or as one phrase. */
  runs?: 'program' | 'builtin' | 'joined' | 'phrase';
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

/** A command that needs only the roles of its operands. */
export const takes = (...operands: Role[]): Grammar => ({ operands });

/** The same row for several names that are not spellings of each other. */
export function each(names: string, grammar: Grammar): Rows<Grammar> {
  return Object.fromEntries(names.split(' ').map((name) => [name, grammar]));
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
