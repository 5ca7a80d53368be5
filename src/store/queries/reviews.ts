import type { Schema } from '../schema.ts';
import type { Store } from '../store.ts';
import { keyOf, type Learner } from './learners.ts';

export type Review = Omit<Schema['reviews'], keyof Learner | 'questionId'>;

const SUMMARY = ['questionId', 'dueAt', 'reviewedAt', 'stability', 'tries', 'rights', 'lastCorrect'] as const;

/** The part of a review that choosing a question and measuring mastery need. */
export type ReviewSummary = Pick<Schema['reviews'], (typeof SUMMARY)[number]>;

export function findReview(store: Store, learner: Learner, questionId: string): Promise<Review | undefined> {
  return store
    .selectFrom('reviews')
    .selectAll()
    .where((where) => where.and({ ...keyOf(learner), questionId }))
    .executeTakeFirst();
}

export async function putReview(
  store: Store,
  learner: Learner,
  questionId: string,
  review: Review,
): Promise<void> {
  await store
    .replaceInto('reviews')
    .values({ ...keyOf(learner), questionId, ...review })
    .execute();
}

/** By question. There is at most one for each, however long the learner's history. */
export async function reviewsOf(store: Store, learner: Learner): Promise<Map<string, ReviewSummary>> {
  const rows = await store
    .selectFrom('reviews')
    .select(SUMMARY)
    .where((where) => where.and(keyOf(learner)))
    .execute();
  return new Map(rows.map((row) => [row.questionId, row]));
}
