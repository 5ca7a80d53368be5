export const RANKS = ['generic', 'follow-on', 'notice'] as const;

export interface Cause {
  /** The cause and what to do about it. Backticks mark code. */
  text: string;
  fix?: string;
}

export interface Check {
  command: string;
  /** How to read what the command prints. */
  text: string;
}

/** One kind of error. Its texts may hold placeholders such as {file}. */
export interface ErrorEntry {
  id: string;
  /** A typical message. */
  title: string;
  /** Templates of the message. */
  says: string[];
  /** Patterns of a command, one of which must stand beside the message. */
  typed?: string[];
  /** Without it, the message is specific and names a root cause. */
  rank?: (typeof RANKS)[number];
  /** Whether {command} is looked up as a typing mistake and in Debian's packages. */
  lookup?: 'command' | 'git-command';
  meaning: string;
  causes: Cause[];
  check: Check;
  /** How people describe the trouble without pasting it. */
  asks: string[];
}

export type Values = Record<string, string>;
