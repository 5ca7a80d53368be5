import { z } from 'zod';
import { UserError } from '../../base/errors.ts';
import { quote } from '../../base/wording.ts';
import { cleanPaste } from '../../chat/paste/clean-paste.ts';
import { loadBank } from '../../drills/bank/bank.ts';
import { grade, newSeed, reasonOf } from '../../drills/challenges/grade.ts';
import { dataSet } from '../../drills/challenges/steps.ts';
import { Sandbox } from '../../sandbox/sandbox.ts';
import type { CliContext } from '../config/cli-context.ts';
import { bankSources, sandboxSettings } from '../config/settings.ts';
import { runBatch } from '../process/batch.ts';
import { untilDone } from '../process/shutdown.ts';

/** A verdict takes this many containers at once. */
const CONTAINERS = 3;
const VERDICTS = { pass: 'pass', fail: 'fail', 'fail-unseen': 'fail', error: 'error' } as const;

const submission = z.object({ id: z.string(), answer: z.string() });
type Submission = z.output<typeof submission>;

interface Checked {
  verdict: 'pass' | 'fail' | 'error';
  reason: string;
}

export interface CheckOptions {
  batch?: boolean;
  worker: boolean;
}

export async function checkChallenges(
  { config, logger }: CliContext,
  typed: Partial<Submission>,
  options: CheckOptions,
): Promise<void> {
  const one = submission.safeParse(typed).data;
  if (options.batch ? typed.id !== undefined : !one) {
    throw new UserError('Give either an id and an answer in quotes, or --batch.');
  }
  const { challenges } = loadBank(bankSources(config));
  const settings = sandboxSettings(config, options.batch ? 'operator' : 'once', options.worker);
  const sandbox = new Sandbox(settings, Date.now, logger);
  const refuse = (reason: string): Checked => ({ verdict: 'error', reason });

  async function check({ id, answer }: Submission): Promise<Checked> {
    const challenge = challenges.get(id);
    if (!challenge) return refuse(`No challenge has the id ${quote(id)}. See shellcoach content list.`);
    const seen = dataSet(newSeed(), Date.now());
    const verdict = await sandbox.asOneJob(undefined, (run) =>
      grade(challenge, cleanPaste(answer).text, seen, run, logger),
    );
    return { verdict: VERDICTS[verdict.kind], reason: reasonOf(verdict) };
  }

  const room = Math.min(config.SANDBOX_CONCURRENCY * 2, config.SANDBOX_QUEUE_SIZE);
  const checking = one
    ? check(one).then(({ verdict, reason }) => {
        console.log(`${verdict}: ${reason}`);
        if (verdict !== 'pass') process.exitCode = 1;
      })
    : runBatch(
        { schema: submission, name: 'a JSON object with an id and an answer' },
        { answer: check, refuse, parallel: Math.max(1, Math.floor(room / CONTAINERS)) },
      );
  await untilDone(checking, () => sandbox.close());
}
