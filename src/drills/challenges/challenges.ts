import { UserError } from '../../base/errors.ts';
import type { Logger } from '../../base/logger.ts';
import { quote } from '../../base/wording.ts';
import type { RunResult } from '../../sandbox/job.ts';
import type { Sandbox } from '../../sandbox/sandbox.ts';
import { changeTry, findTry, openTry, type TryRow, triesOf } from '../../store/queries/challenge-tries.ts';
import { keyOf, type Learner } from '../../store/queries/learners.ts';
import { newKey, type Store } from '../../store/store.ts';
import { credit } from '../credit.ts';
import type { DrillDependencies } from '../dependencies.ts';
import { objectiveName } from '../topics.ts';
import type { Challenge } from './challenge.ts';
import { challengesOn, nextOf } from './choose.ts';
import { grade, type Judgement, newSeed, tryOut } from './grade.ts';
import { dataSet } from './steps.ts';

/** By level. Each hint costs one. */
const POINTS = { 1: 4, 2: 6, 3: 9 } as const;

const GONE = 'That challenge is no longer there. Ask for another.';

/** One learner's go at one challenge. */
export interface ChallengeAttempt {
  /** For buttons. Only its own learner can use it. */
  key: string;
  challenge: Challenge;
  subject: string;
  hints: string[];
  attempts: number;
  solved: boolean;
  /** What a pass would earn now. */
  worth: number;
}

export interface Submitted {
  task: ChallengeAttempt;
  judgement: Judgement;
  points: number;
}

export interface Challenges {
  /** The one in hand if it is open and on the topic, unless `another` is wanted. */
  next(learner: Learner, topic: string | undefined, another: boolean): Promise<ChallengeAttempt>;
  open(learner: Learner, challengeId: string): Promise<ChallengeAttempt>;
  /** Without a key, the one opened last. */
  recall(learner: Learner, key?: string): Promise<ChallengeAttempt>;
  /** The one after the `shown` that the learner has before them. If it is taken already, it costs no more. */
  hint(learner: Learner, key: string, shown: number): Promise<ChallengeAttempt>;
  giveUp(learner: Learner, key: string): Promise<ChallengeAttempt>;
  tryOut(learner: Learner, key: string, code: string): Promise<RunResult>;
  /** Throws a UserError, and counts no attempt, if the answer could not be judged. */
  submit(learner: Learner, key: string, answer: string): Promise<Submitted>;
}

const isOpen = ({ solvedAt, gaveUpAt }: TryRow): boolean => solvedAt === null && gaveUpAt === null;

export function createChallenges(
  { bank, store, clock, random }: DrillDependencies,
  sandbox: Sandbox,
  logger: Logger,
): Challenges {
  function taskOf(row: TryRow): ChallengeAttempt {
    const challenge = bank.challenges.get(row.challengeId);
    const objective = challenge && bank.objectives.get(challenge.objective);
    if (!objective) throw new UserError(GONE);
    return {
      key: row.id,
      challenge,
      subject: objectiveName(objective),
      hints: challenge.hints.slice(0, row.hintsTaken),
      attempts: row.attempts,
      solved: row.solvedAt !== null,
      worth: isOpen(row) ? POINTS[challenge.level] - row.hintsTaken : 0,
    };
  }

  async function rowOf(from: Store, learner: Learner, key: string): Promise<TryRow> {
    const row = await findTry(from, learner, key);
    if (!row) throw new UserError(GONE);
    return row;
  }

  async function start(
    learner: Learner,
    { id, objective, level }: Challenge,
    last: TryRow | undefined,
  ): Promise<ChallengeAttempt> {
    // Strictly later, as the latest is the one in hand.
    const startedAt = Math.max(clock(), (last?.startedAt ?? 0) + 1);
    const fresh = { hintsTaken: 0, attempts: 0, solvedAt: null, gaveUpAt: null, seed: newSeed() };
    const row = { ...keyOf(learner), ...fresh, id: newKey(), challengeId: id, objective, level, startedAt };
    return taskOf(await openTry(store, row));
  }

  /** Reads the row again under the lock, so that two clicks cannot both be the first. */
  function amend(
    learner: Learner,
    key: string,
    change: (row: TryRow, transaction: Store) => Partial<TryRow> | Promise<Partial<TryRow>>,
  ): Promise<ChallengeAttempt> {
    return store.transaction().execute(async (transaction) => {
      const row = await rowOf(transaction, learner, key);
      const changed = { ...row, ...(await change(row, transaction)) };
      await changeTry(transaction, key, changed);
      return taskOf(changed);
    });
  }

  return {
    async next(learner, topic, another) {
      const { label, challenges: all } = challengesOn(bank, topic);
      const rootLabs = all.some(({ root }) => root) && (await sandbox.offersRoot());
      const challenges = all.filter(({ root }) => rootLabs || !root);
      const tries = await triesOf(store, learner);
      const [last] = tries;
      const inHand = !another && last && isOpen(last) && challenges.find(({ id }) => id === last.challengeId);
      if (inHand) return taskOf(last);
      const chosen = nextOf(challenges, tries, random);
      if (chosen) return start(learner, chosen, last);
      throw new UserError(
        all.length > 0
          ? `The challenges on ${label} need root (administrator) rights, which are not available here. Try another topic.`
          : `There is no challenge on ${label}. Try another topic, or none.`,
      );
    },

    async open(learner, challengeId) {
      const challenge = bank.challenges.get(challengeId);
      if (!challenge) throw new UserError(`No challenge has the id ${quote(challengeId)}.`);
      if (challenge.root && !(await sandbox.offersRoot())) {
        throw new UserError(
          'That challenge needs root (administrator) rights, which are not available here right now.',
        );
      }
      return start(learner, challenge, (await triesOf(store, learner))[0]);
    },

    async recall(learner, key) {
      const row = key ? await rowOf(store, learner, key) : (await triesOf(store, learner))[0];
      if (!row) throw new UserError('You have no challenge open. Ask for one first, with no options.');
      return taskOf(row);
    },

    hint: (learner, key, shown) =>
      amend(learner, key, (row) =>
        row.hintsTaken > shown
          ? {}
          : { hintsTaken: Math.min(row.hintsTaken + 1, taskOf(row).challenge.hints.length) },
      ),

    giveUp: (learner, key) => amend(learner, key, (row) => (isOpen(row) ? { gaveUpAt: clock() } : {})),

    async tryOut(learner, key, code) {
      const row = await rowOf(store, learner, key);
      const { challenge } = taskOf(row);
      return sandbox.asOneJob(learner, (run) =>
        tryOut(challenge, code, dataSet(row.seed, Date.now()), run, logger),
      );
    },

    async submit(learner, key, answer) {
      const before = await rowOf(store, learner, key);
      // Files are dated by the containers' clock, which is the real one.
      const seen = dataSet(before.seed, Date.now());
      const { challenge } = taskOf(before);
      const judgement = await sandbox.asOneJob(learner, (run) => grade(challenge, answer, seen, run, logger));
      if (judgement.kind === 'error') throw new UserError(`${judgement.reason} No attempt was counted.`);
      let points = 0;
      const task = await amend(learner, key, async (row, transaction) => {
        const passed = judgement.kind === 'pass';
        points = passed ? taskOf(row).worth : 0;
        await credit(transaction, learner, points, clock());
        return row.solvedAt === null ? { attempts: row.attempts + 1, solvedAt: passed ? clock() : null } : {};
      });
      return { task, judgement, points };
    },
  };
}
