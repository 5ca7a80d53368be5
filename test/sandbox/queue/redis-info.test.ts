import { expect, onTestFinished, test } from 'vitest';
import { createLogger } from '../../../src/base/logger.ts';
import { RedisConnection } from '../../../src/sandbox/queue/redis-connection.ts';
import { describeRedisError } from '../../../src/sandbox/queue/redis-errors.ts';
import { parseRedisInfo } from '../../../src/sandbox/queue/redis-info.ts';
import { ownRedis } from '../rig.ts';

test.each([
  ['6.0.16', ['Redis 6.0.16 is too old. Upgrade it to 6.2 or later.']],
  ['6.2.0', []],
  ['10.0.1', []],
])('version %s has the faults %j', (version, faults) => {
  expect(parseRedisInfo(`# Server\r\nredis_version:${version}\r\n`).faults).toEqual(faults);
});

test('a bot or a worker warns of an unsuitable Redis as it connects', async () => {
  const { url, redis } = await ownRedis();
  await redis.config('SET', 'maxmemory-policy', 'allkeys-lru');
  const lines = [];
  const link = new RedisConnection({ url }, createLogger('warn', [], { write: (line) => lines.push(line) }));
  onTestFinished(() => link.redis.disconnect());
  await expect.poll(() => lines.join('')).toContain('Set maxmemory-policy to noeviction');
});

test('a command that Redis lacks is blamed on its version', async () => {
  const { redis } = await ownRedis();
  const error = await redis.eval("return redis.call('no-such-command')", 0).catch((error) => error);
  expect(describeRedisError(error)).toContain('Upgrade it to 6.2');
});
