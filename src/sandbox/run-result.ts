export interface Snippet {
  code: string;
  stdin?: string;
  /** Run as root. Without it, a snippet that uses sudo still goes to the root profile, as the learner. */
  root?: boolean;
}

export interface Change {
  path: string;
  change: 'created' | 'modified' | 'deleted';
}

export interface RunResult {
  ended: 'exited' | 'timeout' | 'memory' | 'output-limit' | 'refused' | 'unavailable';
  exitCode: number | null;
  /** Standard output and standard error in the order written. A byte that is not UTF-8 reads `\xff`. */
  output: string;
  durationMs: number;
  /** Why it did not run to its own end. */
  error?: string;
  changes: Change[];
  /** How many more changes there were than `changes` lists. */
  changesOmitted?: number;
  /** The name of the signal that ended the shell itself. */
  signal?: string;
  /** What explains the output: a limit of the sandbox, or what ShellCheck found. */
  hints: string[];
}

export function notRun(ended: 'refused' | 'unavailable', error: string): RunResult {
  return { ended, exitCode: null, output: '', durationMs: 0, error, changes: [], hints: [] };
}
