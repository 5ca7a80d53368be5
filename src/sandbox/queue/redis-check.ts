import { messageOf } from '../../base/errors.ts';
import type { RedisAddress } from './redis-address.ts';
import { RedisConnection } from './redis-connection.ts';
import { parseRedisInfo, type RedisInfo } from './redis-info.ts';

export type RedisReport = { reachable: false; trouble: string } | ({ reachable: true } & RedisInfo);

/** Asks a Redis whether it suits the queue. Never rejects, and takes 15 s at most. */
export async function checkRedis(address: RedisAddress): Promise<RedisReport> {
  let link: RedisConnection | undefined;
  try {
    link = new RedisConnection(address);
    if (!(await link.connected())) return { reachable: false, trouble: link.trouble };
    return { reachable: true, ...parseRedisInfo(await link.redis.info()) };
  } catch (error) {
    return { reachable: false, trouble: link?.report(error) ?? messageOf(error) };
  } finally {
    link?.redis.disconnect();
  }
}
