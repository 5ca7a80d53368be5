import { sql } from 'kysely';
import { deleteExpiredState } from '../queries/button-state.ts';
import { BUSY_MS, type Store } from '../store.ts';
import { expireSafetyCopies } from './safety-copies.ts';

/**
 * Deleting overwrites a row in the file, but the write-ahead log still holds it. While another process reads, as a
 * backup does, this gives up at once and leaves it for next time. Waiting would block the whole bot.
 */
export async function truncateWal(store: Store): Promise<void> {
  await store.connection().execute(async (connection) => {
    const pragma = (text: string): Promise<unknown> => sql.raw(`PRAGMA ${text}`).execute(connection);
    await pragma('busy_timeout = 0');
    await pragma('wal_checkpoint(TRUNCATE)').finally(() => pragma(`busy_timeout = ${BUSY_MS}`));
  });
}

/** Deletes expired data, including its traces in the write-ahead log. */
export async function deleteExpiredData(store: Store, dataDir: string, now: number): Promise<void> {
  // First, as it is the one step that needs no room on the disk.
  expireSafetyCopies(dataDir, now);
  await deleteExpiredState(store, now);
  await truncateWal(store);
}
