/** Offsets are UTF-16, into the input. */
export interface Span {
  start: number;
  end: number;
}

/** A shell word, or a stretch of one, that still knows where each of its characters was typed. */
export interface Word extends Span {
  /** Without its quotes and escapes. Expansions stay as typed: `"$d"/*` gives `$d/*`. */
  text: string;
  /** One for each UTF-16 unit of `text`. */
  chars: readonly Char[];
}

export interface Char extends Span {
  quoted: boolean;
  /** The expansion that this character helps to spell. */
  expansion?: Expansion;
}

export interface Expansion extends Span {
  /** A placeholder is filled in by a wrapper and not by the shell: the {} of `find -exec`. A blank, such as <url>, is filled in before the shell reads the line. */
  kind:
    | 'variable'
    | 'command'
    | 'process'
    | 'arithmetic'
    | 'history'
    | 'glob'
    | 'brace'
    | 'tilde'
    | 'placeholder'
    | 'blank';
  /** Whether it stands in double quotes. */
  quoted: boolean;
  /** A variable's name: "d" for `${d:?}`. */
  name?: string;
  /** A variable's operator: ":?" for `${d:?}`, and "length" for `${#d}`. */
  operator?: string;
  /** How many words a brace expansion makes. */
  words?: number;
  /** What a command or process substitution runs. */
  invocations: Invocation[];
  script?: Step;
}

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
  /** The commands and scripts that this one runs, in order. */
  runs: Step[];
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

/** How the commands of a script hang together. The summary is written from this. */
export type Step =
  | { type: 'command'; invocation: Invocation }
  | { type: 'list'; steps: Step[] }
  | { type: 'pipeline'; steps: Step[]; negated: boolean; timed: boolean }
  | { type: 'chain'; steps: Step[]; operators: readonly ('&&' | '||')[] }
  | { type: 'background'; body: Step }
  | { type: 'subshell'; body: Step }
  | { type: 'redirected'; body: Step; redirections: Redirection[] }
  | { type: 'if'; branches: { condition: Step; body: Step }[]; otherwise?: Step }
  | { type: 'for'; name: string; words?: Word[]; body: Step }
  | { type: 'while'; until: boolean; condition: Step; body: Step }
  | { type: 'case'; word: Word }
  | { type: 'function'; name: string; body: Step }
  | { type: 'other'; clause: string };
