import type { Schema } from './schema.ts';
import type { Server, Store } from './store.ts';

export type Schedule = Schema['schedules'];

export interface Channel extends Server {
  channelId: string;
}

export async function putSchedule(store: Store, schedule: Schedule): Promise<void> {
  const { time, zone, activeSince, pausedBecause } = schedule;
  await store
    .insertInto('schedules')
    .values(schedule)
    .onConflict((conflict) =>
      conflict
        .columns(['platform', 'channelId'])
        .doUpdateSet({ time, zone, activeSince, pausedBecause })
        .where('serverId', '=', schedule.serverId),
    )
    .execute();
}

export async function changeSchedule(
  store: Store,
  { platform, serverId, channelId }: Channel,
  change: Partial<Pick<Schedule, 'activeSince' | 'pausedBecause'>>,
): Promise<void> {
  await store
    .updateTable('schedules')
    .set(change)
    .where((where) => where.and({ platform, serverId, channelId }))
    .execute();
}

/** The schedules of a platform, or of one of its servers, each with the last day that was dealt with. */
export function schedulesOf(
  store: Store,
  filter: { platform: string; serverId?: string },
): Promise<(Schedule & { lastDay: string | null })[]> {
  return store
    .selectFrom('schedules')
    .selectAll()
    .select((query) =>
      query
        .selectFrom('dailyPosts')
        .select('day')
        .whereRef('dailyPosts.platform', '=', 'schedules.platform')
        .whereRef('dailyPosts.channelId', '=', 'schedules.channelId')
        .where('state', 'not in', ['retry', 'refused'])
        .orderBy('day', 'desc')
        .limit(1)
        .as('lastDay'),
    )
    .where((where) => where.and({ platform: filter.platform, serverId: filter.serverId }))
    .orderBy('channelId')
    .execute();
}
