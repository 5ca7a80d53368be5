import type { Redis } from 'ioredis';
import { z } from 'zod';
import { notRun, type RunResult } from '../job.ts';
import { PROFILES, type Profile } from '../profiles.ts';
import { ROOT_OFF } from '../root-disabled.ts';
import { protocolVersion } from './protocol-version.ts';
import { KEY_PREFIX } from './redis-connection.ts';

// Workers record here what they can run, so that a job that none would take is refused at once. BullMQ's own list of
// workers does not say what is wrong with one, and needs the right to run CLIENT LIST.
const KEY = `${KEY_PREFIX}:workers`;

export const HEARTBEAT_MS = 1000;
const EXPIRE_SECONDS = 6;

const NO_WORKER = 'No worker is running. Start one with `shellcoach worker`.';
const OTHER_RELEASE = 'The worker runs another release of Shellcoach than the bot. Upgrade the older one.';

const workerInfoSchema = z.object({
  profiles: z.array(z.enum(PROFILES)),
  trouble: z.string().optional(),
  timeoutSeconds: z.number(),
  pool: z.record(z.enum(PROFILES), z.number()),
});
/** The fields that an entry has in every release. `edition` holds the protocol version. */
const entrySchema = z.object({ at: z.number(), edition: z.string().optional() });

export type WorkerInfo = z.infer<typeof workerInfoSchema>;

const OTHER_RELEASE_WORKER: WorkerInfo = {
  profiles: [],
  trouble: OTHER_RELEASE,
  timeoutSeconds: 0,
  pool: { user: 0, root: 0 },
};

// Everyone uses Redis's clock, because the machines' own clocks may differ.
const secondsOn = async (redis: Redis): Promise<number> => Number((await redis.time())[0]);

export async function registerWorker(redis: Redis, workerId: string, state: WorkerInfo): Promise<void> {
  const entry = JSON.stringify({ ...state, edition: protocolVersion(), at: await secondsOn(redis) });
  await Promise.all([redis.hset(KEY, workerId, entry), redis.expire(KEY, 10 * EXPIRE_SECONDS)]);
}

export async function unregisterWorker(redis: Redis, workerId: string): Promise<void> {
  await redis.hdel(KEY, workerId);
}

/** A worker with another protocol version is listed as taking no jobs. */
export async function liveWorkers(redis: Redis): Promise<WorkerInfo[]> {
  const [now, all] = await Promise.all([secondsOn(redis), redis.hgetall(KEY)]);
  const live: WorkerInfo[] = [];
  for (const [workerId, value] of Object.entries(all)) {
    const entry: unknown = JSON.parse(value);
    const { at, edition: theirs } = entrySchema.parse(entry);
    // In either direction, because that clock can be set back.
    if (Math.abs(now - at) > EXPIRE_SECONDS) await unregisterWorker(redis, workerId);
    else
      live.push(
        theirs === protocolVersion()
          ? (workerInfoSchema.safeParse(entry).data ?? OTHER_RELEASE_WORKER)
          : OTHER_RELEASE_WORKER,
      );
  }
  return live;
}

/** The result to give if none of these workers would take the job. Undefined if one would. */
export function unavailableReason(profile: Profile, workers: WorkerInfo[]): RunResult | undefined {
  if (workers.some(({ profiles }) => profiles.includes(profile))) return undefined;
  if (workers.some(({ profiles }) => profiles.length > 0)) return notRun('refused', ROOT_OFF);
  return notRun('unavailable', workers.find(({ trouble }) => trouble)?.trouble ?? NO_WORKER);
}
