import { join } from 'node:path';
import Database from 'better-sqlite3';
import { UserError } from '../base/errors.ts';
import { copyOwnership, isBusy } from './store-file.ts';

const WAIT_MS = { shared: 1000, alone: 0 };

export const IN_USE = 'a bot, or another program, has the store open. Stop it first';

/**
 * Held `shared` by whoever has the store open, and `alone` by a restore. Returns what releases it.
 * It is SQLite's lock on an empty file, so it ends with its process, and works across containers.
 */
export function lockStore(dataDir: string, how: 'shared' | 'alone'): () => void {
  const lock = new Database(join(dataDir, 'store.lock'), { timeout: WAIT_MS[how] });
  try {
    copyOwnership(dataDir, lock.name);
    lock.exec(
      how === 'shared'
        ? 'BEGIN; SELECT 1 FROM sqlite_schema'
        : 'PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE',
    );
    return () => void lock.close();
  } catch (error) {
    lock.close();
    if (!isBusy(error)) throw error;
    throw new UserError(how === 'shared' ? 'it is being restored. Try again when that is done' : IN_USE);
  }
}
