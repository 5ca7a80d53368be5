import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DAY_MS } from '../../../src/base/clock.ts';
import { packagePath } from '../../../src/base/paths.ts';
import { backUpStore } from '../../../src/store/maintenance/backup.ts';
import { inspectStore } from '../../../src/store/maintenance/inspect.ts';
import { MIGRATIONS } from '../../../src/store/maintenance/migrations.ts';
import { deleteExpiredData } from '../../../src/store/maintenance/retention.ts';
import { openStore } from '../../../src/store/store.ts';
import { storePath } from '../../../src/store/store-file.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { botOn, dataDirOf, fixturePath, rowsIn, safetyCopiesIn } from '../stores.ts';

const NEWEST = MIGRATIONS.length;
const rowsOfFixture = (format: number) => rowsIn(storePath(dataDirOf(format)));

// For a format that has no fixture yet, run fixtures/record.ts.
describe.each(MIGRATIONS.map((_, at) => at + 1))('a store of format %i', (format) => {
  const recorded = () => JSON.parse(readFileSync(fixturePath(format, 'json'), 'utf8'));

  test('has a fixture with rows in every table, and its migration was not edited since', () => {
    expect(
      createHash('sha256')
        .update(MIGRATIONS[format - 1])
        .digest('hex'),
    ).toBe(recorded().migration);
    expect(inspectStore(dataDirOf(format))).toMatchObject({ state: 'sound', format });
    expect(Object.entries(rowsOfFixture(format)).filter(([, rows]) => rows.length === 0)).toEqual([]);
  });

  test('opens whole', async () => {
    const dataDir = dataDirOf(format);
    await openStore(dataDir).destroy();
    expect(inspectStore(dataDir)).toMatchObject({ state: 'sound', format: NEWEST });
    expect(rowsIn(storePath(dataDir))).toMatchObject(rowsOfFixture(format));
  });

  test('still serves the buttons that were posted from it, and posts its next drill', async () => {
    let { now, buttons } = recorded();
    const bot = await botOn(dataDirOf(format), { clock: () => now });
    for (const { says, who, ...button } of buttons)
      expect((await bot.click(button, who)).text).toContain(says);
    expect((await bot.type('leaderboard')).text).toContain('Zoë 🐧');
    await bot.tick();
    expect(bot.posts).toHaveLength(0);
    now += DAY_MS;
    await bot.tick();
    expect(bot.posts).toHaveLength(1);
  });
});

test('an upgrade leaves a private backup of the old store, which goes after 14 days', async () => {
  const dataDir = dataDirOf(1);
  const store = openStore(dataDir);
  onTestFinished(() => store.destroy());
  const [backup, ...others] = safetyCopiesIn(dataDir);
  expect([rowsIn(backup), statSync(backup).mode & 0o777, others]).toEqual([rowsOfFixture(1), 0o600, []]);

  const operators = join(dataDir, 'safety-copies', 'mine.sqlite');
  writeFileSync(operators, '');
  await deleteExpiredData(store, dataDir, Date.now() + 13 * DAY_MS);
  expect(safetyCopiesIn(dataDir)).toEqual([operators, backup]);
  await deleteExpiredData(store, dataDir, Date.now() + 14 * DAY_MS);
  expect(safetyCopiesIn(dataDir)).toEqual([operators]);
});

test('a new store is private, and neither it nor a current one is backed up', async () => {
  const dataDir = scratchFolder();
  for (const _ of ['new', 'current']) await openStore(dataDir).destroy();
  expect([statSync(storePath(dataDir)).mode & 0o777, safetyCopiesIn(dataDir)]).toEqual([0o600, []]);
});

test('a migration that fails undoes those before it, and leaves no backup to pile up', () => {
  const dataDir = dataDirOf(1);
  const migrations = [...MIGRATIONS, 'DELETE FROM answers', 'DROP TABLE missing'];
  expect(() => openStore(dataDir, { migrations })).toThrow('is as it was: no such table: missing');
  expect(readFileSync(storePath(dataDir)).equals(readFileSync(fixturePath(1)))).toBe(true);
  expect(safetyCopiesIn(dataDir)).toEqual([]);
});

test('two processes that both find an old store upgrade it once, after one backup', async () => {
  const dataDir = dataDirOf(1);
  const holder = new Database(storePath(dataDir)).exec('BEGIN IMMEDIATE');
  const script = `const { openStore } = await import('./src/store/store.ts');
    console.log('opening');
    await openStore(process.argv[1]).destroy();`;
  const children = [1, 2].map(() =>
    spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script, dataDir], {
      cwd: packagePath(),
      stdio: ['ignore', 'pipe', 'inherit'],
    }),
  );
  const exits = children.map(async (child) => (await once(child, 'exit'))[0]);
  await Promise.all(children.map(({ stdout }) => once(stdout, 'data')));
  holder.close();
  expect(await Promise.all(exits)).toEqual([0, 0]);
  expect(safetyCopiesIn(dataDir).map(rowsIn)).toEqual([rowsOfFixture(1)]);
  expect(inspectStore(dataDir)).toMatchObject({ format: NEWEST });
});

test.each([
  ['closed', ['']],
  ['left by a crash, with its new format only in the log', ['', '-wal']],
])('a store of a later release, %s, is refused and keeps every byte', (_, endings) => {
  const [source, dataDir] = [storePath(dataDirOf(NEWEST)), scratchFolder()];
  const later = new Database(source).exec('PRAGMA user_version = 99');
  if (endings.length === 1) later.close();
  for (const ending of endings) copyFileSync(source + ending, storePath(dataDir) + ending);
  later.close();
  const bytes = () => endings.map((ending) => readFileSync(storePath(dataDir) + ending, 'base64'));
  const before = bytes();
  for (const use of [openStore, inspectStore, () => backUpStore(dataDir, join(dataDir, 'copy'), false)])
    expect(() => use(dataDir)).toThrow(/format 99.*upgrade Shellcoach/);
  expect(bytes()).toEqual(before);
});
