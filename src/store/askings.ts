import type { Schema } from './schema.ts';
import type { Server, Store } from './store.ts';

export type AskingRow = Schema['askings'];

export async function addAskings(store: Store, askings: AskingRow[]): Promise<void> {
  await store.insertInto('askings').values(askings).execute();
}

export async function replaceAsking(store: Store, asking: AskingRow): Promise<void> {
  await store.updateTable('askings').set(asking).where('id', '=', asking.id).execute();
}

export function findAsking(store: Store, server: Server, id: string): Promise<AskingRow | undefined> {
  return store
    .selectFrom('askings')
    .selectAll()
    .where((where) => where.and({ id, platform: server.platform, serverId: server.serverId }))
    .executeTakeFirst();
}
