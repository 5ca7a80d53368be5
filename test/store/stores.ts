import { copyFileSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { packagePath } from '../../src/base/paths.ts';
import { storePath, withReadOnly } from '../../src/store/store-file.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { visitedBot } from './visited-bot.ts';

export const fixturePath = (format: number, ending = 'sqlite') =>
  packagePath('test/store/fixtures', `format-${format}.${ending}`);

/** A data folder with a copy of the fixture of that format. */
export function dataDirOf(format: number, folder = scratchFolder()) {
  copyFileSync(fixturePath(format), storePath(folder));
  return folder;
}

/** Every row of a store, by table. */
export function rowsIn(file: string) {
  return withReadOnly(file, (database) => {
    const tables = database.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
    return Object.fromEntries(tables.map((name) => [name, database.prepare(`SELECT * FROM ${name}`).all()]));
  });
}

/** The paths, within a folder, of all its files. */
export function filesUnder(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();
}

export const filesHolding = (folder: string, text: string) =>
  filesUnder(folder).filter((name) => readFileSync(join(folder, name)).includes(text));

export const safetyCopiesIn = (dataDir: string) =>
  filesUnder(dataDir)
    .filter((name) => name.startsWith('safety-copies/'))
    .map((name) => join(dataDir, name));

/** A bot that stops with the test, if not before. */
export async function botOn(...args: Parameters<typeof visitedBot>) {
  const bot = await visitedBot(...args);
  let stopped: Promise<void> | undefined;
  const stop = () => {
    stopped ??= bot.stop();
    return stopped;
  };
  onTestFinished(stop);
  return { ...bot, stop };
}
