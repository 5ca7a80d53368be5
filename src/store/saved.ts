import { newKey, type Server, type Store } from './store.ts';

export const SAVED_FOR_DAYS = 7;

/** Anyone in the server may recall it. It goes when the user who caused it erases their data. */
export async function save(
  store: Store,
  owner: Server & { userId?: string },
  value: unknown,
  now: number,
): Promise<string> {
  const key = newKey();
  const { platform, serverId, userId } = owner;
  const expiresAt = now + SAVED_FOR_DAYS * 86_400_000;
  await store
    .insertInto('saved')
    .values({ key, platform, serverId, userId, value: JSON.stringify(value), expiresAt })
    .execute();
  return key;
}

export async function findSaved(store: Store, server: Server, key: string, now: number): Promise<unknown> {
  const row = await store
    .selectFrom('saved')
    .select('value')
    .where((where) => where.and({ key, platform: server.platform, serverId: server.serverId }))
    .where('expiresAt', '>', now)
    .executeTakeFirst();
  return row && JSON.parse(row.value);
}

export async function forgetExpired(store: Store, now: number): Promise<void> {
  await store.deleteFrom('saved').where('expiresAt', '<=', now).execute();
}
