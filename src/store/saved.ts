import { newKey, type Server, type Store } from './store.ts';

export const SAVED_FOR_DAYS = 7;

export async function save(store: Store, server: Server, value: unknown, now: number): Promise<string> {
  const key = newKey();
  const { platform, serverId } = server;
  const expiresAt = now + SAVED_FOR_DAYS * 86_400_000;
  await store
    .insertInto('saved')
    .values({ key, platform, serverId, value: JSON.stringify(value), expiresAt })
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
