import { DAY_MS } from '../../base/clock.ts';
import { withoutSync } from '../dialect.ts';
import type { Server, Store } from '../store.ts';

export const SAVED_FOR_DAYS = 7;

/** Saves values by key, in one write. They are deleted when their owner erases their data. */
export async function saveButtonState(
  store: Store,
  owner: Server & { userId: string },
  values: ReadonlyMap<string, unknown>,
  now: number,
): Promise<void> {
  const { platform, serverId, userId } = owner;
  const expiresAt = now + SAVED_FOR_DAYS * DAY_MS;
  const rows = [...values].map(([key, value]) => ({
    key,
    platform,
    serverId,
    userId,
    value: JSON.stringify(value),
    expiresAt,
  }));
  // If this write is lost, a button only expires early.
  if (rows.length > 0) await store.executeQuery(withoutSync(store.insertInto('saved').values(rows)));
}

export async function findButtonState(
  store: Store,
  platform: string,
  key: string,
  now: number,
): Promise<{ serverId: string; value: unknown } | undefined> {
  const row = await store
    .selectFrom('saved')
    .select(['serverId', 'value'])
    .where((where) => where.and({ key, platform }))
    .where('expiresAt', '>', now)
    .executeTakeFirst();
  return row && { serverId: row.serverId, value: JSON.parse(row.value) };
}

/** Deletes a user's values whose keys start with `keyPrefix` and a dot. */
export async function deleteButtonState(store: Store, userId: string, keyPrefix: string): Promise<void> {
  await store
    .deleteFrom('saved')
    .where('key', '>', `${keyPrefix}.`)
    .where('key', '<', `${keyPrefix}/`)
    .where('userId', '=', userId)
    .execute();
}

/** Handled events are in the same table, and go too. */
export async function deleteExpiredState(store: Store, now: number): Promise<void> {
  await store.deleteFrom('saved').where('expiresAt', '<=', now).execute();
}
