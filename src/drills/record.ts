import { DAY_MS } from '../base/clock.ts';
import { addAnswer } from '../store/queries/answers.ts';
import { keyOf, type Learner } from '../store/queries/learners.ts';
import { findReview, putReview, type Review } from '../store/queries/reviews.ts';
import type { Store } from '../store/store.ts';
import { type AskedQuestion, isRight } from './asked-question.ts';
import type { Question } from './bank/question.ts';
import { loadReviewScheduler } from './review-scheduler.ts';

export interface Recorded {
  correct: boolean;
  points: number;
  /** When the question comes back. */
  dueAt: number;
}

/**
 * The first right answer earns the question's level in points. Later ones earn points only for a harder
 * question whose review is due.
 */
function worth({ level }: Question, earlier: Review | undefined, at: number): number {
  if (!earlier || earlier.rights === 0) return level;
  return level > 1 && at >= earlier.dueAt && at - earlier.reviewedAt >= DAY_MS ? 1 : 0;
}

/** Stores an answer and its review. Call it within a transaction that also gives the `credit` for it. */
export async function record(
  store: Store,
  learner: Learner,
  { id: askingId, question }: AskedQuestion,
  given: string[],
  at: number,
): Promise<Recorded> {
  const correct = isRight(question, given);
  const earlier = await findReview(store, learner, question.id);
  const review = (await loadReviewScheduler()).after(earlier, correct, at);
  const points = correct ? worth(question, earlier, at) : 0;
  await addAnswer(store, {
    ...keyOf(learner),
    askingId,
    questionId: question.id,
    objective: question.objective,
    given: JSON.stringify(given),
    correct: correct ? 1 : 0,
    points,
    answeredAt: at,
  });
  await putReview(store, learner, question.id, review);
  return { correct, points, dueAt: review.dueAt };
}
