import type { Span, Word } from './word.ts';

/** What the input would do, as far as reading it can tell. Warnings are computed from this. */
export interface Model {
  input: string;
  /** Every command, however deeply nested. A wrapper comes before the command that it runs. */
  invocations: Invocation[];
  loops: Loop[];
}

export interface Loop extends Span {
  keyword: 'for' | 'while' | 'until' | 'select';
  /** The list of a `for` or `select`. */
  words: Word[];
  /** Whether it is a stage of a pipeline. */
  piped: boolean;
}

export interface Assignment {
  name: string;
  value: Word;
  append: boolean;
}

export interface Invocation extends Span {
  /** The program's name without its directory; empty where there are only assignments or redirections. */
  command: string;
  /** Spelled out: ["address", "add"] for `ip a add`. */
  subcommands: string[];
  /** In order, unknown ones too. The tests and actions of `find` count as options. */
  options: GivenOption[];
  /** Without subcommands, and without the words of a command that this one runs. */
  operands: Word[];
  /** Every word as typed, the name first. `[[ … ]]` counts as a command, without its closing brackets. */
  words: Word[];
  /** The `A=1` words before the command, and those that `export`, `env` and their like are given. */
  assignments: Assignment[];
  /** In order. In `sudo echo x > f` they are sudo's, not echo's. */
  redirections: Redirection[];
  /** The command that runs this one: sudo, xargs, find, ssh, `sh -c`. */
  wrapper?: Invocation;
  /** The innermost pipeline round it. A stage lists wrappers and what they run, but not substitutions. */
  pipeline?: { stages: Invocation[][]; index: number };
  /** The function whose body it stands in. */
  inFunction?: string;
  background: boolean;
  /** A new line counts as a semicolon. The last command of a list has none. */
  followedBy?: ';' | '&&' | '||' | '&' | '|';
}

export interface GivenOption {
  /** As the manual spells it, or as typed if it is unknown. */
  name: string;
  /** All its spellings: ["-r", "-R", "--recursive"]. */
  spellings: string[];
  values: Word[];
}

export interface Redirection {
  operator: '>' | '>>' | '<' | '<>' | '<&' | '>&' | '>|' | '&>' | '&>>' | '<<' | '<<-' | '<<<';
  /** The stream's number, written or implied. */
  descriptor: number;
  /** A here-document has none. */
  target?: Word;
}

type HasOptions = Pick<Invocation, 'options'>;

/** The last option given in any of these spellings. */
export function optionOf({ options }: HasOptions, ...spellings: string[]): GivenOption | undefined {
  return options.findLast((option) => option.spellings.some((spelling) => spellings.includes(spelling)));
}

export function hasOption(invocation: HasOptions, ...spellings: string[]): boolean {
  return optionOf(invocation, ...spellings) !== undefined;
}
