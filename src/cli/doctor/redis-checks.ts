import { createLogger } from '../../base/logger.ts';
import { count } from '../../base/wording.ts';
import { startPrivateRedis } from '../../sandbox/queue/private-redis.ts';
import type { RedisAddress } from '../../sandbox/queue/redis-address.ts';
import { checkRedis } from '../../sandbox/queue/redis-check.ts';
import { RedisConnection } from '../../sandbox/queue/redis-connection.ts';
import { liveWorkers, type WorkerInfo } from '../../sandbox/queue/worker-registry.ts';
import type { Config } from '../config/config.ts';
import { redisAddress } from '../config/settings.ts';
import { type Finding, failed, ok, orOk, warning } from './check.ts';

const NO_PASSWORD =
  "Redis asks for no password, so whoever reaches its port can read learners' snippets and run their own. " +
  'Set requirepass, and put the password in REDIS_URL.';

async function judge(address: RedisAddress, which: string): Promise<Finding[]> {
  const report = await checkRedis(address);
  if (!report.reachable) return [failed(report.trouble)];
  const { protocol, password } = new URL(address.url);
  const open = protocol !== 'unix:' && !password ? [warning(NO_PASSWORD)] : [];
  return orOk(
    [...report.faults.map(failed), ...open],
    `${which} ${report.version} answers, with the eviction policy ${report.evictionPolicy}.`,
  );
}

/** The one at REDIS_URL, or else a private one, started as the bot would start it. */
export async function checkQueue(config: Config): Promise<Finding[]> {
  const address = redisAddress(config);
  if (address) return judge(address, 'Redis');
  const own = await startPrivateRedis(config.DOCKER_HOST, createLogger('silent', []));
  return judge(own, 'A private Redis').finally(own.stop);
}

/** The workers on REDIS_URL. Undefined if there is no such Redis to ask. */
export async function workersOf(config: Config): Promise<WorkerInfo[] | undefined> {
  let link: RedisConnection | undefined;
  try {
    const address = redisAddress(config);
    link = address && new RedisConnection(address);
    return link && (await link.connected()) ? await liveWorkers(link.redis) : undefined;
  } catch {
    // The check of Redis says why.
    return undefined;
  } finally {
    link?.redis.disconnect();
  }
}

export const takesJobs = ({ profiles }: WorkerInfo): boolean => profiles.length > 0;

export function checkWorkers(workers: WorkerInfo[], hasEngine: boolean): Finding[] {
  const able = workers.filter(takesJobs).length;
  const judged = able > 0 || hasEngine ? warning : failed;
  const troubles = workers.flatMap(({ trouble }) =>
    trouble ? [judged(`A worker takes no jobs. ${trouble}`)] : [],
  );
  if (able > 0) return [ok(`${count(able, 'worker takes', 'workers take')} jobs.`), ...troubles];
  if (hasEngine)
    return orOk(
      troubles,
      'No separate worker is running. A bot that is started here includes its own worker.',
    );
  if (troubles.length > 0) return troubles;
  return [
    failed('No worker is running. Start `shellcoach worker` where there is Docker, with this REDIS_URL.'),
  ];
}
