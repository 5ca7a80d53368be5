import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchDataDir, shellcoach } from '../../executable.ts';
import { ownRedis, ownSandbox } from '../../sandbox/rig.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { chatServices } from '../chat-services.ts';

const LEAN = {
  SANDBOX_POOL_SIZE: '0',
  SANDBOX_ROOT: 'off',
  SANDBOX_MEMORY_MB: '64',
  SANDBOX_TIMEOUT_SECONDS: '30',
};

async function doctor(options) {
  const { status, stdout, stderr } = await shellcoach(['doctor', '--json'], options);
  const { ok, checks } = JSON.parse(stdout);
  const named = (wanted) => checks.filter(({ status }) => status === wanted).map(({ check }) => check);
  return { status, ok, named, stdout, stderr };
}

test('a sound installation passes, and nothing is written', async () => {
  const cwd = scratchDataDir();
  const { status, ok, named, stderr } = await doctor({
    cwd,
    env: { ...(await chatServices()).env, ...LEAN },
  });
  expect([named('failed'), status, ok, stderr]).toEqual([[], 0, true, '']);
  expect(named('ok').join(' ')).toBe(
    'configuration discord slack slack redis docker image limits limits limits limits limits machines index store disk',
  );
  expect(readdirSync(cwd)).toEqual(['manuals.sqlite']);
});

test('a bot with no Docker passes on the strength of its workers, whose limits are probed', async () => {
  const REDIS_URL = (await ownRedis()).url;
  await ownSandbox({ REDIS_URL, ...LEAN }).start();
  const { status, named, stdout } = await doctor({
    env: { REDIS_URL, DOCKER_HOST: `unix://${scratchFolder()}/none.sock` },
  });
  expect([named('failed'), named('warning'), status]).toEqual([[], ['docker', 'machines'], 0]);
  expect(stdout).toContain('stopped at 64 MB');
});

test('many faults are all told, with no secret, and what hangs on a bad setting is skipped', async () => {
  const { discord, addresses } = await chatServices();
  discord.inject(/@me/, { answer: { status: 403, body: { code: 1, message: `not for ${discord.token}` } } });
  const cwd = scratchFolder();
  const lines = [
    `DISCORD_TOKEN=${discord.token}`,
    'REDIS_URL=a-long-secret',
    'SANDBOX_ROT=on',
    'a-long-secret',
  ];
  writeFileSync(join(cwd, '.env'), lines.join('\n'), { mode: 0o644 });
  const env = { ...addresses, DOCKER_HOST: `unix://${cwd}/none.sock` };
  const { status, stdout, stderr } = await shellcoach(['doctor'], { cwd, env });

  expect(status).toBe(1);
  expect([...stdout.matchAll(/^FAILED +(\S+)/gm)].map(([, check]) => check).join(' ')).toBe(
    'configuration configuration env-file discord docker index',
  );
  expect(stdout).toMatch(
    /Did you mean SANDBOX_ROOT.*skipped +redis +Fix REDIS_URL first.*6 failures, 1 warning/s,
  );
  for (const secret of [discord.token, 'a-long-secret']) expect(stdout + stderr).not.toContain(secret);
});

test('a Redis and a Docker that are named and dead get advice that fits', async () => {
  const folder = scratchFolder();
  const { stdout } = await shellcoach(['doctor'], {
    env: { REDIS_URL: 'redis://127.0.0.1:1', DOCKER_HOST: `unix://${folder}/none.sock` },
  });
  expect(stdout).toMatch(/^skipped +workers +The Redis at REDIS_URL cannot be used/m);
  expect(stdout).toMatch(/^FAILED +docker +.*none.sock. Start it, or correct or unset DOCKER_HOST.$/m);
});
