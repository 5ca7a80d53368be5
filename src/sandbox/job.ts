import { z } from 'zod';

export interface Snippet {
  code: string;
  stdin?: string;
  /** Run as root. Without it, a snippet that uses sudo still goes to the root profile, as the learner. */
  root?: boolean;
}

export interface Step {
  code: string;
}

/**
 * Scripts that run in turn in one container. Each has its own output and limits, cannot read the
 * scripts before it, and starts only when all their processes are dead.
 */
export interface Series {
  steps: Step[];
  root: boolean;
}

export type Job = Snippet | Series;

export const jobSchema: z.ZodType<Job> = z.union([
  z.object({ code: z.string(), stdin: z.string().optional(), root: z.boolean().optional() }),
  z.object({ steps: z.array(z.object({ code: z.string() })), root: z.boolean() }),
]);

export type StepResult = Pick<RunResult, 'ended' | 'exitCode' | 'output' | 'durationMs' | 'error' | 'signal'>;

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
  /** Only for a series. The list ends early if a step stopped the whole container. */
  steps?: StepResult[];
}

export function notRun(ended: 'refused' | 'unavailable', error: string): RunResult {
  return { ended, exitCode: null, output: '', durationMs: 0, error, changes: [], hints: [] };
}
