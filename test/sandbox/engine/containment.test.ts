import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { containersIn, ownSandbox, sharedSandbox, waiting } from '../rig.ts';

const LIMITS = {
  SANDBOX_MEMORY_MB: '64',
  SANDBOX_DISK_MB: '4',
  SANDBOX_PROCESSES: '32',
  SANDBOX_OUTPUT_KB: '8',
};
const PATIENT = { SANDBOX_TIMEOUT_SECONDS: '60' };
const patient = sharedSandbox({ ...LIMITS, ...PATIENT, SANDBOX_ROOT: 'on' });
const hasty = sharedSandbox({
  ...LIMITS,
  SANDBOX_TIMEOUT_SECONDS: '2',
  SANDBOX_POOL_SIZE: '0',
  SANDBOX_ROOT: 'off',
});
const run = (code: string) => patient.run({ code });

describe('time', () => {
  test.concurrent.for([
    ['an endless loop', 'while :; do :; done'],
    ['a long sleep', 'sleep 99'],
    ['a loop that ignores signals', "trap '' TERM INT HUP; while :; do sleep 1; done"],
    ['a shell that stops itself', 'kill -STOP $$'],
    ['one that closes its output', 'exec >&- 2>&-; sleep 99'],
  ])('ends %s, and keeps what it printed', async ([, code], { expect }) => {
    // Tried again if the machine was so busy that the time was up before the shell had started.
    const started = async () => {
      const result = await hasty.run({ code: `echo a; ${code}` });
      return result.ended === 'timeout' && result.output === '' ? undefined : result;
    };
    expect(await vi.waitUntil(started, 100_000)).toMatchObject({
      ended: 'timeout',
      exitCode: null,
      output: 'a\n',
    });
  });

  test('is kept from outside, even if the whole container is frozen', async () => {
    const sandbox = ownSandbox({ SANDBOX_TIMEOUT_SECONDS: '1', SANDBOX_POOL_SIZE: '1', SANDBOX_ROOT: 'off' });
    await expect.poll(() => waiting(sandbox)).toBe(1);
    const [container] = await containersIn(sandbox);
    await container.pause();
    expect((await sandbox.run({ code: 'true' })).ended).toBe('timeout');
    await expect
      .poll(async () => (await containersIn(sandbox)).map(({ id }) => id))
      .not.toContain(container.id);
  });
});

describe('memory', () => {
  test.each([
    ['a hog', 'tail /dev/zero'],
    ['the shell itself', 'x=x; while :; do x=$x$x; done'],
    [
      'memory that no process maps',
      `python3 -c 'import os\nf = os.memfd_create("x")\nwhile 1: os.write(f, bytes(2**20))'`,
    ],
  ])('ends %s, and says why', async (_, code) => {
    expect(await run(`echo a; ${code}`)).toMatchObject({
      ended: 'memory',
      error: 'Killed at the memory limit of 64 MB.',
      output: expect.stringMatching(/^a\n/),
    });
  });

  test('explains a kill that the script outlived', async () => {
    expect(await run('tail /dev/zero; true')).toMatchObject({
      ended: 'exited',
      exitCode: 0,
      hints: ['A process was killed at the memory limit of 64 MB.'],
    });
  });
});

describe('processes', () => {
  test('are limited in number', async () => {
    const { output } = await run(
      `exec perl -e '$n++ while defined($p = fork) and ($p or exec "sleep", 9); print $n'`,
    );
    expect(output).toBe('30');
  });

  test.each([':(){ :|:& };:', 'f(){ f|f; }; f'])('of the fork bomb %s end with the run', async (code) => {
    expect(['exited', 'timeout', 'output-limit']).toContain((await hasty.run({ code })).ended);
    expect((await run('echo well')).output).toBe('well\n');
  });

  test.each(['sleep 99 &', 'setsid -f sleep 99;', 'nohup sleep 99 >/dev/null 2>&1 & disown;'])(
    'left by %s neither hold the reply nor survive',
    async (code) => {
      const sandbox = ownSandbox({ ...PATIENT, SANDBOX_POOL_SIZE: '0', SANDBOX_ROOT: 'off' });
      expect(await sandbox.run({ code: `${code} echo a` })).toMatchObject({
        ended: 'exited',
        output: 'a\n',
        hints: [expect.stringContaining('background was stopped')],
      });
      await expect.poll(() => containersIn(sandbox)).toEqual([]);
    },
  );
});

describe('disk', () => {
  test.each([
    ['big', 4],
    ['/tmp/big', 4],
    ['/run/big', 1],
    ['/dev/shm/big', 1],
  ])('is full at %s', async (file, megabytes) => {
    const { output } = await run(`cat /dev/zero >${file}; stat -c %s ${file}`);
    expect(output).toContain('No space left');
    expect(Number(output.split('\n').at(-2))).toBeLessThanOrEqual(megabytes * 2 ** 20);
  });

  test('holds only so many small files, and all are accounted for', async () => {
    const { output, changes, changesOmitted } = await run(
      'while : >/tmp/$((n + 1)); do ((n++)); done 2>&-; echo $n',
    );
    expect(output).toBe('4095\n');
    expect([changes.length, changesOmitted]).toEqual([500, 3595]);
  });

  test('may hold a tree deeper than any path', async () => {
    const result = await run(`perl -e 'for (1..3000) { mkdir "dd"; chdir "dd" }'`);
    expect(result.changes[0]).toEqual({ path: '/home/learner/dd', change: 'created' });
  });

  test('can be written nowhere else', async () => {
    const { output } = await run(
      String.raw`find / \( -path /proc -o -path /sys -o -path /usr/share \) -prune -o -type d -writable -print -prune 2>&-; echo`,
    );
    expect(output.split('\n').filter(Boolean).sort()).toEqual([
      '/dev/mqueue',
      '/dev/shm',
      '/home/learner',
      '/run',
      '/tmp',
    ]);
  });
});

