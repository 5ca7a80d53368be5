import type { Span } from './model.ts';

export interface Explanation {
  input: string;
  /** What the input does as a whole. The outline of a script has one line for each step. */
  summary?: string;
  error?: string;
  /** Where in the input a syntax error lies. */
  errorAt?: number;
  /** Set where the input is a line of a file or a listing, such as /etc/fstab, and so nothing to run. */
  pasted?: true;
  /** Set where the input has a placeholder, such as <url>, and so cannot run as it stands. */
  incomplete?: true;
  /** The command without the root prompt that the input has before it. */
  withoutPrompt?: string;
  /** In the order of the text, each before those inside it. They cover every character but white space. */
  parts: Part[];
  warnings: Warning[];
}

export interface Part extends Span {
  /** A value is an option's. A detail is a piece of a word: of a regular expression, a mode, a script. */
  kind:
    | 'command'
    | 'subcommand'
    | 'option'
    | 'value'
    | 'operand'
    | 'operator'
    | 'redirect'
    | 'expansion'
    | 'assignment'
    | 'keyword'
    | 'comment'
    | 'detail';
  /** The program it belongs to: "rm" for the -f in `xargs rm -f`. */
  command?: string;
  /** An option, subcommand or command as the manual spells it. */
  name?: string;
  /** False where nothing says what it means. */
  known: boolean;
  explanation: string;
  source?: string;
  /** What may have been meant by something unknown. */
  suggestion?: string;
  /** Set where the explanation adds nothing to those of its neighbours. */
  obvious?: true;
  /** How far to indent it under the parts before it. */
  depth: number;
}

export interface Warning {
  level: 'danger' | 'caution' | 'note';
  message: string;
}
