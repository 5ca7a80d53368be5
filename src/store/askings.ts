import type { Insertable } from 'kysely';
import type { Schema } from './schema.ts';
import type { Server, Store } from './store.ts';

export type AskingRow = Schema['askings'];

export async function addAsking(store: Store, asking: AskingRow): Promise<void> {
  await store.insertInto('askings').values(asking).execute();
}

export function findAsking(store: Store, server: Server, id: string): Promise<AskingRow | undefined> {
  return store
    .selectFrom('askings')
    .selectAll()
    .where((where) => where.and({ id, platform: server.platform, serverId: server.serverId }))
    .executeTakeFirst();
}

/** When each question was last put to this learner. */
export async function lastAskedOf(
  store: Store,
  server: Server,
  userId: string,
): Promise<Map<string, number>> {
  const rows = await store
    .selectFrom('askings')
    .select(({ fn }) => ['questionId', fn.max('askedAt').as('at')])
    .where((where) => where.and({ platform: server.platform, serverId: server.serverId, userId }))
    .groupBy('questionId')
    .execute();
  return new Map(rows.map(({ questionId, at }) => [questionId, at]));
}

/** Stores the learner's first answer to an asking and no later one. Returns the one that counts. */
export async function addAnswer(
  store: Store,
  answer: Insertable<Schema['answers']>,
): Promise<{ given: string; first: boolean }> {
  const added = await store
    .insertInto('answers')
    .values(answer)
    .onConflict((conflict) => conflict.columns(['askingId', 'userId']).doNothing())
    .executeTakeFirst();
  const { given } = await store
    .selectFrom('answers')
    .select('given')
    .where((where) => where.and({ askingId: answer.askingId, userId: answer.userId }))
    .executeTakeFirstOrThrow();
  return { given, first: added.numInsertedOrUpdatedRows === 1n };
}
