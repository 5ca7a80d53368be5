import type { Server, Store } from '../store.ts';
import { changeLearner, keyOf, type Learner, type LearnerRow } from './learners.ts';

export const ALL_TIME = 'all';

export interface Score {
  userId: string;
  name: string;
  points: number;
}

export async function addPoints(
  store: Store,
  learner: LearnerRow,
  week: string,
  points: number,
): Promise<void> {
  await store
    .insertInto('scores')
    .values([ALL_TIME, week].map((period) => ({ ...keyOf(learner), period, points, listed: learner.listed })))
    .onConflict((conflict) => conflict.doUpdateSet((row) => ({ points: row('points', '+', points) })))
    .execute();
}

export async function setListed(store: Store, learner: Learner, listed: 0 | 1): Promise<void> {
  await changeLearner(store, learner, { listed });
  await store
    .updateTable('scores')
    .set({ listed })
    .where((where) => where.and(keyOf(learner)))
    .execute();
}

export function topScores(store: Store, server: Server, period: string, most: number): Promise<Score[]> {
  const { platform, serverId } = server;
  const top = store
    .selectFrom('scores')
    .select(['userId', 'points'])
    .where((where) => where.and({ platform, serverId, period, listed: 1 }))
    .orderBy('points', 'desc')
    .orderBy('userId')
    .limit(most);
  return store
    .selectFrom(top.as('top'))
    .crossJoin('learners')
    .select(['top.userId', 'name', 'points'])
    .where((where) => where.and({ platform, serverId }))
    .whereRef('learners.userId', '=', 'top.userId')
    .orderBy('points', 'desc')
    .orderBy('top.userId')
    .execute();
}

export async function pointsOf(store: Store, learner: Learner, period: string): Promise<number> {
  const row = await store
    .selectFrom('scores')
    .select('points')
    .where((where) => where.and({ ...keyOf(learner), period }))
    .executeTakeFirst();
  return row?.points ?? 0;
}

/** The rank of a score of `points`. Equal scores share a rank. */
export async function rankOf(store: Store, server: Server, period: string, points: number): Promise<number> {
  const { ahead } = await store
    .selectFrom('scores')
    .select(({ fn }) => fn.countAll<number>().as('ahead'))
    .where((where) => where.and({ platform: server.platform, serverId: server.serverId, period, listed: 1 }))
    .where('points', '>', points)
    .executeTakeFirstOrThrow();
  return ahead + 1;
}
