import { expect, test } from 'vitest';
import { containersIn, ownRedis, ownSandbox, queueKey } from '../rig.ts';

const requester = (userId: string, serverId = 's') => ({ platform: 'slack', serverId, userId });

/** A sandbox whose one slot is taken until `free` is called. */
async function occupied(env = {}) {
  const { url, redis, running } = await ownRedis();
  const one = {
    SANDBOX_CONCURRENCY: '1',
    SANDBOX_POOL_SIZE: '0',
    SANDBOX_TIMEOUT_SECONDS: '100',
    SANDBOX_WAIT_SECONDS: '100',
    SANDBOX_ROOT: 'off',
  };
  const sandbox = ownSandbox({ REDIS_URL: url, ...one, ...env });
  const blocker = sandbox.run({ code: 'echo holding; sleep 99' }, requester('first'));
  await expect.poll(running).toBe(1);
  const queued = async () =>
    (await redis.llen(queueKey('wait'))) + (await redis.zcard(queueKey('prioritized')));
  async function free() {
    const commands = async () => JSON.stringify(await (await containersIn(sandbox))[0].top());
    await expect.poll(commands).toContain('sleep 99');
    await (await containersIn(sandbox))[0].kill();
    await blocker;
  }
  return { sandbox, url, redis, queued, free };
}

test("a user's second snippet is refused while the first runs, and taken after", async () => {
  const { sandbox, free } = await occupied();
  expect(await sandbox.run({ code: 'true' }, requester('first'))).toMatchObject({
    ended: 'refused',
    error: expect.stringMatching(/still running/),
  });
  await free();
  expect((await sandbox.run({ code: 'true' }, requester('first'))).ended).toBe('exited');
});

test('beyond its size the queue says busy, even to a burst', async () => {
  const { sandbox, free } = await occupied({ SANDBOX_QUEUE_SIZE: '3' });
  const ended = [];
  const burst = Array.from({ length: 10 }, async () => ended.push(await sandbox.run({ code: 'true' })));
  await expect.poll(() => ended.length).toBe(7);
  expect(new Set(ended.map(({ error }) => error))).toEqual(
    new Set(['The sandbox is busy. Try again in a moment.']),
  );
  await expect
    .poll(() => sandbox.status())
    .toEqual({
      redisReachable: true,
      workers: 1,
      waiting: { user: 3, root: 0 },
      running: { user: 1, root: 0 },
      pool: { user: 0, root: 0 },
    });
  await free();
  await Promise.all(burst);
  expect(ended.slice(7).map((result) => result.ended)).toEqual(['exited', 'exited', 'exited']);
});

test('a job that has waited too long is dropped, and its user told', async () => {
  const { url, queued, free } = await occupied();
  const sandbox = ownSandbox({ REDIS_URL: url, SANDBOX_WAIT_SECONDS: '1' }, false);
  expect(await sandbox.run({ code: 'true' })).toMatchObject({
    ended: 'unavailable',
    error: expect.stringMatching(/within 1 s, so it was not run/),
  });
  expect(await queued()).toBe(0);
  await free();
});

test("a quiet server's job goes before a busy server's backlog", async () => {
  const { sandbox, queued, free } = await occupied();
  const order = [];
  const submit = (user, server) =>
    sandbox.run({ code: 'true' }, requester(user, server)).then(() => order.push(user));
  const all = [submit('a', 's'), submit('b', 's')];
  await expect.poll(queued).toBe(2);
  all.push(submit('quiet', 'other'));
  await expect.poll(queued).toBe(3);
  await free();
  await Promise.all(all);
  expect(order).toEqual(['quiet', 'a', 'b']);
});

test('once a job has finished, Redis holds no snippet, and the result expires', async () => {
  const { url, redis } = await ownRedis();
  await ownSandbox({ REDIS_URL: url, SANDBOX_POOL_SIZE: '0', SANDBOX_ROOT: 'off' }).run({
    code: 'echo done',
  });
  const keys = await redis.keys(queueKey('*'));
  expect(keys.filter((key) => /:[\da-f]{8}-/.test(key))).toEqual([]);
  await expect.poll(() => redis.ttl(queueKey('events'))).toBeGreaterThan(0);
});

const jobKeys = async (redis) =>
  (await redis.keys(queueKey('*'))).filter((key) => /:[\da-f]{8}-[\da-f-]+$/.test(key));

test('a bot that stops takes its waiting jobs out of Redis', async () => {
  const { url, redis, queued, free } = await occupied();
  const bot = ownSandbox({ REDIS_URL: url }, false);
  const abandoned = bot.run({ code: 'echo private' });
  await expect.poll(queued).toBe(1);
  await bot.close();
  expect((await abandoned).ended).toBe('unavailable');
  expect([await queued(), (await jobKeys(redis)).length]).toEqual([0, 1]);
  await free();
});

test("a job's code expires in Redis, and a worker that then takes the job leaves nothing behind", async () => {
  const { sandbox, redis, queued, free } = await occupied();
  const [blocker] = await jobKeys(redis);
  const abandoned = sandbox.run({ code: 'echo private' });
  await expect.poll(queued).toBe(1);
  const key = (await jobKeys(redis)).find((each) => each !== blocker);
  await expect.poll(() => redis.ttl(key)).toBeGreaterThan(0);
  await redis.pexpire(key, 0);
  await free();
  expect((await abandoned).ended).toBe('unavailable');
  await expect.poll(() => jobKeys(redis)).toEqual([]);
  expect((await sandbox.run({ code: 'true' })).ended).toBe('exited');
});

test("submissions of three jobs each cannot take more than their server's share of the queue", async () => {
  const { sandbox, queued, free } = await occupied({ SANDBOX_QUEUE_SIZE: '6' });
  const series = { steps: [{ code: 'true' }], root: false };
  const submissions = ['a', 'b', 'c'].map((user) =>
    sandbox.asOneJob(requester(user, 'busy'), (run) => Promise.all([run(series), run(series), run(series)])),
  );
  const quiet = sandbox.run({ code: 'true' }, requester('quiet', 'other'));
  await expect.poll(queued).toBe(4);
  await free();
  const results = [await quiet, ...(await Promise.all(submissions)).flat()];
  expect(results.map(({ ended }) => ended)).toEqual(Array(10).fill('exited'));
});

test('a process that was too busy to send heartbeats still finds its own worker', async () => {
  const sandbox = ownSandbox({ SANDBOX_POOL_SIZE: '0', SANDBOX_ROOT: 'off' });
  await sandbox.start();
  // As when `content verify` parses all the cards on a slow machine.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 8000);
  expect(await sandbox.run({ code: 'echo here' })).toMatchObject({ output: 'here\n' });
});
