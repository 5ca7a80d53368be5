import { UserError } from '../base/errors.ts';
import { findAnswer } from '../store/queries/answers.ts';
import { addAskedQuestions, findAskedQuestion } from '../store/queries/asked-questions.ts';
import { putFlag } from '../store/queries/flags.ts';
import { keyOf, type Learner } from '../store/queries/learners.ts';
import { reviewsOf } from '../store/queries/reviews.ts';
import type { Store } from '../store/store.ts';
import {
  type AskedQuestion,
  isRight,
  newAskedQuestion,
  type Response,
  restore,
  storedResponse,
} from './asked-question.ts';
import { credit } from './credit.ts';
import type { DrillDependencies } from './dependencies.ts';
import { type Choice, pickQuestion } from './pick.ts';
import { record } from './record.ts';
import { findTopic, topicIfAny } from './topics.ts';

const LONGEST_REASON = 500;

export type QuizResult = { asking: AskedQuestion; given: string[]; correct: boolean } & (
  | { status: 'counted'; points: number; backInMs: number }
  /** The learner had answered already, and `given` is that first answer. */
  | { status: 'repeat' }
  /** The channel has been shown the answer, so nothing is stored. */
  | { status: 'closed' }
);

export interface Quiz {
  ask(learner: Learner, topic?: string): Promise<Omit<Choice, 'question'> & { asking: AskedQuestion }>;
  /** Asks from the first of these topics that has questions. */
  firstTopic(typed: string[]): string | undefined;
  /** A question that was put to this learner or their channel, and how it went if they have answered. */
  recall(learner: Learner, askingId: string): Promise<{ asking: AskedQuestion; verdict?: QuizResult }>;
  /** Resolves once the answer is on disk. Only a learner's first answer to an asked question counts. */
  answer(learner: Learner, askingId: string, response: Response): Promise<QuizResult>;
  flag(learner: Learner, askingId: string, reason: string): Promise<void>;
}

const gone = (): UserError => new UserError('That question has been changed or removed since it was asked.');

export function createQuiz({ bank, store, clock, random }: DrillDependencies): Quiz {
  async function open(
    from: Store,
    learner: Learner,
    askingId: string,
  ): Promise<{ asking: AskedQuestion; verdict?: QuizResult; closed: boolean }> {
    const row = await findAskedQuestion(from, learner, askingId);
    if (row?.userId && row.userId !== learner.userId)
      throw new UserError('That question is for someone else. Ask for your own with the quiz command.');
    const asking = restore(bank, row);
    // An exam's questions cannot be answered here, because that would reveal their answers during the exam.
    if (!row || !asking || row.source === 'exam') throw gone();
    const earlier = await findAnswer(from, askingId, learner.userId);
    return {
      asking,
      closed: row.closedAt !== null,
      verdict: earlier && {
        status: 'repeat',
        asking,
        given: JSON.parse(earlier.given),
        correct: earlier.correct === 1,
      },
    };
  }

  return {
    firstTopic: (typed) => typed.find((topic) => topicIfAny(bank, topic)),

    async ask(learner, typed) {
      const { label, questions } = findTopic(bank, typed);
      const picked = pickQuestion(bank, questions, await reviewsOf(store, learner), clock(), random);
      if (!picked) throw new UserError(`There are no questions on ${label} yet.`);
      const occasion = {
        ...keyOf(learner),
        source: 'practice',
        topic: typed ?? null,
        askedAt: clock(),
      } as const;
      const row = newAskedQuestion(picked.question, occasion, random);
      await addAskedQuestions(store, [row]);
      return { reason: picked.reason, due: picked.due, asking: restore(bank, row) as AskedQuestion };
    },

    recall: (learner, askingId) => open(store, learner, askingId),

    answer: (learner, askingId, response) =>
      store.transaction().execute(async (transaction): Promise<QuizResult> => {
        const { asking, verdict, closed } = await open(transaction, learner, askingId);
        if (verdict) return verdict;
        const given = storedResponse(asking, response);
        if (closed) return { status: 'closed', asking, given, correct: isRight(asking.question, given) };
        const now = clock();
        const { correct, points, dueAt } = await record(transaction, learner, asking, given, now);
        await credit(transaction, learner, points, now);
        return { status: 'counted', asking, given, correct, points, backInMs: dueAt - now };
      }),

    async flag(learner, askingId, reason) {
      if (reason.length > LONGEST_REASON) {
        throw new UserError(`The reason may be up to ${LONGEST_REASON} characters long. Please shorten it.`);
      }
      const row = await findAskedQuestion(store, learner, askingId);
      if (!row || (row.userId ?? learner.userId) !== learner.userId) throw gone();
      const { questionId, revision } = row;
      await putFlag(store, {
        ...keyOf(learner),
        questionId,
        revision,
        reason: reason.trim(),
        flaggedAt: clock(),
      });
    },
  };
}
