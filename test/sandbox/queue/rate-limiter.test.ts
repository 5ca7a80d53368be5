import { expect, test } from 'vitest';
import { createRateLimiter } from '../../../src/sandbox/queue/rate-limiter.ts';

function gate(isOverloaded = undefined) {
  const time = { now: 0 };
  const admit = createRateLimiter(
    { userRunsPerMinute: 2, serverRunsPerMinute: 5, serverInFlight: 3, isOverloaded },
    () => time.now,
  );
  const ask = (userId: string, serverId = 's') => admit({ platform: 'discord', serverId, userId });
  return { time, ask };
}

test('an overloaded bot lets in a whole class, and after that one job a second', () => {
  let overloaded = true;
  const { ask, time } = gate(() => overloaded);
  let users = 0;
  const admitted = (count) =>
    Array.from({ length: count }, () => ask(`${++users}`, `${users}`)).filter((each) => each.admitted).length;
  expect(admitted(40)).toBe(32);
  expect(ask('late').reason).toMatch(/very busy/);
  time.now = 1000;
  expect(admitted(5)).toBe(1);
  overloaded = false;
  expect(admitted(5)).toBe(5);
});

test('a user has one job at a time, in whichever server', () => {
  const { ask } = gate();
  const first = ask('a');
  expect(ask('a', 'elsewhere').reason).toMatch(/still running/);
  first.release();
  expect(ask('a').admitted).toBe(true);
});

test("a user's limit says how long to wait, and refusals do not lengthen it", () => {
  const { ask, time } = gate();
  ask('a').release();
  time.now = 20_000;
  ask('a').release();
  expect(ask('a').reason).toBe('You have reached the limit of 2 runs a minute. Try again in 40 s.');
  expect(ask('b').admitted).toBe(true);
  time.now = 60_000;
  expect(ask('a').admitted).toBe(true);
});

test("a server's limit leaves other servers alone", () => {
  const { ask } = gate();
  for (const user of 'abcde') ask(user).release();
  expect(ask('f').reason).toMatch(/^This server has reached the limit of 5/);
  expect(ask('f', 'other').admitted).toBe(true);
});

test('a server holds only its share of the queue, and its later jobs rank behind', () => {
  const { ask } = gate();
  expect([...'abc'].map((user) => ask(user).rank)).toEqual([0, 1, 2]);
  expect(ask('d').reason).toMatch(/busy/);
  expect(ask('d', 'other').rank).toBe(0);
});

test('a job still counts after the accounts are swept', () => {
  const { ask, time } = gate();
  ask('a');
  time.now = 120_000;
  expect(ask('a').admitted).toBe(false);
});

test('a class of 30 that submits three jobs each is all let in, and stays within its share', async () => {
  const admit = createRateLimiter(
    { userRunsPerMinute: 9, serverRunsPerMinute: 99, serverInFlight: 50 },
    () => 0,
  );
  const queued = { now: 0, most: 0, all: 0 };
  async function job() {
    queued.all += 1;
    queued.most = Math.max(queued.most, ++queued.now);
    await new Promise(setImmediate);
    queued.now -= 1;
  }
  async function submit(userId) {
    const place = admit({ platform: 'discord', serverId: 's', userId });
    await Promise.all([job, job, job].map(place.schedule));
    place.release();
  }
  await submit('alone');
  expect(queued.most).toBe(3);
  await Promise.all(Array.from({ length: 30 }, (_, at) => submit(`${at}`)));
  expect(queued.all).toBe(93);
  expect(queued.most).toBeLessThanOrEqual(50);
  expect(admit({ platform: 'discord', serverId: 's', userId: 'next' }).rank).toBe(0);
});
