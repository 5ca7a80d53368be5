import { messageOf } from '../../base/errors.ts';
import type { RedisAddress } from './redis-address.ts';
import { RedisConnection } from './redis-connection.ts';

// BullMQ warns below this.
const OLDEST = '6.2';

export type RedisReport =
  | { reachable: false; trouble: string }
  /** Each fault says what to do. */
  | { reachable: true; version: string; evictionPolicy: string; faults: string[] };

function reportOn(info: string): RedisReport {
  const field = (name: string): string | undefined => new RegExp(`^${name}:(.+)`, 'm').exec(info)?.[1];
  const [version = 'unknown', evictionPolicy = 'unknown'] = ['redis_version', 'maxmemory_policy'].map(field);
  const faults = [
    version.localeCompare(OLDEST, 'en', { numeric: true }) < 0 &&
      `Redis ${version} is too old. Upgrade it to ${OLDEST} or later.`,
    !['noeviction', 'unknown'].includes(evictionPolicy) &&
      `Short of memory, this Redis drops jobs (${evictionPolicy}). Set maxmemory-policy to noeviction.`,
  ];
  return { reachable: true, version, evictionPolicy, faults: faults.filter((fault) => fault !== false) };
}

/** Asks a Redis whether it suits the queue. Never rejects, and takes 15 s at most. */
export async function checkRedis(address: RedisAddress): Promise<RedisReport> {
  let link: RedisConnection | undefined;
  try {
    link = new RedisConnection(address);
    if (!(await link.connected())) return { reachable: false, trouble: link.trouble };
    return reportOn(await link.redis.info());
  } catch (error) {
    return { reachable: false, trouble: link?.report(error) ?? messageOf(error) };
  } finally {
    link?.redis.disconnect();
  }
}
