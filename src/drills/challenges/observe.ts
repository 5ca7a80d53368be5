import { UserError } from '../../base/errors.ts';
import type { RunResult, Step, StepResult } from '../../sandbox/job.ts';
import type { RunSeries } from '../../sandbox/sandbox.ts';
import { keepCopy, restoreCopy } from '../bank/work-folder.ts';
import type { Challenge } from './challenge.ts';
import { needsStandIn, SUDO_USED_STEP, sudoWasUsed } from './needless-sudo.ts';
import { type FileEntry, parseSnapshot } from './snapshot.ts';
import {
  answerStep,
  asAtPrompt,
  type DataSet,
  ERRORS_STEP,
  inspectionStep,
  listingStep,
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
  needlessSudo: boolean;
  /** The paths that the set-up made. They are listed for the reference solution only. */
  given: string[];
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

type StepName = 'setUp' | 'listing' | 'answer' | 'errors' | 'sudo' | 'snapshot' | 'inspection';

function stepsOf(challenge: Challenge, { answer, data, copy }: AnswerRun, used: boolean): [StepName, Step][] {
  const { code } = setUpStep(challenge, data, used);
  const kept = copy === 'keep' ? `${code}\n${keepCopy(challenge.root)}` : code;
  const comparesFiles = challenge.compare.includes('files');
  const steps: [StepName, Step | false][] = [
    ['setUp', { code: copy === 'restore' ? restoreCopy(challenge.root) : kept }],
    ['listing', comparesFiles && answer === challenge.solutions[0] && listingStep(challenge)],
    ['answer', answerStep(challenge, answer, 'submission')],
    ['errors', ERRORS_STEP],
    ['sudo', needsStandIn(challenge, answer) && SUDO_USED_STEP],
    ['snapshot', comparesFiles && snapshotStep(challenge)],
    ['inspection', challenge.inspect !== undefined && inspectionStep(challenge)],
  ];
  return steps.flatMap(([name, step]) => (step ? [[name, step]] : []));
}

function observationOf(
  data: DataSet,
  result: RunResult,
  steps: Map<StepName, StepResult | undefined>,
): Observation {
  const answered = afterSetUp(result, [steps.get('setUp'), steps.get('answer')]);
  const readings = [...steps].flatMap(([name, step]) =>
    name === 'setUp' || name === 'answer' ? [] : [step],
  );
  if (
    !answered.error &&
    readings.some((step) => !step || step.ended === 'unavailable') &&
    result.ended === 'unavailable'
  ) {
    throw new NotRun(result.error);
  }
  const outputOf = (name: StepName): string => steps.get(name)?.output ?? '';
  const files = steps.has('snapshot') ? parseSnapshot(outputOf('snapshot')) : [];
  const unreadable = !files || readings.some((step) => step?.ended !== 'exited');
  return {
    data,
    stopped:
      answered.error ??
      (unreadable ? 'It left too many files, or a state that could not be read.' : undefined),
    status: answered.exitCode,
    output: answered.output,
    errors: asAtPrompt(outputOf('errors')),
    needlessSudo: sudoWasUsed(steps.get('sudo')),
    given: outputOf('listing').split('\0'),
    files: files ?? [],
    inspected: outputOf('inspection'),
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
  const result = await run({ steps: steps.flat().map(([, step]) => step), root: challenge.root });
  const results = [...(result.steps ?? [])];
  const observations = plays.map(({ data }, at) => {
    const own = steps[at]?.map(([name]) => [name, results.shift()] as const);
    return observationOf(data, result, new Map(own));
  });
  // Sound because `map` keeps the length, which the compiler does not know.
  return observations as { -readonly [At in keyof Plays]: Observation };
}
