import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { containerOptions } from '../../src/sandbox/engine/confinement.ts';
import { connectEngine } from '../../src/sandbox/engine/connect.ts';
import { removeContainer } from '../../src/sandbox/engine/container-calls.ts';
import { engineTime, reapOrphans } from '../../src/sandbox/engine/reaper.ts';
import { followProgress } from '../../src/sandbox/images/image-store.ts';
import { imageTag } from '../../src/sandbox/images/images.ts';
import { DEFAULT_LIMITS } from '../../src/sandbox/limits.ts';
import { MANUALS_LABEL, WORKER_LABEL } from '../../src/sandbox/profiles.ts';
import { liveWorkers } from '../../src/sandbox/queue/worker-registry.ts';
import { SandboxContainer } from '../../src/sandbox/worker/container.ts';
import { containersOf, launch, redisOf, shellcoach } from '../executable.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { containersIn, dockerHost, ownRedis, ownSandbox, queueKey, waiting } from './rig.ts';

const PLAIN = { SANDBOX_TIMEOUT_SECONDS: '90', SANDBOX_POOL_SIZE: '1', SANDBOX_ROOT: 'off' };
const unavailable = (error: RegExp) => ({
  ended: 'unavailable',
  exitCode: null,
  error: expect.stringMatching(error),
});
const outputOf = (sandbox) => async () => (await sandbox.run({ code: 'echo back' })).output;

async function startWorker(REDIS_URL: string) {
  const worker = launch(['worker'], { REDIS_URL, ...PLAIN });
  await expect.poll(() => worker.printed.stderr).toContain('taking jobs');
  return worker;
}

test('with no worker the answer says so, and service begins when one starts', async () => {
  const { url } = await ownRedis();
  const sandbox = ownSandbox({ REDIS_URL: url }, false);
  expect(await sandbox.run({ code: 'true' })).toMatchObject(unavailable(/No worker is running/));
  await startWorker(url);
  expect(await outputOf(sandbox)()).toBe('back\n');
  await expect
    .poll(() => sandbox.status())
    .toMatchObject({ workers: 1, trouble: undefined, pool: { user: 1, root: 0 } });
});

test.each([
  ['the only worker', false],
  ['one worker of two', true],
])('kill -9 of %s in mid-run gives one error and leaves no container', async (_, another) => {
  const { url, running } = await ownRedis();
  const sandbox = ownSandbox({ REDIS_URL: url }, false);
  const doomed = await startWorker(url);
  await expect
    .poll(async () => (await containersOf(doomed.child.pid)).map(({ State }) => State))
    .toEqual(['running']);
  const result = sandbox.run({ code: 'sleep 99' });
  await expect.poll(running).toBe(1);
  await expect
    .poll(async () => (await containersOf(doomed.child.pid)).map(({ State }) => State))
    .toEqual(['running', 'running']);
  await doomed.stop('SIGKILL');
  if (another) await startWorker(url);

  expect(await result).toMatchObject(unavailable(/worker stopped/));
  await expect.poll(() => containersOf(doomed.child.pid)).toEqual([]);
  if (!another) await startWorker(url);
  expect(await outputOf(sandbox)()).toBe('back\n');
});

test('SIGTERM to a worker in mid-run answers the run and leaves no container', async () => {
  const { url, redis, running } = await ownRedis();
  const worker = await startWorker(url);
  const result = ownSandbox({ REDIS_URL: url }, false).run({ code: 'sleep 99' });
  await expect.poll(running).toBe(1);
  expect(await worker.stop()).toBe(0);
  expect(await containersOf(worker.child.pid)).toEqual([]);
  expect(await liveWorkers(redis)).toEqual([]);
  expect(await result).toMatchObject(unavailable(/stopp/));
});

test('when Redis dies, running and waiting jobs get an error, and service returns with Redis', async () => {
  const { url, redis, running } = await ownRedis();
  const sandbox = ownSandbox({
    REDIS_URL: url,
    ...PLAIN,
    SANDBOX_CONCURRENCY: '1',
  });
  const results = [1, 2].map(() => sandbox.run({ code: 'sleep 5' }));
  await expect.poll(running).toBe(1);
  process.kill(redisOf(process.pid), 'SIGKILL');
  expect(await Promise.all(results)).toMatchObject(results.map(() => unavailable(/Redis/)));
  await expect.poll(outputOf(sandbox)).toBe('back\n');
  // Lost with Redis's memory, after which BullMQ would keep ten times as many results.
  await expect.poll(() => redis.hget(queueKey('meta'), 'opts.maxLenEvents')).toBe('1000');
});

