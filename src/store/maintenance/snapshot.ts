import { randomBytes } from 'node:crypto';
import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type Database from 'better-sqlite3';
import { SIDE_FILES, withReadOnly } from '../store-file.ts';
import { type Contents, verifyStore } from './inspect.ts';

/** Waits until a file, or the names in a folder, would outlive a power cut. */
export function syncToDisk(path: string): void {
  const descriptor = openSync(path, 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function removeWithSideFiles(file: string): void {
  for (const ending of ['', ...SIDE_FILES]) rmSync(`${file}${ending}`, { force: true });
}

/** Writes a consistent copy of the store, even while others write to it. `file` appears complete or not at all. */
export function writeSnapshot(source: Database.Database, file: string): Contents {
  const draft = `${file}.${randomBytes(4).toString('hex')}.part`;
  writeFileSync(draft, '', { flag: 'wx', mode: 0o600 });
  try {
    // SQLite's backup API would start again at each write by the bot.
    source.prepare('VACUUM INTO ?').run(draft);
    const contents = withReadOnly(draft, verifyStore);
    syncToDisk(draft);
    renameSync(draft, file);
    syncToDisk(dirname(file));
    return contents;
  } finally {
    removeWithSideFiles(draft);
  }
}
