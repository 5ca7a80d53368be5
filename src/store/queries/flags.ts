import type { Schema } from '../schema.ts';
import type { Store } from '../store.ts';

export type Flag = Schema['flags'];

/** A learner has one flag on a question: the latest. */
export async function putFlag(store: Store, flag: Flag): Promise<void> {
  await store.replaceInto('flags').values(flag).execute();
}

/** For the operator, who is not told who flagged. Oldest first. */
export function allFlags(store: Store): Promise<Omit<Flag, 'platform' | 'serverId' | 'userId'>[]> {
  return store
    .selectFrom('flags')
    .select(['questionId', 'revision', 'reason', 'flaggedAt'])
    .orderBy('flaggedAt')
    .execute();
}

/** Returns how many there were. */
export async function clearFlags(store: Store, questionId: string): Promise<number> {
  const result = await store.deleteFrom('flags').where('questionId', '=', questionId).executeTakeFirst();
  return Number(result.numDeletedRows);
}
