import { rmSync } from 'node:fs';
import type Database from 'better-sqlite3';
import { UserError } from '../../base/errors.ts';
import { causeOf, formatOf, isBusy, refuseNewer, withReadOnly } from '../store-file.ts';
import { safetyCopyPath } from './safety-copies.ts';
import { writeSnapshot } from './snapshot.ts';

/** Another process may be backing up and upgrading a large store. */
const TIMEOUT_MS = 600_000;
const RETRY_MS = 20;

export interface Upgraded {
  from: number;
  to: number;
  backup: string;
}

function useWriteAheadLog(database: Database.Database, triesLeft = 250): void {
  try {
    database.pragma('journal_mode = WAL');
  } catch (error) {
    // If two processes make this change at once, SQLite fails one of them without waiting.
    if (!isBusy(error) || triesLeft === 0) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    useWriteAheadLog(database, triesLeft - 1);
  }
}

/** Applies the migrations that the store lacks: all or none, and only once there is a backup. */
export function upgrade(
  database: Database.Database,
  dataDir: string,
  migrations: readonly string[],
): Upgraded | undefined {
  useWriteAheadLog(database);
  const to = migrations.length;
  if (formatOf(database) === to) return undefined;

  let upgraded: Upgraded | undefined;
  const migrate = database.transaction(() => {
    // Read again under the lock, as another process may have been quicker.
    refuseNewer(database, to);
    const from = formatOf(database);
    if (from > 0 && from < to) {
      const backup = safetyCopyPath(dataDir, `before-format-${to}`);
      // The lock keeps writers out, so the backup is of exactly what is migrated.
      withReadOnly(database.name, (source) => writeSnapshot(source, backup));
      upgraded = { from, to, backup };
    }
    for (const migration of migrations.slice(from)) database.exec(migration);
    database.pragma(`user_version = ${to}`);
  });
  database.pragma(`busy_timeout = ${TIMEOUT_MS}`);
  try {
    migrate.immediate();
    return upgraded;
  } catch (error) {
    // Otherwise a service that keeps restarting would fill the disk with backups.
    if (upgraded) rmSync(upgraded.backup);
    throw new UserError(`it could not be brought to format ${to}, and is as it was: ${causeOf(error)}`);
  }
}
