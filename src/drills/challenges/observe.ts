import { UserError } from '../../base/errors.ts';
import type { RunResult, Step, StepResult } from '../../sandbox/job.ts';
import type { RunSeries } from '../../sandbox/sandbox.ts';
import { keepCopy, restoreCopy } from '../bank/work-folder.ts';
import type { Challenge } from './challenge.ts';
import { type FileEntry, parseSnapshot } from './snapshot.ts';
import {
  answerStep,
  asAtPrompt,
  type DataSet,
  ERRORS_STEP,
  inspectionStep,
  setUpStep,
  snapshotStep,
} from './steps.ts';

/** An answer, on one data set. */
export interface AnswerRun {
  answer: string;
  data: DataSet;
  /** Keep a copy of the data after its set-up, or use that copy, which is quicker than a set-up. */
  copy?: 'keep' | 'restore';
}

/** What an answer did. All but the output and the errors is read after its processes are dead. */
export interface Observation {
  data: DataSet;
  /** Why there is no result to compare: it hit a limit, or left the machine unreadable. */
  stopped?: string;
  status: number | null;
  output: string;
  errors: string;
  files: FileEntry[];
  inspected: string;
}

/** The sandbox did not take the job, or lost it. This is never the answer's fault. */
export class NotRun extends UserError {}

/** The result of the step after a set-up, which itself must have gone well. */
export function afterSetUp(result: RunResult, [setUp, next]: (StepResult | undefined)[]): StepResult {
  if (setUp && setUp.ended !== 'unavailable' && setUp.exitCode !== 0) {
    throw new Error(
      `its setup failed: ${JSON.stringify((setUp.error ?? setUp.output).trimEnd().slice(-400))}`,
    );
  }
  if (!next || next.ended === 'unavailable') throw new NotRun(result.error);
  return next;
}

function stepsOf(challenge: Challenge, { answer, data, copy }: AnswerRun, used: boolean): Step[] {
  const { code } = setUpStep(challenge, data, used);
  const kept = copy === 'keep' ? `${code}\n${keepCopy(challenge.root)}` : code;
  return [
    { code: copy === 'restore' ? restoreCopy(challenge.root) : kept },
    answerStep(challenge, answer, 'submission'),
    ERRORS_STEP,
    ...(challenge.compare.includes('files') ? [snapshotStep(challenge)] : []),
    ...(challenge.inspect ? [inspectionStep(challenge)] : []),
  ];
}

function observationOf(
  challenge: Challenge,
  data: DataSet,
  result: RunResult,
  steps: (StepResult | undefined)[],
): Observation {
  const answered = afterSetUp(result, steps);
  const readings = steps.slice(2);
  if (
    !answered.error &&
    readings.some((step) => !step || step.ended === 'unavailable') &&
    result.ended === 'unavailable'
  ) {
    throw new NotRun(result.error);
  }
  const [errors, snapshot] = readings;
  const files = challenge.compare.includes('files') ? parseSnapshot(snapshot?.output ?? '') : [];
  const unreadable = !files || readings.some((step) => step?.ended !== 'exited');
  return {
    data,
    stopped:
      answered.error ??
      (unreadable ? 'It left too many files, or a state that could not be read.' : undefined),
    status: answered.exitCode,
    output: answered.output,
    errors: asAtPrompt(errors?.output ?? ''),
    files: files ?? [],
    inspected: challenge.inspect ? (readings.at(-1)?.output ?? '') : '',
  };
}

/**
 * Runs the plays in one container, which is wiped between them. That keeps honest code apart, but is no
 * wall: a learner's code gets a container to itself.
 */
export async function observe<const Plays extends readonly AnswerRun[]>(
  challenge: Challenge,
  plays: Plays,
  run: RunSeries,
): Promise<{ -readonly [At in keyof Plays]: Observation }> {
  const steps = plays.map((play, at) => stepsOf(challenge, play, at > 0));
  const result = await run({ steps: steps.flat(), root: challenge.root });
  const observations = plays.map(({ data }, at) => {
    const length = steps[at]?.length ?? 0;
    const own = Array.from({ length }, (_, step) => result.steps?.[at * length + step]);
    return observationOf(challenge, data, result, own);
  });
  // Sound because `map` keeps the length, which the compiler does not know.
  return observations as { -readonly [At in keyof Plays]: Observation };
}
