import { existsSync } from 'node:fs';
import Database from 'better-sqlite3';
import { UserError } from '../../base/errors.ts';
import { count } from '../../base/wording.ts';
import { cannotOpenError, formatOf, refuseNewer, storePath, withReadOnly } from '../store-file.ts';
import { MIGRATIONS } from './migrations.ts';

export interface Contents {
  format: number;
  learners: number;
  answers: number;
}

export const summaryOf = ({ learners, answers }: Contents): string =>
  `${count(learners, 'learner')} and ${count(answers, 'answer')}`;

const TABLES = "SELECT name FROM sqlite_schema WHERE type = 'table'";
const tablesOf = (database: Database.Database): unknown[] => database.prepare(TABLES).pluck().all();

function tablesOfFormat(format: number): unknown[] {
  const model = new Database(':memory:').exec(MIGRATIONS.slice(0, format).join(';'));
  const tables = tablesOf(model);
  model.close();
  return tables;
}

const damage = (finding: string): Error =>
  new Database.SqliteError(finding.replace(/^\*.*\n/, '').replace(/\n.*/s, ''), 'SQLITE_CORRUPT');

/** Reads all of a store, and throws unless it is sound and this release can open it. */
export function verifyStore(database: Database.Database): Contents {
  refuseNewer(database);
  const format = formatOf(database);
  const tables = tablesOf(database);
  if (format < 1 || tablesOfFormat(format).some((table) => !tables.includes(table)))
    throw new UserError('it is not a Shellcoach store');
  const finding = String(database.pragma('integrity_check(1)', { simple: true }));
  if (finding !== 'ok') throw damage(finding);
  const rows = (table: string): number =>
    Number(database.prepare(`SELECT count(*) FROM ${table}`).pluck().get());
  return { format, learners: rows('learners'), answers: rows('answers') };
}

/** Checks a store without creating or upgrading it. Throws a UserError, with the fix, if it cannot be used. */
export function inspectStore(dataDir: string): { state: 'none' } | ({ state: 'sound' } & Contents) {
  const file = storePath(dataDir);
  if (!existsSync(file)) return { state: 'none' };
  try {
    // A first start that failed may have left an empty file.
    return withReadOnly(file, (database) =>
      tablesOf(database).length === 0 ? { state: 'none' } : { state: 'sound', ...verifyStore(database) },
    );
  } catch (error) {
    throw cannotOpenError(file, error);
  }
}
