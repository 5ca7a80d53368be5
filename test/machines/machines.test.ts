import { expect, test } from 'vitest';
import { MachineGone } from '../../src/machines/remote-machine.ts';
import { launch } from '../executable.ts';
import { ownRedis } from '../sandbox/rig.ts';
import { outputOf, ownMachines, ownWorker, PATIENCE_MS } from './rig.ts';

const ANN = { platform: 'test', userId: 'ann' };

test('with no worker, the learner is told at once, and no claim is left', async () => {
  const { machines } = ownMachines((await ownRedis()).url);
  await expect(machines.open(ANN)).rejects.toThrow('No worker that offers machines');
  expect(await machines.find(ANN)).toBeUndefined();
});

test('a worker that cannot run machines says why', async () => {
  const { url } = await ownRedis();
  await ownWorker(url, { dockerHost: 'unix:///nonexistent/docker.sock' });
  await expect(ownMachines(url).open('ann')).rejects.toThrow('Docker is not reachable');
});

test('two workers share the learners, each learner has one machine, and a place is free again after Close', async () => {
  const { url, redis } = await ownRedis();
  const workers = [await ownWorker(url, { places: 1 }), await ownWorker(url, { places: 1 })];
  const { open } = ownMachines(url);
  const [ann, annAgain, bob] = await Promise.all([open('ann'), open('ann'), open('bob')]);
  expect([annAgain.id, workers.map((worker) => worker.status().open)]).toEqual([ann.id, [1, 1]]);
  await expect(open('eve')).rejects.toThrow('All places for machines are taken (there are 2)');

  await outputOf(ann, 'touch only-ann');
  expect(await outputOf(bob, 'ls only-ann')).toContain('No such file');

  await ann.call('close', {});
  await expect(ann.call('look', {})).rejects.toThrow(MachineGone);
  const eve = await open('eve');
  await Promise.all([bob, eve].map((machine) => machine.call('close', {})));
  expect([...(await redis.keys('*:owners')), ...(await redis.keys('*:inbox:*'))]).toEqual([]);
});

test('a machine outlives its bot and an emptied Redis, and no line is typed twice', async () => {
  const { url, redis } = await ownRedis();
  await ownWorker(url);
  const first = ownMachines(url);
  const machine = await first.open('ann');
  const unanswered = machine.send({ line: 'echo once >>count; cd /etc; sleep 2' }, PATIENCE_MS).catch(String);
  await expect.poll(async () => (await machine.call('look', {})).screen.text).toContain('sleep 2');
  await redis.call('CLIENT', 'KILL', 'TYPE', 'normal');
  await redis.flushall();
  await unanswered;
  await first.machines.close();

  const { machines } = ownMachines(url);
  await expect.poll(() => machines.find(ANN)).toBeDefined();
  const same = await machines.find(ANN);
  await same.call('wait', { ms: PATIENCE_MS });
  expect([same.id, await outputOf(same, 'pwd; cat ~/count')]).toEqual([machine.id, '/etc\nonce\n']);
});

test('lines that arrive together each get their own result', async () => {
  const { url } = await ownRedis();
  await ownWorker(url);
  const machine = await ownMachines(url).open('ann');
  const lines = ['mkdir a; echo 1', 'cd a; echo 2', 'pwd'];
  expect(await Promise.all(lines.map((line) => outputOf(machine, line)))).toEqual([
    '1\n',
    '2\n',
    '/home/learner/a\n',
  ]);
});

test.each([
  ['idle', { idleMs: 9000 }],
  ['age', { ageMs: 9000 }],
])('a machine ends for its %s limit, after a warning', async (reason, limits) => {
  const { url } = await ownRedis();
  await ownWorker(url, limits);
  const { machines, notices, open } = ownMachines(url);
  await open('ann');
  await expect
    .poll(() => notices)
    .toMatchObject([
      { kind: 'warning', reason, owner: ANN },
      { kind: 'ended', reason, owner: ANN },
    ]);
  await expect.poll(() => machines.find(ANN)).toBeUndefined();
});

test('when a worker is killed, its learner is told once, a waiting call ends, and another worker takes over', async () => {
  const { url } = await ownRedis();
  const doomed = launch(['worker'], {
    REDIS_URL: url,
    SANDBOX_POOL_SIZE: '0',
    SANDBOX_ROOT: 'off',
  });
  const { machines, notices, open } = ownMachines(url);
  await machines.start();
  await expect.poll(async () => (await machines.counts())?.places).toBeGreaterThan(0);
  const machine = await open('ann');
  const waiting = expect(machine.send({ line: 'sleep 1000' }, 1_000_000)).rejects.toThrow(MachineGone);
  await ownWorker(url);
  await doomed.stop('SIGKILL');

  await waiting;
  await expect
    .poll(() => notices)
    .toEqual([{ kind: 'ended', reason: 'lost', machineId: machine.id, owner: ANN }]);
  expect(await outputOf(await open('ann'), 'echo again')).toBe('again\n');
});

test('a worker that is stopped leaves a notice for a bot that starts later', async () => {
  const { url } = await ownRedis();
  const worker = await ownWorker(url);
  const first = ownMachines(url);
  await first.open('ann');
  await first.machines.close();
  await worker.close();
  const { machines, notices } = ownMachines(url);
  await machines.start();
  await expect.poll(() => notices).toMatchObject([{ kind: 'ended', reason: 'shutdown', owner: ANN }]);
});
