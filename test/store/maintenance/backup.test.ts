import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { lockStore } from '../../../src/store/lock.ts';
import { backUpStore } from '../../../src/store/maintenance/backup.ts';
import { restoreStore } from '../../../src/store/maintenance/restore.ts';
import { openStore } from '../../../src/store/store.ts';
import { storePath } from '../../../src/store/store-file.ts';
import { shellcoach } from '../../executable.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { botOn, dataDirOf, filesUnder, fixturePath, rowsIn, safetyCopiesIn } from '../stores.ts';
import { ANN } from '../visited-bot.ts';

const GOOD = readFileSync(fixturePath(2));
const sum = (rows, column) => rows.reduce((total, row) => total + row[column], 0);

function fileOf(bytes: string | Buffer) {
  const file = join(scratchFolder(), 'copy.sqlite');
  writeFileSync(file, bytes);
  return file;
}

function changed(statement: string) {
  const file = fileOf(GOOD);
  new Database(file).exec(statement).close();
  return file;
}

test('a backup taken while learners answer is of one moment, and a bot goes on from it', async () => {
  const cwd = scratchFolder();
  const file = join(scratchFolder(), "Zoë's backup.sqlite");
  const bot = await botOn(cwd);
  let acknowledged = 0;
  const answerOne = async () => {
    const verdict = await bot.practise({ ...ANN, userId: `user${acknowledged}` });
    expect(verdict.text).toContain('The lesson.');
    acknowledged += 1;
  };
  await answerOne();
  const open = await bot.type('quiz');
  let backingUp = true;
  const backup = shellcoach(['backup', file], { cwd }).finally(() => {
    backingUp = false;
  });
  while (backingUp) await answerOne().then(() => setImmediate());
  await answerOne();

  const rows = rowsIn(file);
  expect(await backup).toMatchObject({ status: 0, stdout: expect.stringContaining('verified') });
  expect([statSync(file).mode & 0o777, filesUnder(join(file, '..')).length]).toEqual([0o600, 1]);
  expect(rows.answers.length).toBeGreaterThan(1);
  expect(rows.answers.length).toBeLessThan(acknowledged);
  expect(sum(rows.reviews, 'tries')).toBe(rows.answers.length);
  expect(
    sum(
      rows.scores.filter(({ period }) => period === 'all'),
      'points',
    ),
  ).toBe(sum(rows.answers, 'points'));

  const refused = await shellcoach(['restore', file], { cwd });
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('Stop it first') });
  await answerOne();
  await bot.stop();

  const restored = await shellcoach(['restore', file], { cwd });
  const [kept] = safetyCopiesIn(cwd);
  expect(restored).toMatchObject({ status: 0, stdout: expect.stringContaining(kept) });
  expect(rowsIn(kept).answers).toHaveLength(acknowledged);
  expect(rowsIn(storePath(cwd))).toEqual(rows);
  const again = await botOn(cwd);
  expect((await again.click(again.choiceOf(open, 'yes1'))).text).toContain('The lesson.');
});

describe('backup', () => {
  test('with no store says so, and makes none', () => {
    const dataDir = scratchFolder();
    expect(() => backUpStore(dataDir, join(dataDir, 'copy'), false)).toThrow('There is no store at');
    expect(filesUnder(dataDir)).toEqual([]);
  });

  test('replaces a file only when told to, and does not upgrade the store', () => {
    const [dataDir, file] = [dataDirOf(1), fileOf('notes')];
    expect(() => backUpStore(dataDir, file, false)).toThrow('add --force');
    expect(readFileSync(file, 'utf8')).toBe('notes');
    expect(backUpStore(dataDir, file, true)).toEqual({ format: 1, learners: 3, answers: 6 });
    expect(readFileSync(storePath(dataDir)).equals(readFileSync(fixturePath(1)))).toBe(true);
  });

  test.each([
    ['store.sqlite', "the bot's own files"],
    ['store.sqlite-wal', "the bot's own files"],
    ['alias/store.sqlite', "the bot's own files"],
    ['link', 'not a plain file'],
    ['folder', 'it is a folder'],
    ['notes', 'notes-journal for a part of it'],
    ['missing/copy', 'there is no folder'],
  ])('to %s is refused, even by force', (name, cause) => {
    const dataDir = dataDirOf(2);
    symlinkSync(dataDir, join(dataDir, 'alias'));
    symlinkSync(storePath(dataDir), join(dataDir, 'link'));
    mkdirSync(join(dataDir, 'folder'));
    writeFileSync(join(dataDir, 'notes-journal'), '');
    expect(() => backUpStore(dataDir, join(dataDir, name), true)).toThrow(cause);
    expect(readFileSync(storePath(dataDir)).equals(GOOD)).toBe(true);
  });

  test('of a damaged store does not replace the last good one', () => {
    const [dataDir, file] = [scratchFolder(), fileOf(GOOD)];
    writeFileSync(storePath(dataDir), Buffer.from(GOOD).fill(7, 40_000, 60_000));
    expect(() => backUpStore(dataDir, file, true)).toThrow(/store.sqlite cannot be opened: it is damaged/);
    expect([readFileSync(file).equals(GOOD), filesUnder(join(file, '..'))]).toEqual([true, ['copy.sqlite']]);
  });
});

