import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, openSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../src/base/paths.ts';
import { loadBank } from '../../src/drills/bank/bank.ts';
import { openReference } from '../../src/search/reference.ts';
import { backUpStore } from '../../src/store/maintenance/backup.ts';
import { inspectStore } from '../../src/store/maintenance/inspect.ts';
import { restoreStore } from '../../src/store/maintenance/restore.ts';
import { openStore } from '../../src/store/store.ts';
import { storePath } from '../../src/store/store-file.ts';
import { silent } from '../sandbox/rig.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { botOn, dataDirOf, filesUnder, fixturePath, rowsIn, safetyCopiesIn } from './stores.ts';
import { ANN } from './visited-bot.ts';

const KB = 1024;

/** A real file system of 4 MB for one test. Takes root or sudo. */
function smallDisk() {
  const folder = scratchFolder();
  const asRoot = (...words: string[]) => execFileSync(process.getuid() === 0 ? 'env' : 'sudo', words);
  asRoot('mount', '-t', 'tmpfs', '-o', `size=4m,uid=${process.getuid()},mode=700`, 'shellcoach-test', folder);
  onTestFinished(() => void asRoot('umount', '--lazy', folder));
  const filler = join(folder, 'filler');
  return {
    folder,
    fill(leaving = 0) {
      writeFileSync(`${filler}.spare`, Buffer.alloc(leaving));
      expect(() => appendFileSync(filler, Buffer.alloc(5000 * KB))).toThrow('ENOSPC');
      rmSync(`${filler}.spare`);
    },
    free: () => rmSync(filler),
  };
}

// With room for nothing, for SQLite's index of its log, and for part of the first write.
test.each([0, 36, 100])(
  'a start with %i KB free names the cause, harms nothing, and works later',
  async (room) => {
    const [fresh, old] = [smallDisk(), smallDisk()];
    dataDirOf(1, old.folder);
    for (const disk of [fresh, old]) {
      disk.fill(room * KB);
      expect(() => openStore(disk.folder)).toThrow('the disk is full. Free some space');
      disk.free();
    }
    expect(readFileSync(storePath(old.folder)).equals(readFileSync(fixturePath(1)))).toBe(true);
    expect(safetyCopiesIn(old.folder)).toEqual([]);
    for (const { folder } of [fresh, old]) await openStore(folder).destroy();
    expect([fresh, old].map(({ folder }) => inspectStore(folder).answers)).toEqual([0, 6]);
  },
);

test('as the disk fills, learners and the log are told, no answer is lost, and all goes on with room', async () => {
  const disk = smallDisk();
  let now = Date.parse('2027-01-04T08:00Z');
  const bot = await botOn(disk.folder, { clock: () => now });
  await bot.type('daily set 09:00 UTC');
  const question = await bot.type('quiz');
  disk.fill(300 * KB);
  const said = [];
  for (let user = 0; user < 12; user += 1)
    said.push((await bot.practise({ ...ANN, userId: `u${user}` })).text);
  const acknowledged = said.filter((text) => text.includes('The lesson.')).length;
  expect(acknowledged).toBeGreaterThan(0);
  expect(said.filter((text) => /disk .* is full/.test(text))).toHaveLength(12 - acknowledged);

  const answer = async () => (await bot.click(bot.choiceOf(question, 'yes1'))).text;
  expect(await answer()).toMatch(/disk .* is full/);
  expect(bot.log()).toMatch(/"level":50.*disk .* is full.*"command":"answer"/);
  expect((await bot.status()).store.trouble).toContain('is full');
  expect((await bot.type('leaderboard')).text).toContain('Ann');
  now = Date.parse('2027-01-04T09:00Z');
  await expect(bot.tick()).rejects.toThrow('is full');

  disk.free();
  expect(await answer()).toContain('The lesson.');
  await bot.tick();
  expect([bot.posts.length, (await bot.status()).store.trouble]).toEqual([1, undefined]);

  disk.fill();
  await bot.stop();
  disk.free();
  expect(inspectStore(disk.folder)).toMatchObject({ state: 'sound', answers: acknowledged + 1 });
});

test('a backup or a restore that does not fit leaves what was there, and nothing else', () => {
  const disk = smallDisk();
  const file = join(disk.folder, 'backup.sqlite');
  dataDirOf(2, disk.folder);
  backUpStore(disk.folder, file, false);
  const all = () =>
    filesUnder(disk.folder).map((name) => [
      name,
      name.endsWith('.sqlite') && rowsIn(join(disk.folder, name)),
    ]);
  disk.fill(100 * KB);
  const before = all();
  expect(() => backUpStore(dataDirOf(1), file, true)).toThrow(/No backup was written.*the disk is full/);
  expect(() => restoreStore(disk.folder, fixturePath(1))).toThrow(/not restored: the disk is full/);
  expect(all()).toEqual(before);
});

test('the store can be backed up from a full disk, while the bot runs', async () => {
  const disk = smallDisk();
  await (await botOn(disk.folder)).practise();
  disk.fill();
  expect(backUpStore(disk.folder, join(scratchFolder(), 'rescued'), false).answers).toBe(1);
});

test('the bank, the cards and the search do without their caches, and leave no part of one', async () => {
  const disk = smallDisk();
  disk.fill(100 * KB);
  expect(loadBank({ cacheDir: disk.folder }).questions.size).toBeGreaterThan(100);
  const reference = openReference(disk.folder, Date.now, silent);
  expect(await reference.knowledge()).toBeDefined();
  expect((await reference.cards()).exactly('tar').name).toBe('tar');
  expect(filesUnder(disk.folder)).toEqual(['filler']);
});

test('a log on a full disk loses lines, not the process, and goes on with room', async () => {
  const disk = smallDisk();
  const log = join(disk.folder, 'log');
  const script = `const logger = (await import('./src/base/logger.ts')).createLogger('info', []);
    process.stdin.on('data', (word) => { logger.info(String(word)); console.log('logged'); });`;
  const child = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script], {
    cwd: packagePath(),
    stdio: ['pipe', 'pipe', openSync(log, 'a')],
  });
  const exited = once(child, 'exit');
  const say = (word: string) => child.stdin.write(word) && Promise.race([once(child.stdout, 'data'), exited]);
  disk.fill();
  await say('lost');
  expect(statSync(log).size).toBe(0);
  disk.free();
  await say('kept');
  child.stdin.end();
  expect(await exited).toEqual([0, null]);
  expect(JSON.parse(readFileSync(log, 'utf8')).msg).toBe('kept');
});
