import type { ManualPage } from '../../manuals/manuals.ts';
import type { Argument } from '../arguments/argument.ts';
import type { Invocation, Word } from '../model.ts';
import type { Language } from '../values/languages.ts';
import type { OptionRule, Role, Rows } from './rules.ts';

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
  /** Its subcommands are listed with its own name before them, as "s3 cp" is. Other terms are not its own. */
  listedInFull?: boolean;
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

/** A command, or one of its subcommands, with all that is known about it. */
export interface Level {
  /** The command and its subcommands so far. */
  path: string[];
  grammar: Grammar;
  /** The nearest first. */
  pages: ManualPage[];
  /** The rows of this level and those above it that share its pages, the nearest first. */
  rules: NonNullable<Grammar['options']>[];
  /** The forms of use that name its operands. */
  synopsis: string[];
}

export type Keywords = Rows<string | [string, ...Role[]]>;

/** A command that needs only the roles of its operands. */
export const takes = (...operands: Role[]): Grammar => ({ operands });

/** The same row for several names that are not spellings of each other. */
export function each(names: string, grammar: Grammar): Rows<Grammar> {
  return Object.fromEntries(names.split(' ').map((name) => [name, grammar]));
}
