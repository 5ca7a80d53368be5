import { sql } from 'kysely';
import { truncateWal } from '../maintenance/retention.ts';
import type { Schema } from '../schema.ts';
import type { Store } from '../store.ts';
import { keyOf, type Learner } from './learners.ts';

type PersonalTable = {
  [Table in keyof Schema]: 'userId' extends keyof Schema[Table] ? Table : never;
}[keyof Schema];

/**
 * Every table that names a user, so that a new one cannot be forgotten. An export leaves out the columns
 * listed, which say nothing of the user and would give answers away.
 */
const PERSONAL: { [Table in PersonalTable]: (keyof Schema[Table])[] } = {
  learners: [],
  activity: [],
  scores: [],
  askings: ['choiceOrder', 'revision'],
  answers: [],
  reviews: [],
  flags: ['revision'],
  exams: [],
  examItems: [],
  challengeTries: ['seed'],
  saved: ['key'],
};
const TABLES = Object.keys(PERSONAL) as PersonalTable[];

/** All that one server's rows say of a user, by table. */
export async function personalData(store: Store, learner: Learner): Promise<Record<string, object[]>> {
  const key = keyOf(learner);
  const data: Record<string, object[]> = {};
  for (const table of TABLES) {
    const omitted = new Set<string>([...Object.keys(key), ...PERSONAL[table]]);
    const rows = await store
      .selectFrom(table)
      .selectAll()
      .where((where) => where.and(key))
      .execute();
    data[table] = rows.map((row) =>
      Object.fromEntries(Object.entries(row).filter(([name]) => !omitted.has(name))),
    );
  }
  return data;
}

export async function erasePersonalData(store: Store, learner: Learner): Promise<void> {
  await store.transaction().execute(async (transaction) => {
    await sql`PRAGMA defer_foreign_keys = ON`.execute(transaction);
    for (const table of TABLES) {
      await transaction
        .deleteFrom(table)
        .where((where) => where.and(keyOf(learner)))
        .execute();
    }
  });
  await truncateWal(store);
}
