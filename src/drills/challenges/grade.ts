import { randomInt } from 'node:crypto';
import type { Logger } from '../../base/logger.ts';
import { cut } from '../../base/wording.ts';
import { notRun, type RunResult } from '../../sandbox/job.ts';
import { type RunSeries, validateSnippet } from '../../sandbox/sandbox.ts';
import type { Challenge } from './challenge.ts';
import { differences } from './compare.ts';
import { inPlainText } from './describe-difference.ts';
import type { Difference } from './difference.ts';
import { needsStandIn, SUDO_NOT_NEEDED, SUDO_USED_STEP, sudoWasUsed } from './needless-sudo.ts';
import { afterSetUp, NotRun, type Observation, observe } from './observe.ts';
import { answerStep, asAtPrompt, type DataSet, setUpStep } from './steps.ts';

/** How many more data sets are made in search of one with another result. */
const SPARE_SETS = 8;
export const ERRORS_SHOWN = 400;

export type Judgement = { remark?: string } & (
  | { kind: 'pass' }
  /** It failed on the data that the learner can see. `errors` is what it wrote to standard error. */
  | { kind: 'fail'; differences: Difference[]; errors: string }
  /** It failed only on the other data, of which nothing is shown. */
  | { kind: 'fail-unseen'; stopped?: string }
);

export type Verdict = Judgement | { kind: 'error'; reason: string };

export const newSeed = (): number => randomInt(1, 2 ** 31);

export function unseenFailure(stopped: string | undefined): string {
  const why = stopped ?? 'Work the result out from the files, rather than from what you saw in them.';
  return `It works on the files that you can see, but not on a second set with other names and contents. ${why}`;
}

function findingsOf(judgement: Judgement): string {
  if (judgement.kind === 'pass') return 'It does the job on both data sets.';
  if (judgement.kind === 'fail-unseen') return unseenFailure(judgement.stopped);
  const errors = cut(judgement.errors.trim(), ERRORS_SHOWN);
  return inPlainText(judgement.differences) + (errors && `\nIt wrote to standard error:\n${errors}`);
}

export function reasonOf(verdict: Verdict): string {
  if (verdict.kind === 'error') return verdict.reason;
  return [findingsOf(verdict), verdict.remark ?? []].flat().join('\n');
}

function troubleOf({ id }: Challenge, error: unknown, logger?: Logger): string {
  if (error instanceof NotRun) return error.message;
  logger?.error({ err: error, challenge: id }, 'A challenge could not be graded');
  return `The challenge ${id} is faulty. Its author can find out why with \`shellcoach content verify\`.`;
}

async function judge(challenge: Challenge, answer: string, seen: DataSet, run: RunSeries): Promise<Verdict> {
  const [reference = ''] = challenge.solutions;
  const unseenSet = (): DataSet => ({ ...seen, seed: newSeed() });
  const expect = async (...sets: DataSet[]): Promise<Observation[]> => {
    const all = await observe(
      challenge,
      sets.map((data) => ({ answer: reference, data })),
      run,
    );
    if (all.some(({ stopped }) => stopped))
      throw new NotRun('The reference solution did not finish. Try again.');
    return all;
  };
  const attempt = async (data: DataSet): Promise<Observation> =>
    (await observe(challenge, [{ answer, data }], run))[0];
  const onUnseen = (expected: Observation, got: Observation): Judgement =>
    differences(challenge, expected, got).length > 0
      ? { kind: 'fail-unseen', stopped: got.stopped }
      : { kind: 'pass' };

  // Three containers: the reference's, and one for the answer on each data set.
  const unseen = unseenSet();
  const [[expected, expectedUnseen], got, gotUnseen] = await Promise.all([
    expect(seen, unseen),
    attempt(seen),
    attempt(unseen),
  ]);
  if (!expected || !expectedUnseen) throw new Error('a data set is missing');
  const found = differences(challenge, expected, got);
  const remark = got.needlessSudo ? SUDO_NOT_NEEDED : undefined;
  if (found.length > 0) return { kind: 'fail', differences: found, errors: got.errors, remark };
  const verdict = { ...onUnseen(expectedUnseen, gotUnseen), remark };

  // Two sets can share a result by chance, as counts do, and an echo of it would then pass.
  const isOther = (other: Observation): boolean =>
    differences(challenge, other, { ...other, output: expected.output, status: expected.status }).length > 0;
  const isPrinted = challenge.compare.includes('output') || challenge.compare.includes('status');
  if (verdict.kind !== 'pass' || !isPrinted || isOther(expectedUnseen)) return verdict;
  const other = (await expect(...Array.from({ length: SPARE_SETS }, unseenSet))).find(isOther);
  return other ? { ...onUnseen(other, await attempt(other.data)), remark } : verdict;
}

/** Compares what `answer` does with what the reference does, on the `seen` data set and on a new one. */
export async function grade(
  challenge: Challenge,
  answer: string,
  seen: DataSet,
  run: RunSeries,
  logger?: Logger,
): Promise<Verdict> {
  const fault = validateSnippet({ code: answer });
  if (fault) return { kind: 'error', reason: fault };
  return judge(challenge, answer, seen, run).catch((error: unknown) => ({
    kind: 'error',
    reason: troubleOf(challenge, error, logger),
  }));
}

/** Runs `code` on a fresh copy of the data set, and judges nothing. */
export async function tryOut(
  challenge: Challenge,
  code: string,
  seen: DataSet,
  run: RunSeries,
  logger?: Logger,
): Promise<RunResult> {
  const fault = validateSnippet({ code });
  if (fault) return notRun('refused', fault);
  const steps = [setUpStep(challenge, seen, false), answerStep(challenge, code, 'trial')];
  if (needsStandIn(challenge, code)) steps.push(SUDO_USED_STEP);
  const result = await run({ steps, root: challenge.root });
  try {
    const { output, ...ending } = afterSetUp(result, result.steps ?? []);
    return {
      ...ending,
      output: asAtPrompt(output),
      changes: [],
      hints: sudoWasUsed(result.steps?.[2]) ? [SUDO_NOT_NEEDED] : [],
    };
  } catch (error) {
    return notRun(
      result.ended === 'refused' ? 'refused' : 'unavailable',
      troubleOf(challenge, error, logger),
    );
  }
}
