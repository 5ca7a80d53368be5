import type { Schema } from '../schema.ts';
import type { Server, Store } from '../store.ts';

export type Schedule = Schema['schedules'];

export interface Channel extends Server {
  channelId: string;
}

/** The columns that name a channel, and nothing else that a caller carries. */
export function channelKey({ platform, serverId, channelId }: Channel): Channel {
  return { platform, serverId, channelId };
}

export function findSchedule(store: Store, channel: Channel): Promise<Schedule | undefined> {
  return store
    .selectFrom('schedules')
    .selectAll()
    .where((where) => where.and(channelKey(channel)))
    .executeTakeFirst();
}

/** Leaves alone a schedule that another server has for the same channel. */
export async function putSchedule(store: Store, schedule: Schedule): Promise<void> {
  await store
    .insertInto('schedules')
    .values(schedule)
    .onConflict((conflict) => conflict.doUpdateSet(schedule).where('serverId', '=', schedule.serverId))
    .execute();
}

export async function changeSchedule(
  store: Store,
  channel: Channel,
  change: Partial<Omit<Schedule, keyof Channel>>,
): Promise<void> {
  await store
    .updateTable('schedules')
    .set(change)
    .where((where) => where.and(channelKey(channel)))
    .execute();
}

export async function removeSchedule(store: Store, channel: Channel): Promise<void> {
  await store
    .deleteFrom('schedules')
    .where((where) => where.and(channelKey(channel)))
    .execute();
}

export function schedulesOf(store: Store, { platform, serverId }: Server): Promise<Schedule[]> {
  return store
    .selectFrom('schedules')
    .selectAll()
    .where((where) => where.and({ platform, serverId }))
    .orderBy('channelId')
    .execute();
}

export function schedulesToCheck(
  store: Store,
  platform: string,
  now: number,
  most: number,
): Promise<Schedule[]> {
  return store
    .selectFrom('schedules')
    .selectAll()
    .where((where) => where.and({ platform, paused: 0 }))
    .where('checkAt', '<=', now)
    .orderBy('checkAt')
    .limit(most)
    .execute();
}
