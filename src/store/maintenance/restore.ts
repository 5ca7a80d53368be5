import {
  chmodSync,
  copyFileSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import Database from 'better-sqlite3';
import { UserError } from '../../base/errors.ts';
import { IN_USE, lockStore } from '../lock.ts';
import {
  causeOf,
  copyOwnership,
  isBusy,
  isDamage,
  isNoDatabase,
  SIDE_FILES,
  storePath,
  withReadOnly,
} from '../store-file.ts';
import { type Contents, verifyStore } from './inspect.ts';
import { safetyCopyPath } from './safety-copies.ts';
import { removeWithSideFiles, syncToDisk } from './snapshot.ts';

export interface Restored extends Contents {
  /** Where the store that was replaced is now, if there was one. */
  kept?: string;
}

/** The store and its log, which holds the last writes if the store was never closed. */
const WHOLE = ['', '-wal'];

/** Works on a copy, so that `file` is not touched, and what is checked is what will be used. */
function copyAndVerify(file: string, draft: string): Contents {
  const source = realpathSync(file);
  for (const ending of WHOLE.filter((each) => existsSync(`${source}${each}`))) {
    copyFileSync(`${source}${ending}`, `${draft}${ending}`);
    chmodSync(`${draft}${ending}`, 0o600);
  }
  try {
    checkpoint(draft);
  } catch (error) {
    throw isNoDatabase(error) ? new UserError('it is not a backup. `shellcoach backup` makes one') : error;
  }
  const contents = withReadOnly(draft, verifyStore);
  syncToDisk(draft);
  return contents;
}

/** Makes one file of a store and its log. SQLite refuses while any other connection is open. */
function checkpoint(file: string): void {
  const database = new Database(file, { timeout: 0 });
  try {
    database.pragma('journal_mode = DELETE');
  } finally {
    database.close();
  }
}

/** Where a link leads, even if the file there is lost. */
function targetOf(path: string): string {
  // `statSync` throws if links form a loop, which `lstatSync` would not notice.
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  if (!lstatSync(path, { throwIfNoEntry: false })) return path;
  return targetOf(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

/** A hard link takes no space, but does not work across disks or on every file system. */
function linkOrCopy(dataDir: string, file: string, twin: string): void {
  try {
    linkSync(file, twin);
  } catch {
    try {
      copyFileSync(file, twin);
    } catch (error) {
      rmSync(twin, { force: true });
      throw error;
    }
    copyOwnership(dataDir, twin);
    syncToDisk(twin);
  }
}

/** Even a damaged store is kept: it may hold what the backup lacks. */
function keep(dataDir: string, store: string): string {
  try {
    checkpoint(store);
  } catch (error) {
    // Some other program has the store open without taking our lock.
    if (isBusy(error)) throw new UserError(IN_USE);
    if (!isDamage(error)) throw error;
  }
  const kept = safetyCopyPath(dataDir, 'replaced');
  for (const ending of WHOLE.filter((each) => existsSync(`${store}${each}`)))
    linkOrCopy(dataDir, `${store}${ending}`, `${kept}${ending}`);
  syncToDisk(dirname(kept));
  return kept;
}

/** Puts a copy of `file` in place of the store. The next start upgrades it, if it is of an older format. */
export function restoreStore(dataDir: string, file: string): Restored {
  let release: (() => void) | undefined;
  let drafts: string[] = [];
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new UserError('there is no such file');
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    release = lockStore(dataDir, 'alone');
    const store = targetOf(storePath(dataDir));
    const [draft, beside] = [safetyCopyPath(dataDir, 'incoming'), `${store}.part`];
    if (resolve(file) === beside) throw new UserError('that name is needed for the restore. Rename the file');
    drafts = [draft, beside];
    const contents = copyAndVerify(file, draft);
    copyOwnership(dataDir, draft);
    rmSync(beside, { force: true });
    linkOrCopy(dataDir, draft, beside);
    const kept = existsSync(store) ? keep(dataDir, store) : undefined;
    // SQLite would apply a stale log to the new file.
    for (const ending of SIDE_FILES) rmSync(`${store}${ending}`, { force: true });
    // In one step, so that a kill at any point leaves a store: the old or the new.
    renameSync(beside, store);
    syncToDisk(dirname(store));
    return { ...contents, kept };
  } catch (error) {
    throw new UserError(`${file} was not restored: ${causeOf(error)}.`);
  } finally {
    for (const draft of drafts) removeWithSideFiles(draft);
    release?.();
  }
}
