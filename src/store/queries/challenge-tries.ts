import type { Selectable, Updateable } from 'kysely';
import type { Schema } from '../schema.ts';
import type { Store } from '../store.ts';
import { keyOf, type Learner } from './learners.ts';

export type TryRow = Selectable<Schema['challengeTries']>;

/** The one opened last comes first. */
export function triesOf(store: Store, learner: Learner): Promise<TryRow[]> {
  return store
    .selectFrom('challengeTries')
    .selectAll()
    .where((where) => where.and(keyOf(learner)))
    .orderBy('startedAt', 'desc')
    .execute();
}

export function findTry(store: Store, learner: Learner, id: string): Promise<TryRow | undefined> {
  return store
    .selectFrom('challengeTries')
    .selectAll()
    .where((where) => where.and({ ...keyOf(learner), id }))
    .executeTakeFirst();
}

/** A challenge that was opened before keeps its data set and its record, and takes the new date. */
export function openTry(store: Store, row: TryRow): Promise<TryRow> {
  return store
    .insertInto('challengeTries')
    .values(row)
    .onConflict((conflict) => conflict.doUpdateSet({ startedAt: row.startedAt }))
    .returningAll()
    .executeTakeFirstOrThrow();
}

export async function changeTry(
  store: Store,
  id: string,
  change: Updateable<Schema['challengeTries']>,
): Promise<void> {
  await store.updateTable('challengeTries').set(change).where('id', '=', id).execute();
}

/** The ids of the challenges that the learner has solved. */
export async function solvedBy(store: Store, learner: Learner): Promise<string[]> {
  const rows = await store
    .selectFrom('challengeTries')
    .select('challengeId')
    .where((where) => where.and(keyOf(learner)))
    .where('solvedAt', 'is not', null)
    .execute();
  return rows.map(({ challengeId }) => challengeId);
}
