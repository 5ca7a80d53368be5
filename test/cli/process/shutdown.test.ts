import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { packagePath } from '../../../src/base/paths.ts';
import { untilStopped } from '../../../src/cli/process/shutdown.ts';
import { launch, scratchDataDir } from '../../executable.ts';
import { chatServices, serveOn } from '../chat-services.ts';

test('the echo of a signal does not cut the clean-up short, but a later signal may', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const others = process.listeners('SIGINT');
  const ours = () => process.listeners('SIGINT').filter((listener) => !others.includes(listener));
  const stopped = untilStopped(new Promise(() => undefined), async () => undefined);
  process.rawListeners('SIGINT').at(-1).call(process, 'SIGINT');
  expect(await stopped).toBe('SIGINT');
  // With no listener, a signal kills.
  expect(ours()).toHaveLength(1);
  vi.advanceTimersByTime(1000);
  expect(ours()).toHaveLength(0);
});

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('a batch that %s cuts short exits with status %i', async (signal, status) => {
  const { child, awaiting, stop } = launch(['explain', '--batch']);
  child.stdin.write('"ls"\n');
  await awaiting('"input":"ls"');
  expect(await stop(signal)).toBe(status);
});

test.each([[['manifest']], [['explain', 'ls']], [['explain', '--batch']]])(
  '%j fails if its output cannot be written',
  (args) => {
    const full = openSync('/dev/full', 'w');
    onTestFinished(() => closeSync(full));
    const cwd = scratchDataDir();
    const main = ['--import', import.meta.resolve('tsx'), packagePath('src/cli/main.ts')];
    const { status, stderr } = spawnSync(process.execPath, [...main, ...args], {
      cwd,
      env: { SHELLCOACH_DATA_DIR: cwd },
      input: '"ls"\n',
      stdio: ['pipe', full, 'pipe'],
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/The output is incomplete.*ENOSPC/)]);
  },
);

test('a reader that has had enough is no fault', async () => {
  const { child, printed, exited } = launch(['explain', '--batch']);
  child.stdout.destroy();
  child.stdin.write('"ls"\n');
  expect([await exited, printed.stderr]).toEqual([0, '']);
});

test('a crash of the bot is logged without what a library hung on the error', async () => {
  const { env } = await chatServices();
  const crash = `process.on('SIGUSR2', () => {
    throw Object.assign(new Error('no ' + process.env.DISCORD_TOKEN), { request: 'private' + '-words' });
  })`;
  const NODE_OPTIONS = `--import data:text/javascript,${encodeURIComponent(crash)}`;
  const bot = serveOn({ ...env, NODE_OPTIONS, SANDBOX_POOL_SIZE: '0' });
  await bot.connected('discord');
  expect(await bot.stop('SIGUSR2')).toBe(1);
  expect(bot.log()).toMatch(/"level":60.*"message":"no \[secret\]"/);
  for (const secret of [env.DISCORD_TOKEN, 'private-words']) expect(bot.log()).not.toContain(secret);
});
