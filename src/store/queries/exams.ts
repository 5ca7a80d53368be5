import type { Schema } from '../schema.ts';
import type { Store } from '../store.ts';
import type { AskedQuestionRow } from './asked-questions.ts';
import { keyOf, type Learner } from './learners.ts';

export type ExamRow = Schema['exams'];
type ItemRow = Schema['examItems'];
export type ExamItemRow = AskedQuestionRow & Pick<ItemRow, 'position' | 'objective' | 'given' | 'mark'>;

export async function addExam(
  store: Store,
  exam: ExamRow,
  items: Omit<ItemRow, 'given' | 'mark'>[],
): Promise<void> {
  await store.insertInto('exams').values(exam).execute();
  await store.insertInto('examItems').values(items).execute();
}

/** One of the learner's own exams: the one with this id, or else the latest. */
export function findExam(store: Store, learner: Learner, id?: string): Promise<ExamRow | undefined> {
  return store
    .selectFrom('exams')
    .selectAll()
    .where((where) => where.and({ ...keyOf(learner), id }))
    .orderBy((row) => row('finishedAt', 'is', null), 'desc')
    .orderBy('startedAt', 'desc')
    .limit(1)
    .executeTakeFirst();
}

export function overdueExams(store: Store, now: number): Promise<ExamRow[]> {
  return store
    .selectFrom('exams')
    .selectAll()
    .where('finishedAt', 'is', null)
    .where('endsAt', '<=', now)
    .execute();
}

export function itemsOf(store: Store, examId: string): Promise<ExamItemRow[]> {
  return store
    .selectFrom('examItems')
    .innerJoin('askings', 'askings.id', 'examItems.askingId')
    .selectAll('askings')
    .select(['position', 'objective', 'given', 'mark'])
    .where('examId', '=', examId)
    .orderBy('position')
    .execute();
}

export async function changeExam(
  store: Store,
  id: string,
  change: Partial<Pick<ExamRow, 'position' | 'finishedAt'>>,
): Promise<void> {
  await store.updateTable('exams').set(change).where('id', '=', id).execute();
}

export async function changeItems(
  store: Store,
  examId: string,
  positions: number[],
  change: Partial<Pick<ItemRow, 'given' | 'mark'>>,
): Promise<void> {
  await store
    .updateTable('examItems')
    .set(change)
    .where('examId', '=', examId)
    .where('position', 'in', positions)
    .execute();
}

/** When each question was last in one of the learner's exams. */
export async function lastExamined(store: Store, learner: Learner): Promise<Map<string, number>> {
  const rows = await store
    .selectFrom('askings')
    .select(({ fn }) => ['questionId', fn.max('askedAt').as('at')])
    .where((where) => where.and({ ...keyOf(learner), source: 'exam' }))
    .groupBy('questionId')
    .execute();
  return new Map(rows.map(({ questionId, at }) => [questionId, at]));
}
