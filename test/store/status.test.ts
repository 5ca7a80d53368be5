import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { storeStatus } from '../../src/store/status.ts';
import { storePath } from '../../src/store/store-file.ts';
import { fullBank } from '../drills/generated-bank.ts';
import { drillRig, MINUTE } from '../drills/rig.ts';

const read = (rig) => storeStatus(rig.store, rig.dataDir, ['discord', 'slack'], rig.now);

test('a daily post counts as due from its time until it is sent, unless its channel is paused', async () => {
  const rig = drillRig(fullBank(1));
  const due = async () => (await read(rig)).postsDue;
  await rig.type('daily set 09:00 UTC');
  await rig.tickAt('2027-01-04T08:59Z');
  expect(await due()).toEqual({ discord: 0, slack: 0 });
  rig.now += MINUTE;
  expect(await due()).toEqual({ discord: 1, slack: 0 });
  rig.platform.outcomes.push('retry');
  await rig.tickAt(rig.now);
  expect(await due()).toEqual({ discord: 1, slack: 0 });
  await rig.type('daily pause');
  expect(await due()).toEqual({ discord: 0, slack: 0 });
  await rig.type('daily resume');
  await rig.tickAt(rig.now + MINUTE);
  expect([await due(), rig.posts.length]).toEqual([{ discord: 0, slack: 0 }, 1]);
});

test('a store whose file has been deleted under the bot is in trouble', async () => {
  const rig = drillRig(fullBank(1));
  expect((await read(rig)).trouble).toBeUndefined();
  rmSync(storePath(rig.dataDir));
  expect((await read(rig)).trouble).toMatch(/cannot be read.*store.sqlite/);
});
