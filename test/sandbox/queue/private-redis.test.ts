import { existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createLogger } from '../../../src/base/logger.ts';
import { connectEngine } from '../../../src/sandbox/engine/connect.ts';
import { ensureImage, imageTag } from '../../../src/sandbox/images/images.ts';
import { startPrivateRedis } from '../../../src/sandbox/queue/private-redis.ts';
import { RedisConnection } from '../../../src/sandbox/queue/redis-connection.ts';
import { containersOf, launch, processes, redisOf } from '../../executable.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { dockerHost, ownRedis, silent } from '../rig.ts';

async function chatAfterARun(env = {}) {
  const chat = launch(['chat'], { SANDBOX_POOL_SIZE: '0', SANDBOX_ROOT: 'off', ...env });
  chat.child.stdin.write('/run echo $((6*7))\n');
  await expect.poll(() => chat.printed.stdout).toContain('\n42\n');
  return chat;
}

describe('from the PATH', () => {
  test('listens on no port, and only this user can reach its socket', async () => {
    const { url, redis } = await ownRedis();
    expect(await redis.config('GET', 'port')).toEqual(['port', '0']);
    expect(statSync(dirname(new URL(url).pathname)).mode & 0o777).toBe(0o700);
  });

  test('leaves no folder behind', async () => {
    const server = await startPrivateRedis(dockerHost, silent);
    await server.stop();
    expect(existsSync(dirname(new URL(server.url).pathname))).toBe(false);
  });

  /** Puts the real server behind a script that gives it a bad setting once `breakIt` is called. */
  function breakable() {
    const folder = scratchFolder();
    const script = `#!/bin/sh
      PATH='${process.env.PATH}'
      [ "$1" = - ] && [ -e ${folder}/broken ] && exec redis-server --no-such-setting 1
      exec redis-server "$@"`;
    writeFileSync(join(folder, 'redis-server'), script, { mode: 0o755 });
    vi.stubEnv('PATH', `${folder}:${process.env.PATH}`);
    onTestFinished(() => void vi.unstubAllEnvs());
    return {
      breakIt: () => writeFileSync(join(folder, 'broken'), ''),
      mend: () => rmSync(join(folder, 'broken')),
    };
  }

  test('that cannot start says why', async () => {
    breakable().breakIt();
    await expect(startPrivateRedis(dockerHost, silent)).rejects.toThrow(/did not start.*no-such-setting/);
  });

  test('that cannot be restarted has its error logged, and comes back once mended', async () => {
    const { breakIt, mend } = breakable();
    const lines = [];
    const logger = createLogger('warn', [], { write: (line) => lines.push(line) });
    const server = await startPrivateRedis(dockerHost, logger);
    const link = new RedisConnection(server);
    onTestFinished(() => server.stop().finally(() => link.redis.disconnect()));
    await link.connected();
    breakIt();
    await link.redis.shutdown('NOSAVE').catch(() => undefined);
    await expect.poll(() => lines.join('')).toMatch(/no-such-setting.*could not be restarted/);
    mend();
    await expect.poll(() => link.ready).toBe(true);
  });

  test.each(['SIGTERM', 'SIGKILL'])('ends when its owner gets %s', async (signal) => {
    const chat = await chatAfterARun();
    const redis = redisOf(chat.child.pid);
    expect(redis).toBeDefined();
    await chat.stop(signal);
    await expect.poll(() => processes().map(({ pid }) => pid)).not.toContain(redis);
  });
});

describe('in a container, where there is no redis-server', () => {
  beforeAll(async () => {
    await ensureImage(await connectEngine(dockerHost), 'redis', () => undefined);
  }, 600_000);

  test('asks for a password', async () => {
    vi.stubEnv('PATH', scratchFolder());
    const server = await startPrivateRedis(dockerHost, silent).finally(() => vi.unstubAllEnvs());
    const [owner, stranger] = [server.url, server.url.replace(/:\w+@/, '')].map(
      (url) => new RedisConnection({ url }),
    );
    onTestFinished(async () => {
      for (const { redis } of [owner, stranger]) redis.disconnect();
      await server.stop();
    });
    await expect.poll(() => owner.ready).toBe(true);
    await expect.poll(() => stranger.trouble).toContain('asks for a password');
  });

  test.each(['SIGTERM', 'SIGKILL'])('carries a run, and ends when its owner gets %s', async (signal) => {
    const chat = await chatAfterARun({ PATH: scratchFolder() });
    expect((await containersOf(chat.child.pid)).map(({ Image }) => Image)).toContain(imageTag('redis'));
    await chat.stop(signal);
    await expect.poll(() => containersOf(chat.child.pid)).toEqual([]);
  });
});
