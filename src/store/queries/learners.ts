import type { Selectable, Updateable } from 'kysely';
import type { Schema } from '../schema.ts';
import type { Server, Store } from '../store.ts';

/** A user in one server. The same person in another server is another learner. */
export interface Learner extends Server {
  userId: string;
  userName?: string;
}

export type LearnerRow = Selectable<Schema['learners']>;

const QUARTER_MS = 900_000;

/** The columns that name a learner, and nothing else that a caller carries. */
export function keyOf({ platform, serverId, userId }: Learner): Omit<Learner, 'userName'> {
  return { platform, serverId, userId };
}

export function findLearner(store: Store, learner: Learner): Promise<LearnerRow | undefined> {
  return store
    .selectFrom('learners')
    .selectAll()
    .where((where) => where.and(keyOf(learner)))
    .executeTakeFirst();
}

/** The zone of a learner who has not given their own: that of the server's daily drill, else UTC. */
export async function zoneOfServer(store: Store, { platform, serverId }: Server): Promise<string> {
  const schedule = await store
    .selectFrom('schedules')
    .select('zone')
    .where((where) => where.and({ platform, serverId }))
    .orderBy('channelId')
    .limit(1)
    .executeTakeFirst();
  return schedule?.zone ?? 'UTC';
}

/** Adds the learner if new, and keeps their name up to date. */
export async function enrol(store: Store, learner: Learner): Promise<LearnerRow> {
  const found = await findLearner(store, learner);
  const name = learner.userName ?? found?.name ?? learner.userId;
  if (found?.name === name) return found;
  return store
    .insertInto('learners')
    .values({ ...keyOf(learner), name, zone: await zoneOfServer(store, learner) })
    .onConflict((conflict) => conflict.doUpdateSet({ name }))
    .returningAll()
    .executeTakeFirstOrThrow();
}

export async function changeLearner(
  store: Store,
  learner: Learner,
  change: Updateable<Schema['learners']>,
): Promise<void> {
  await store
    .updateTable('learners')
    .set(change)
    .where((where) => where.and(keyOf(learner)))
    .execute();
}

export async function addActivity(store: Store, learner: Learner, at: number): Promise<void> {
  await store
    .insertInto('activity')
    .values({ ...keyOf(learner), beganAt: at - (at % QUARTER_MS) })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** Oldest first. */
export async function activityOf(store: Store, learner: Learner): Promise<number[]> {
  const rows = await store
    .selectFrom('activity')
    .select('beganAt')
    .where((where) => where.and(keyOf(learner)))
    .orderBy('beganAt')
    .execute();
  return rows.map(({ beganAt }) => beganAt);
}
