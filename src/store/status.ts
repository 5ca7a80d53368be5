import { statfsSync, statSync } from 'node:fs';
import { messageOf } from '../base/errors.ts';
import type { Store } from './store.ts';
import { logPath, storePath } from './store-file.ts';

/** With less, the next few writes may fail. */
const LEAST_FREE_BYTES = 1024 * 1024;

export interface StoreStatus {
  /** Why it cannot be relied on just now. */
  trouble?: string;
  bytes: number;
  freeBytes: number;
  /** By platform. */
  postsDue: Record<string, number>;
}

/** The messages in the outbox, and one for each channel whose drill is due and not yet drawn. */
async function postsDue(store: Store, platform: string, now: number): Promise<number> {
  const running = store.selectFrom('schedules').where((where) => where.and({ platform, paused: 0 }));
  const undrawn = await running
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where('checkAt', '<=', now)
    .executeTakeFirstOrThrow();
  const waiting = await store
    .selectFrom('dailyPosts')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where((where) => where.and({ platform, state: 'waiting' }))
    .where('channelId', 'in', running.select('channelId'))
    .executeTakeFirstOrThrow();
  return undrawn.count + waiting.count;
}

/** Never rejects, and writes nothing. */
export async function storeStatus(
  store: Store,
  dataDir: string,
  platforms: string[],
  now: number,
): Promise<StoreStatus> {
  const reading: StoreStatus = { bytes: Number.NaN, freeBytes: Number.NaN, postsDue: {} };
  try {
    const file = storePath(dataDir);
    const { bavail, bsize } = statfsSync(dataDir);
    reading.freeBytes = bavail * bsize;
    reading.bytes = statSync(file).size + (statSync(logPath(file), { throwIfNoEntry: false })?.size ?? 0);
    for (const platform of platforms) reading.postsDue[platform] = await postsDue(store, platform, now);
    if (reading.freeBytes < LEAST_FREE_BYTES)
      reading.trouble = `The disk that holds ${dataDir} is full. Free some space.`;
  } catch (error) {
    reading.trouble = `The store cannot be read: ${messageOf(error)}.`;
  }
  return reading;
}
