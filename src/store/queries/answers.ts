import type { Insertable, Selectable } from 'kysely';
import type { Schema } from '../schema.ts';
import type { Store } from '../store.ts';

export type AnswerRow = Selectable<Schema['answers']>;

export function findAnswer(store: Store, askingId: string, userId: string): Promise<AnswerRow | undefined> {
  return store
    .selectFrom('answers')
    .selectAll()
    .where((where) => where.and({ askingId, userId }))
    .executeTakeFirst();
}

/** Fails if the learner has already answered this asked question. */
export async function addAnswer(store: Store, answer: Insertable<Schema['answers']>): Promise<void> {
  await store.insertInto('answers').values(answer).execute();
}

/** How many learners gave each answer to an asked question. */
export function votesOn(
  store: Store,
  askingId: string,
): Promise<{ given: string; correct: 0 | 1; count: number }[]> {
  return store
    .selectFrom('answers')
    .select(({ fn }) => ['given', 'correct', fn.countAll<number>().as('count')])
    .where('askingId', '=', askingId)
    .groupBy(['given', 'correct'])
    .execute();
}
