import { chownSync, existsSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { isDiskFull, messageOf, UserError } from '../base/errors.ts';
import { MIGRATIONS } from './maintenance/migrations.ts';

/** What SQLite may keep beside a file, by the ending that it adds to the name. */
export const SIDE_FILES = ['-wal', '-shm', '-journal'];

export function storePath(dataDir: string): string {
  return join(dataDir, 'store.sqlite');
}

/** The write-ahead log of a file that exists. If that is a link, SQLite keeps the log beside its target. */
export function logPath(file: string): string {
  return `${realpathSync(file)}-wal`;
}

/** Gives files to the data folder's owner, so that a command run with sudo does not lock the bot out. */
export function copyOwnership(dataDir: string, path: string): void {
  const { uid, gid } = statSync(dataDir);
  if (process.getuid?.() === 0 && statSync(path).uid !== uid) chownSync(path, uid, gid);
}

export function formatOf(database: Database.Database): number {
  return Number(database.pragma('user_version', { simple: true }));
}

export function refuseNewer(database: Database.Database, newest = MIGRATIONS.length): void {
  const format = formatOf(database);
  if (format <= newest) return;
  throw new UserError(
    `it is of format ${format} and this release knows up to ${newest}; upgrade Shellcoach, or restore an older backup`,
  );
}

/** Runs `read` on a connection that changes no byte of the file, nor of a log that a crash left. */
export function withReadOnly<T>(file: string, read: (database: Database.Database) => T): T {
  // A writable connection would checkpoint a leftover log as it closes. A read-only one cannot remove the empty log
  // that it creates.
  const database = new Database(file, { readonly: existsSync(logPath(file)), fileMustExist: true });
  try {
    return read(database);
  } finally {
    database.close();
  }
}

const hasCode = (error: unknown, code: RegExp): boolean =>
  error instanceof Database.SqliteError && code.test(error.code);

export const isBusy = (error: unknown): boolean => hasCode(error, /^SQLITE_BUSY/);
export const isDamage = (error: unknown): boolean => hasCode(error, /^SQLITE_(?:CORRUPT|NOTADB)/);
export const isNoDatabase = (error: unknown): boolean => hasCode(error, /^SQLITE_NOTADB/);

/** What went wrong, as the end of a sentence. */
export function causeOf(error: unknown): string {
  if (isDiskFull(error)) return 'the disk is full. Free some space, and try again';
  return isDamage(error) ? `it is damaged (${messageOf(error)})` : messageOf(error);
}

export function cannotOpenError(file: string, error: unknown): UserError {
  const known = error instanceof UserError || isDiskFull(error);
  const fix = isDamage(error)
    ? ' `shellcoach restore FILE` puts a backup in its place.'
    : ' SHELLCOACH_DATA_DIR sets its folder.';
  return new UserError(`The store ${file} cannot be opened: ${causeOf(error)}.${known ? '' : fix}`);
}
