import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fullBank } from '../../drills/generated-bank.ts';
import { ANN, drillRig } from '../../drills/rig.ts';

// What keeps these quick however long the history grows; bench/store.ts has the times.
test('nothing that a learner or the timer does reads a whole table', async () => {
  const rig = drillRig(fullBank(1));
  const prepare = vi.spyOn(Database.prototype, 'prepare');
  await rig.type('daily set 09:00 UTC');
  for (const day of ['04', '11']) {
    await rig.tickAt(`2027-01-${day}T09:00Z`);
    await rig.choose(rig.posts.at(-1), 'yes1');
  }
  await rig.choose(await rig.type('quiz'), 'yes1');
  await rig.press(
    await rig.press(await rig.press(await rig.type('exam 101 short'), 'A'), 'Answer sheet'),
    'Hand in',
  );
  for (const line of ['progress', 'leaderboard', 'daily status', 'privacy export']) await rig.type(line);
  await rig.privacy.erase(ANN);
  const statements = new Set(
    prepare.mock.calls.map(([text]) => text).filter((text) => /^(?:select|update|delete)/.test(text)),
  );
  prepare.mockRestore();

  const database = new Database(join(rig.dataDir, 'store.sqlite'));
  onTestFinished(() => void database.close());
  const wide = [...statements].flatMap((text) =>
    database
      .prepare(`EXPLAIN QUERY PLAN ${text}`)
      .all(...(text.match(/\?/g) ?? []).map(() => 1))
      .filter(({ detail }) =>
        /^SCAN (?!top)|\(platform=\?\)|^SEARCH (?!schedules).*\(platform=\? AND server_id=\?\)/.test(detail),
      )
      .map(({ detail }) => `${detail} in ${text}`),
  );
  expect(statements.size).toBeGreaterThan(40);
  expect(wide).toEqual([]);
});
