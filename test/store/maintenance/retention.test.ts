import Database from 'better-sqlite3';
import { sql } from 'kysely';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DAY_MS } from '../../../src/base/clock.ts';
import { deleteExpiredData } from '../../../src/store/maintenance/retention.ts';
import { openStore } from '../../../src/store/store.ts';
import { storePath } from '../../../src/store/store-file.ts';
import { ownRedis } from '../../sandbox/rig.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { botOn, filesHolding, filesUnder } from '../stores.ts';

// The output does not stand in the code, so that each is looked for by itself.
const CODE = 'for n in $(seq 200); do echo mark-of-code-$((6*7))-mark; done';
const MARKS = ['mark-of-code', '42-mark'];

/** Sweeps as the bot's timer does, without closing the store, which would empty its log anyway. */
function sweeper(dataDir: string) {
  const store = openStore(dataDir);
  onTestFinished(() => store.destroy());
  return { store, sweepAt: (now: number) => deleteExpiredData(store, dataDir, now) };
}

test('a snippet and its output are in no file after 7 days, in no log, and in Redis for minutes', async () => {
  const [dataDir, temporary, { url, redis }] = [scratchFolder(), scratchFolder(), await ownRedis()];
  vi.stubEnv('TMPDIR', temporary);
  onTestFinished(() => void vi.unstubAllEnvs());
  let now = Date.now();
  const bot = await botOn(dataDir, { clock: () => now, env: { REDIS_URL: url } });
  const run = await bot.type(`run ${CODE}`);
  expect(run.text).toContain('42-mark');
  await bot.type(`explain ${CODE}`);
  await bot.type(`challenge answer:${CODE}`);

  async function lifeInRedis() {
    const lives = [];
    for (const key of await redis.keys('*')) {
      const read = { stream: () => redis.xrange(key, '-', '+'), hash: () => redis.hgetall(key) };
      const held = JSON.stringify((await read[await redis.type(key)]?.()) ?? '');
      if (MARKS.some((mark) => held.includes(mark))) lives.push(await redis.ttl(key));
    }
    return lives;
  }
  await expect.poll(async () => (await lifeInRedis()).map((ttl) => ttl > 0 && ttl <= 300)).toEqual([true]);

  const { sweepAt } = sweeper(dataDir);
  await sweepAt(now + 7 * DAY_MS - 1);
  expect(filesHolding(dataDir, 'mark-of-code')).toEqual(['store.sqlite']);
  now += 7 * DAY_MS;
  await sweepAt(now);
  expect(MARKS.flatMap((mark) => filesHolding(dataDir, mark))).toEqual([]);
  expect((await bot.click(bot.buttonOf(run, 'Explain'))).text).not.toContain('mark-of-code');
  expect(filesUnder(temporary)).toEqual([]);
  expect(bot.log()).toContain('Ran a snippet');
  expect(bot.log()).not.toMatch(new RegExp(MARKS.join('|')));
});

test('what expires during a backup is gone at the next sweep, and writes still wait their turn', async () => {
  const dataDir = scratchFolder();
  await (await botOn(dataDir)).type(`explain ${CODE}`);
  const { store, sweepAt } = sweeper(dataDir);
  const backup = new Database(storePath(dataDir)).exec('BEGIN; SELECT 1 FROM saved');
  await sweepAt(Date.now() + 7 * DAY_MS);
  expect(backup.prepare('SELECT value FROM saved').pluck().all().join()).toContain('mark-of-code');
  backup.close();
  await sweepAt(Date.now() + 7 * DAY_MS);
  expect(filesHolding(dataDir, 'mark-of-code')).toEqual([]);
  expect((await sql`PRAGMA busy_timeout`.execute(store)).rows).toEqual([{ timeout: 5000 }]);
});