test('a pooled container that is removed is replaced, and costs no run', async () => {
  const sandbox = ownSandbox(PLAIN);
  await expect.poll(() => waiting(sandbox)).toBe(1);
  const [removed] = await containersIn(sandbox);
  await removeContainer(removed);
  expect(await outputOf(sandbox)()).toBe('back\n');
  await expect.poll(() => waiting(sandbox)).toBe(1);
});

test("the reaper takes what was never started and what is far too old, and no live worker's container", async () => {
  const engine = await connectEngine(dockerHost);
  const sandbox = ownSandbox(PLAIN);
  await expect.poll(() => waiting(sandbox)).toBe(1);
  const [live] = await containersIn(sandbox);
  const { worker } = await sandbox.start();
  const orphan = await engine.createContainer({
    Image: imageTag('sandbox'),
    Labels: { [WORKER_LABEL]: worker.id },
  });
  onTestFinished(() => removeContainer(orphan));
  // Narrowed to this test's containers, as its clock runs ahead.
  const leftAfter = async (minutes: number) => {
    await reapOrphans(engine, Date.now() + minutes * 60_000, [`${WORKER_LABEL}=${worker.id}`]);
    return (await containersIn(sandbox)).map(({ id }) => id).sort();
  };
  expect(await leftAfter(0)).toEqual([live.id, orphan.id].sort());
  expect(await leftAfter(30)).toEqual([live.id]);
  expect(await leftAfter(61)).not.toContain(live.id);
});

test('the reaper takes a container of manual pages only after an hour', async () => {
  const engine = await connectEngine(dockerHost);
  const Labels = { [MANUALS_LABEL]: randomUUID() };
  const container = await engine.createContainer({ Image: imageTag('sandbox'), Labels });
  onTestFinished(() => removeContainer(container));
  const reapAfter = async (minutes: number) =>
    reapOrphans(engine, (await engineTime(engine)) + minutes * 60_000, [
      `${MANUALS_LABEL}=${Labels[MANUALS_LABEL]}`,
    ]);
  await reapAfter(30);
  expect((await container.inspect()).State.Status).toBe('created');
  await reapAfter(61);
  await expect(container.inspect()).rejects.toThrow(/no such container/);
});

test('containers that do not start show in the reading of the worker, and in the answer', async () => {
  const sandbox = ownSandbox({ ...PLAIN, SANDBOX_RUNTIME: 'io.containerd.absent.v2' });
  expect(await sandbox.run({ code: 'true' })).toMatchObject(unavailable(/No container could be started/));
  const { worker } = await sandbox.start();
  await expect.poll(() => worker.status().trouble).toMatch(/No container could be started/);
});

test('a container that stops as it starts is quoted', async () => {
  const recipe = { image: imageTag('sandbox'), limits: DEFAULT_LIMITS, runtime: undefined, workerId: 'none' };
  // It lingers, as the engine may hang up before it has passed on a last word.
  const Entrypoint = ['sh', '-c', 'echo no good >&2; sleep 1'];
  const start = async () =>
    SandboxContainer.start(await connectEngine(dockerHost), {
      ...containerOptions('user', recipe),
      Entrypoint,
    });
  await expect(start()).rejects.toThrow('the container stopped as it started. no good');
});

test('a build that fails gives its last lines', async () => {
  const engine = await connectEngine(dockerHost);
  const context = scratchFolder();
  writeFileSync(join(context, 'Dockerfile'), `FROM ${imageTag('sandbox')}\nCOPY absent /`);
  const stream = await engine.buildImage({ context, src: ['Dockerfile'] }, {});
  expect(await followProgress(engine, stream, () => undefined)).toMatch(/COPY absent.*COPY failed/s);
});

test('without Docker or without Redis, a run says what is missing', async () => {
  const nowhere = `unix://${scratchFolder()}/none.sock`;
  expect(await ownSandbox({ DOCKER_HOST: nowhere }).run({ code: 'true' })).toMatchObject(
    unavailable(/Docker is not reachable.*DOCKER_HOST/),
  );
  expect(await ownSandbox({ ...PLAIN, REDIS_URL: nowhere }).run({ code: 'true' })).toMatchObject(
    unavailable(/Redis is not reachable.*REDIS_URL/),
  );
});

test('a worker does not start with a runtime that the engine lacks, and uses one that it has', async () => {
  const { url } = await ownRedis();
  const refused = await shellcoach(['worker'], { env: { REDIS_URL: url, SANDBOX_RUNTIME: 'absent' } });
  expect(refused).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/SANDBOX_RUNTIME is "absent".*runc/),
  });

  const sandbox = ownSandbox({ ...PLAIN, SANDBOX_RUNTIME: 'io.containerd.runc.v2' });
  await expect.poll(() => waiting(sandbox)).toBe(1);
  expect((await (await containersIn(sandbox))[0].inspect()).HostConfig.Runtime).toBe('io.containerd.runc.v2');
});