describe('restore', () => {
  test.each([
    ['text', () => fileOf('These are notes, and no database at all.'), 'it is not a backup'],
    ['an empty file', () => fileOf(''), 'not a Shellcoach store'],
    ['half a file', () => fileOf(GOOD.subarray(0, GOOD.length / 2)), 'it is damaged'],
    ['a file with spoilt pages', () => fileOf(Buffer.from(GOOD).fill(7, 40_000, 60_000)), 'it is damaged'],
    ['another database', () => changed('DROP TABLE scores'), 'not a Shellcoach store'],
    ['a later release’s', () => changed('PRAGMA user_version = 99'), 'upgrade Shellcoach'],
    ['nothing', () => join(scratchFolder(), 'missing'), 'no such file'],
  ])('of %s is refused, and changes nothing', (_, make, cause) => {
    const dataDir = dataDirOf(2);
    expect(() => restoreStore(dataDir, make())).toThrow(cause);
    expect([readFileSync(storePath(dataDir)).equals(GOOD), safetyCopiesIn(dataDir)]).toEqual([true, []]);
  });

  test('is not undone by the log of a bot that was killed, whose last writes are kept aside', async () => {
    const [source, dataDir] = [fileOf(GOOD), scratchFolder()];
    const killed = new Database(source).exec("UPDATE learners SET name = 'only in the log'");
    for (const ending of ['', '-wal', '-shm']) copyFileSync(source + ending, storePath(dataDir) + ending);
    killed.close();
    const { kept } = restoreStore(dataDir, fixturePath(2));
    await openStore(dataDir).destroy();
    expect(rowsIn(storePath(dataDir))).toEqual(rowsIn(fileOf(GOOD)));
    expect(rowsIn(kept).learners[0].name).toBe('only in the log');
  });

  test('takes the place of a damaged store, which is kept as it was', () => {
    const [dataDir, damaged] = [scratchFolder(), Buffer.from(GOOD).fill(7, 0, 200)];
    writeFileSync(storePath(dataDir), damaged);
    expect(() => openStore(dataDir)).toThrow(/it is damaged.*shellcoach restore/);
    expect(readFileSync(restoreStore(dataDir, fixturePath(2)).kept).equals(damaged)).toBe(true);
    expect(rowsIn(storePath(dataDir)).answers).toHaveLength(6);
  });

  test.each([true, false])('goes to where a linked store leads (its file is there: %s)', (there) => {
    const [dataDir, elsewhere] = [scratchFolder(), there ? dataDirOf(2) : scratchFolder()];
    symlinkSync(storePath(elsewhere), storePath(dataDir));
    const { kept } = restoreStore(dataDir, fixturePath(1));
    expect(readlinkSync(storePath(dataDir))).toBe(storePath(elsewhere));
    expect(filesUnder(elsewhere)).toEqual(['store.sqlite']);
    expect(rowsIn(storePath(elsewhere))).toEqual(rowsIn(storePath(dataDirOf(1))));
    expect(safetyCopiesIn(dataDir)).toEqual(there ? [kept] : []);
    expect(kept && rowsIn(kept)).toEqual(there ? rowsIn(fileOf(GOOD)) : undefined);
  });

  test('that is killed just before the new store gets its name leaves the old, and can be done again', async () => {
    const [cwd, killer] = [dataDirOf(2), join(scratchFolder(), 'killer.cjs')];
    writeFileSync(
      killer,
      `const fs = require('node:fs');
      const rename = fs.renameSync;
      fs.renameSync = (from, to) => to.endsWith('/store.sqlite') ? process.kill(process.pid, 9) : rename(from, to);`,
    );
    const env = { NODE_OPTIONS: `--require "${killer}"` };
    expect((await shellcoach(['restore', fixturePath(1)], { cwd, env })).status).toBeNull();
    expect(rowsIn(storePath(cwd))).toEqual(rowsIn(fileOf(GOOD)));
    expect(restoreStore(cwd, fixturePath(1)).format).toBe(1);
    expect(existsSync(`${storePath(cwd)}.part`)).toBe(false);
  });

  test('works on a new machine, from an older format', async () => {
    const dataDir = join(scratchFolder(), 'new');
    expect(restoreStore(dataDir, fixturePath(1))).toEqual({ format: 1, learners: 3, answers: 6 });
    expect((await (await botOn(dataDir)).type('run-in')).text).toContain('every channel');
    expect(existsSync(`${fixturePath(1)}-shm`)).toBe(false);
  });

  test('is refused while a program that knows nothing of the lock has the store open', () => {
    const dataDir = dataDirOf(2);
    const other = new Database(storePath(dataDir)).exec('SELECT 1 FROM learners');
    onTestFinished(() => void other.close());
    expect(() => restoreStore(dataDir, fixturePath(1))).toThrow('has the store open');
    expect(safetyCopiesIn(dataDir)).toEqual([]);
  });

  test('keeps a bot from starting meanwhile', () => {
    const dataDir = dataDirOf(2);
    onTestFinished(lockStore(dataDir, 'alone'));
    expect(() => openStore(dataDir)).toThrow('it is being restored');
  });
});
