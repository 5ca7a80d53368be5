import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { checkEngine } from '../../../src/sandbox/engine/capabilities.ts';
import { connectEngine } from '../../../src/sandbox/engine/connect.ts';
import { followProgress } from '../../../src/sandbox/images/image-store.ts';
import { imageTag } from '../../../src/sandbox/images/images.ts';
import { liveWorkers } from '../../../src/sandbox/queue/worker-registry.ts';
import { launch, shellcoach } from '../../executable.ts';
import { containersIn, dockerHost, ownRedis, ownSandbox } from '../rig.ts';
import { spareEngine } from '../spare-engine.ts';

const PATIENT = { SANDBOX_POOL_SIZE: '1', SANDBOX_TIMEOUT_SECONDS: '100' };
// The first column of this is the namespace's user 0, and the second is who that is on the host.
const WHERE = { code: "awk '{ print $2 }' /proc/self/uid_map" };
const REMAPPED = '700000\n';

describe('on an engine that remaps users', () => {
  const spare = spareEngine(
    'echo daemon:700000:65536 >ids; mount --bind ids /etc/subuid; mount --bind ids /etc/subgid',
    '--userns-remap=daemon:daemon',
    // As on many hardened engines. sudo has to work all the same.
    '--no-new-privileges',
  );
  beforeAll(async () => {
    const engine = await spare.start();
    const image = await (await connectEngine(dockerHost)).getImage(imageTag('sandbox')).get();
    const failure = await followProgress(engine, await engine.loadImage(image), () => undefined);
    if (failure) throw new Error(failure);
  }, 600_000);
  afterAll(() => spare.remove());

  test('root labs are on by default, and their root is nobody on the host', async () => {
    const sandbox = ownSandbox({ ...PATIENT, DOCKER_HOST: spare.host });
    const code = `sudo useradd -m pupil; sudo chage -M 9 pupil; sudo -u pupil whoami; sudo id -u; ${WHERE.code}`;
    expect((await sandbox.run({ code })).output).toBe(`pupil\n0\n${REMAPPED}`);
  });

  test('the limits hold', async () => {
    const sandbox = ownSandbox({ ...PATIENT, DOCKER_HOST: spare.host, SANDBOX_MEMORY_MB: '64' });
    expect((await sandbox.run({ code: 'touch ok && tail /dev/zero' })).ended).toBe('memory');
  });

  test('two worker processes on two engines share one queue, and root labs go to the one that has them', async () => {
    const { url, redis, running } = await ownRedis();
    const shared = { ...PATIENT, REDIS_URL: url, SANDBOX_CONCURRENCY: '1' };
    launch(['worker'], { ...shared, SANDBOX_ROOT: 'off' });
    launch(['worker'], { ...shared, DOCKER_HOST: spare.host });
    await expect
      .poll(async () => (await liveWorkers(redis)).flatMap(({ profiles }) => profiles))
      .toHaveLength(3);
    const sandbox = ownSandbox({ REDIS_URL: url }, false);

    // Each has one slot, so two jobs that run at once are on different engines.
    const both = Promise.all([1, 2].map(() => sandbox.run({ code: `sleep 5; ${WHERE.code}` })));
    await expect.poll(running).toBe(2);
    expect((await both).map(({ output }) => output === REMAPPED).sort()).toEqual([false, true]);
    expect((await sandbox.run({ ...WHERE, root: true })).output).toBe(REMAPPED);
  });

  test('when Docker stops, runs get an error, and service returns with Docker', async () => {
    const sandbox = ownSandbox({ ...PATIENT, DOCKER_HOST: spare.host, SANDBOX_ROOT: 'off' });
    const interrupted = sandbox.run({ code: 'sleep 99' });
    const { worker } = await sandbox.start();
    // A container that is caught half made stays until the reaper comes.
    await expect.poll(() => worker.status()).toMatchObject({ running: { user: 1 }, pool: { user: 1 } });
    await spare.stop();
    expect((await interrupted).ended).toBe('unavailable');
    await expect.poll(async () => (await sandbox.run(WHERE)).error).toMatch(/Docker is not reachable/);

    await spare.start();
    await expect.poll(async () => (await sandbox.run(WHERE)).output).toBe(REMAPPED);
    await expect.poll(() => containersIn(sandbox, spare.host)).toHaveLength(1);
  });
});

test('a worker refuses to start on an engine that cannot limit processes', async () => {
  // Hides the controller from this engine, under either cgroup version.
  const spare = spareEngine(`if [ -d /sys/fs/cgroup/pids ]; then umount /sys/fs/cgroup/pids; else
    sed s/pids// /sys/fs/cgroup/cgroup.controllers >few; mount --bind few /sys/fs/cgroup/cgroup.controllers; fi`);
  onTestFinished(() => spare.remove());
  await spare.start();
  const { url } = await ownRedis();
  expect(await shellcoach(['worker'], { env: { REDIS_URL: url, DOCKER_HOST: spare.host } })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('This Docker engine cannot limit processes'),
  });
});

test.each([
  ['auto', ['name=seccomp,profile=builtin'], false],
  ['auto', ['name=seccomp,profile=builtin', 'name=rootless'], true],
  ['off', ['name=seccomp,profile=builtin', 'name=userns'], false],
  ['on', ['name=seccomp,profile=builtin'], true],
  ['auto', ['name=seccomp,profile=unconfined'], false],
])('SANDBOX_ROOT=%s with %j gives root labs: %s', async (root, SecurityOptions, expected) => {
  const info = await (await connectEngine(dockerHost)).info();
  expect(checkEngine({ ...info, SecurityOptions }, { root }).rootLabs).toBe(expected);
});

test.each([
  [{ MemoryLimit: false }, 'memory'],
  [{ CpuCfsQuota: false }, 'CPU time'],
  [{ SecurityOptions: ['name=apparmor'] }, 'system calls'],
])('an engine that reports %j is refused', async (change, limit) => {
  const info = await (await connectEngine(dockerHost)).info();
  expect(() => checkEngine({ ...info, ...change }, { root: 'auto' })).toThrow(`cannot limit ${limit},`);
});

test('Podman, which under cgroup v2 reports no CPU limit, is refused by name', async () => {
  const info = {
    ...(await (await connectEngine(dockerHost)).info()),
    BuildahVersion: '1.39.3',
    CpuCfsQuota: false,
  };
  expect(() => checkEngine(info, { root: 'auto' })).toThrow(/is Podman.*CPU time.*Use Docker/);
});
