import type { Schema } from '../schema.ts';
import type { Server, Store } from '../store.ts';

export type AskedQuestionRow = Schema['askings'];

export async function addAskedQuestions(store: Store, askings: AskedQuestionRow[]): Promise<void> {
  await store.insertInto('askings').values(askings).execute();
}

export async function replaceAskedQuestion(store: Store, asking: AskedQuestionRow): Promise<void> {
  await store.updateTable('askings').set(asking).where('id', '=', asking.id).execute();
}

export function findAskedQuestion(
  store: Store,
  server: Server,
  id: string,
): Promise<AskedQuestionRow | undefined> {
  return store
    .selectFrom('askings')
    .selectAll()
    .where((where) => where.and({ id, platform: server.platform, serverId: server.serverId }))
    .executeTakeFirst();
}
