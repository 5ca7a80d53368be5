import type { Logger } from '../../base/logger.ts';
import { repeat } from '../../base/repeat.ts';
import { withTimeout } from '../../base/timeout.ts';
import { type Job, notRun, type RunResult } from '../job.ts';
import { type Profile, perProfile } from '../profiles.ts';
import { type SandboxStatus, unreachableStatus } from '../status.ts';
import { ProfileQueue, type QueueSettings } from './profile-queue.ts';
import type { RedisAddress } from './redis-address.ts';
import { CONNECT_MS, RedisConnection } from './redis-connection.ts';
import { liveWorkers, unavailableReason, type WorkerInfo } from './worker-registry.ts';

const WATCH_EVERY_MS = 1000;
/** Beyond the time limit: for starting a container on a busy machine, and for wrapping up. */
const RUN_MARGIN_MS = 25_000;

const CUT_OFF = 'The connection to Redis was lost during the run. Try again.';

/** The bot's side of the queues. Every job gets exactly one result, within a bounded time. */
export class RunQueue {
  readonly #settings: QueueSettings;
  readonly #logger: Logger;
  readonly #link: RedisConnection;
  readonly #profileQueues = new Map<Profile, ProfileQueue>();
  readonly #announceOwnWorker: (() => Promise<void>) | undefined;
  readonly #stopWatching: () => Promise<void>;

  constructor(
    address: RedisAddress,
    settings: QueueSettings,
    logger: Logger,
    announceOwnWorker?: () => Promise<void>,
  ) {
    this.#announceOwnWorker = announceOwnWorker;
    this.#settings = settings;
    this.#logger = logger;
    this.#link = new RedisConnection(address, logger);
    // Redis keeps nothing on disk for us, so jobs and a queue's own settings may be gone when it is back.
    this.#link.redis.on('close', () => void this.#closeQueues(CUT_OFF));
    this.#stopWatching = repeat(WATCH_EVERY_MS, () => this.#watch(), logger);
  }

  /** Never rejects. Jobs of lower `rank` go first. */
  async submit(profile: Profile, job: Job, rank: number): Promise<RunResult> {
    if (!(await this.#link.connected())) return notRun('unavailable', this.#link.trouble);
    try {
      const profileQueue = this.#profileQueue(profile);
      const [workers, { waiting }] = await Promise.all([this.#workers(), profileQueue.counts()]);
      const stepMs = Math.max(...workers.map(({ timeoutSeconds }) => timeoutSeconds)) * 1000;
      const longestRunMs = stepMs * ('steps' in job ? job.steps.length : 1) + RUN_MARGIN_MS;
      return (
        unavailableReason(profile, workers) ??
        (await profileQueue.submit(job, { rank, longestRunMs }, waiting))
      );
    } catch (error) {
      return notRun('unavailable', this.#link.report(error));
    }
  }

  /** Whether any worker takes such jobs just now. */
  async offers(profile: Profile): Promise<boolean> {
    return (await this.#link.connected()) && !unavailableReason(profile, await this.#workers());
  }

  async status(): Promise<SandboxStatus> {
    if (!this.#link.ready) return unreachableStatus(this.#link.trouble);
    try {
      const [workers, user, root] = await Promise.all([
        this.#workers(),
        this.#profileQueue('user').counts(),
        this.#profileQueue('root').counts(),
      ]);
      return {
        redisReachable: true,
        trouble: unavailableReason('user', workers)?.error,
        workers: workers.length,
        waiting: { user: user.waiting, root: root.waiting },
        running: { user: user.running, root: root.running },
        pool: perProfile((profile) => workers.reduce((sum, { pool }) => sum + pool[profile], 0)),
      };
    } catch (error) {
      return unreachableStatus(this.#link.report(error));
    }
  }

  /** If this process was blocked for some seconds, its own worker has missed its heartbeats but is still there. */
  async #workers(): Promise<WorkerInfo[]> {
    const workers = await liveWorkers(this.#link.redis);
    if (workers.length > 0 || !this.#announceOwnWorker) return workers;
    await this.#announceOwnWorker();
    return liveWorkers(this.#link.redis);
  }

  #profileQueue(profile: Profile): ProfileQueue {
    const open = this.#profileQueues.get(profile);
    if (open) return open;
    const profileQueue = new ProfileQueue(profile, this.#link, this.#settings, this.#logger);
    this.#profileQueues.set(profile, profileQueue);
    profileQueue.listen().catch((error: unknown) => {
      if (this.#profileQueues.get(profile) === profileQueue) void this.#closeQueues(this.#link.report(error));
    });
    return profileQueue;
  }

  async #watch(): Promise<void> {
    const profileQueues = [...this.#profileQueues].filter(([, { backlog }]) => backlog.size > 0);
    if (profileQueues.length === 0) return;
    const onError = (error: unknown): undefined => void this.#link.report(error);
    const workers = await this.#workers().catch(onError);
    for (const [profile, profileQueue] of profileQueues) {
      if (workers) await profileQueue.prune(unavailableReason(profile, workers)).catch(onError);
      profileQueue.backlog.settleLost(workers?.length !== 0);
    }
  }

  async #closeQueues(reason: string): Promise<void> {
    const profileQueues = [...this.#profileQueues.values()];
    this.#profileQueues.clear();
    // While Redis is down, BullMQ would wait for ever.
    await withTimeout(
      CONNECT_MS,
      Promise.all(profileQueues.map((profileQueue) => profileQueue.close(notRun('unavailable', reason)))),
    );
  }

  async close(): Promise<void> {
    await this.#closeQueues('Shellcoach is shutting down. Try again in a moment.');
    this.#link.redis.disconnect();
    await this.#stopWatching();
  }
}