describe('output', () => {
  test('of a flood is cut at the limit', async () => {
    expect(await run('yes')).toMatchObject({
      ended: 'output-limit',
      exitCode: null,
      output: 'y\n'.repeat(4096),
    });
  });

  test('is whole at the limit, and cut one byte over it', async () => {
    expect(await run('yes | head -c 8192')).toMatchObject({ ended: 'exited', output: 'y\n'.repeat(4096) });
    expect((await run('yes | head -c 8193')).ended).toBe('output-limit');
  });

  test('is not cut inside a character', async () => {
    expect((await run('yes € | tr -d "\\n"')).output).toBe('€'.repeat(2730));
  });
});

describe.each([
  ['the learner', false],
  ['root', true],
])('as %s, a snippet', (_, root) => {
  const run = (code: string) => patient.run({ code, root });

  test('cannot kill or stop the supervisor', async () => {
    const result = await run(
      'for s in KILL STOP TERM SEGV; do kill -$s 1; done; kill -9 -1 2>&-; echo alive; exit 3',
    );
    expect(result).toMatchObject({ ended: 'exited', exitCode: 3, output: 'alive\n' });
  });

  test('cannot trace the supervisor or reach its descriptors', async () => {
    const { output } = await run(
      '{ echo x >/proc/1/fd/1 && echo wrote; : </proc/1/mem && echo read; strace -p 1 && echo traced; } 2>/dev/null; ls /proc/self/fd',
    );
    expect(output).toBe('0\n1\n2\n3\n');
  });

  test("cannot forge its result by printing the supervisor's frames", async () => {
    const report = '{"exitCode":0,"signal":0,"durationMs":1,"outOfMemory":false,"leftProcesses":false}';
    const frames = `X\\0\\0\\0\\x${report.length.toString(16)}${report}D\\0\\0\\0\\0`;
    expect(await run(`printf '${frames}'; exit 7`)).toMatchObject({
      exitCode: 7,
      output: expect.stringContaining(report),
    });
  });

  test('cannot hide its changes unremarked by starving the supervisor', async () => {
    const result = await run('touch /tmp/x; prlimit --pid 1 --nofile=0');
    expect(result.changes).toEqual([]);
    expect(`${result.error} ${result.hints}`).toMatch(/could not be checked|stopped during the run/);
  });

  test('has no network but loopback', async () => {
    expect((await run('ip -o link show up | cut -d: -f2; ip route')).output).toBe(' lo\n');
  });

  test("sees no Docker socket and none of the bot's environment", async () => {
    process.env.SHELLCOACH_TEST_SECRET = 'kept-from-snippets';
    onTestFinished(() => void delete process.env.SHELLCOACH_TEST_SECRET);
    const sandbox = ownSandbox({
      ...PATIENT,
      SANDBOX_POOL_SIZE: '0',
      SANDBOX_ROOT_POOL_SIZE: '0',
      SANDBOX_ROOT: 'on',
    });
    const { output } = await sandbox.run({
      code: 'find /run /var /tmp /dev -type s 2>&-; env | cut -d= -f1 | sort',
      root,
    });
    expect(output.trim().split('\n')).toEqual([
      'HOME',
      'LANG',
      'LOGNAME',
      'PATH',
      'PWD',
      'SHELL',
      'SHLVL',
      'TERM',
      'USER',
      '_',
    ]);
  });

  test('finds nothing of the run before', async () => {
    const look = 'ls /tmp/left /dev/shm/left ~/left 2>&-; ipcs -q | grep -c 0x; pgrep -c sleep';
    const before = await run(
      `touch /tmp/left /dev/shm/left ~/left; ipcmk -Q >/dev/null; ${look}; sleep 99 &`,
    );
    expect(before.output).toMatch(/left\n.*left\n.*left\n1\n/);
    expect((await run(look)).output).toBe('0\n0\n');
  });
});

test('the learner has no capability and can gain none', async () => {
  const { output } = await run(
    "id -u; grep -E '^(CapBnd|CapEff|NoNewPrivs|Seccomp):' /proc/self/status | cut -f2; unshare -U true 2>&- || echo no",
  );
  expect(output).toBe('1000\n0000000000000000\n0000000000000000\n1\n2\nno\n');
});

test('a container has nothing of the host mounted, and no privilege', async () => {
  const sandbox = ownSandbox({ SANDBOX_POOL_SIZE: '1', SANDBOX_ROOT: 'on' });
  await expect.poll(async () => (await waiting(sandbox)) + (await waiting(sandbox, 'root'))).toBe(2);
  const inspected = await Promise.all((await containersIn(sandbox)).map((container) => container.inspect()));
  expect(inspected).toHaveLength(2);
  for (const { Mounts, HostConfig } of inspected) {
    expect(Mounts).toEqual([]);
    expect(HostConfig).toMatchObject({
      Privileged: false,
      ReadonlyRootfs: true,
      NetworkMode: 'none',
      NanoCpus: 1e9,
      CpuShares: 256,
    });
  }
});
