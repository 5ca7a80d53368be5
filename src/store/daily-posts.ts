import type { Channel } from './schedules.ts';
import type { Schema } from './schema.ts';
import type { Store } from './store.ts';

type DailyPost = Schema['dailyPosts'];
export type PostKey = Pick<DailyPost, 'platform' | 'channelId' | 'day'>;

export function findPost(store: Store, key: PostKey): Promise<DailyPost | undefined> {
  return store
    .selectFrom('dailyPosts')
    .selectAll()
    .where((where) => where.and(key))
    .executeTakeFirst();
}

/** Takes the right to send a day's post. Of any number of processes that try, one gets it. */
export async function claimPost(store: Store, key: PostKey, askingId: string, now: number): Promise<boolean> {
  const claim = { askingId, state: 'sending', triedAt: now } as const;
  const result = await store
    .insertInto('dailyPosts')
    .values({ ...key, ...claim })
    .onConflict((conflict) =>
      conflict
        .columns(['platform', 'channelId', 'day'])
        .doUpdateSet(claim)
        .where('state', 'in', ['retry', 'refused']),
    )
    .executeTakeFirst();
  return result.numInsertedOrUpdatedRows === 1n;
}

export async function settlePost(store: Store, key: PostKey, state: DailyPost['state']): Promise<void> {
  await store
    .updateTable('dailyPosts')
    .set({ state })
    .where((where) => where.and(key))
    .execute();
}

/** When each question was last posted in this channel. */
export async function lastPostedIn(store: Store, channel: Channel): Promise<Map<string, number>> {
  const rows = await store
    .selectFrom('dailyPosts')
    .innerJoin('askings', 'askings.id', 'dailyPosts.askingId')
    .select(({ fn }) => ['questionId', fn.max('askedAt').as('at')])
    .where('dailyPosts.platform', '=', channel.platform)
    .where('channelId', '=', channel.channelId)
    .where('state', 'not in', ['retry', 'refused'])
    .groupBy('questionId')
    .execute();
  return new Map(rows.map(({ questionId, at }) => [questionId, at]));
}
