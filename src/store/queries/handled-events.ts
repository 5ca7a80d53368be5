import { DAY_MS } from '../../base/clock.ts';
import type { Server, Store } from '../store.ts';

const KEPT_MS = 7 * DAY_MS;

/** Records that an event was handled. False if it had been already, by any process. */
export async function claimEvent(store: Store, server: Server, id: string, now: number): Promise<boolean> {
  const { platform, serverId } = server;
  const key = `event ${platform} ${serverId} ${id}`;
  const { numInsertedOrUpdatedRows } = await store
    .insertInto('saved')
    .values({ key, platform, serverId, value: 'null', expiresAt: now + KEPT_MS })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirstOrThrow();
  return numInsertedOrUpdatedRows === 1n;
}
