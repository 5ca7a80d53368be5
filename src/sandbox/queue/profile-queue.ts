import { randomUUID } from 'node:crypto';
import { Queue, QueueEvents } from 'bullmq';
import type { Logger } from '../../base/logger.ts';
import type { Job, RunResult } from '../job.ts';
import type { Profile } from '../profiles.ts';
import { Backlog, BUSY, type JobTerms, LOST } from './backlog.ts';
import { queueName, type RedisConnection } from './redis-connection.ts';

const EVENTS_KEPT = 1000;

export interface QueueSettings {
  /** How many jobs may wait. */
  queueSize: number;
  waitSeconds: number;
}

/** One profile's BullMQ queue, for as long as one connection to Redis lasts. */
export class ProfileQueue {
  readonly backlog: Backlog;
  readonly #settings: QueueSettings;
  readonly #redis: RedisConnection['redis'];
  readonly #queue: Queue<Job>;
  readonly #events: QueueEvents;
  /** Jobs that have been let in, and that Redis does not count yet. */
  #adding = 0;

  constructor(profile: Profile, link: RedisConnection, settings: QueueSettings, logger: Logger) {
    this.backlog = new Backlog(settings.waitSeconds, () => performance.now());
    this.#settings = settings;
    this.#redis = link.redis;
    this.#queue = new Queue<Job>(queueName(profile), {
      ...link.queueOptions,
      connection: link.redis,
      skipWaitingForReady: true,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      streams: { events: { maxLen: EVENTS_KEPT } },
    });
    // Read from the start of the stream, or the result of a quick job could be missed.
    this.#events = new QueueEvents(queueName(profile), {
      ...link.queueOptions,
      lastEventId: '0-0',
      autorun: false,
    });
    this.#events.on('active', ({ jobId }) => this.backlog.markTaken(jobId));
    // BullMQ's types say a string, but it has parsed it.
    this.#events.on('completed', ({ jobId, returnvalue }) =>
      this.backlog.settle(jobId, returnvalue as unknown as RunResult),
    );
    // A stalled job fails only once some worker is free to take it again.
    for (const event of ['stalled', 'failed'] as const) {
      this.#events.on(event, ({ jobId }: { jobId: string }) => this.backlog.settle(jobId, LOST));
    }
    const onError = (error: Error): void => logger.debug({ err: error }, 'Queue connection error');
    this.#queue.on('error', onError);
    this.#events.on('error', onError);
  }

  /** Listens for results until closed. If it rejects, no more results will arrive. */
  listen(): Promise<void> {
    return this.#events.run();
  }

  /** The jobs of all bots that share this Redis. */
  async counts(): Promise<{ waiting: number; running: number }> {
    const {
      wait = 0,
      prioritized = 0,
      active = 0,
    } = await this.#queue.getJobCounts('wait', 'prioritized', 'active');
    return { waiting: wait + prioritized, running: active };
  }

  /** `waiting` is the number that `counts` has just returned. */
  async submit(job: Job, terms: JobTerms, waiting: number): Promise<RunResult> {
    if (waiting + this.#adding >= this.#settings.queueSize || !this.backlog.canMeetDeadline(terms.rank))
      return BUSY;
    const jobId = randomUUID();
    const result = this.backlog.add(jobId, terms);
    this.#adding += 1;
    try {
      await this.#queue.add('run', job, { jobId, priority: terms.rank });
      // If this process dies, no worker may ever take the job, and its code must not stay in Redis.
      await this.#redis.pexpire(
        this.#queue.toKey(jobId),
        this.#settings.waitSeconds * 1000 + terms.longestRunMs,
      );
    } catch (error) {
      this.backlog.settle(jobId, LOST);
      throw error;
    } finally {
      this.#adding -= 1;
    }
    return result;
  }

  /** Takes the jobs that will not be run off the queue, and answers them. */
  async prune(unavailable: RunResult | undefined): Promise<void> {
    const drop = async ([jobId, result]: [string, RunResult]): Promise<void> => {
      // Removal fails if a worker has just taken the job.
      if (await this.#queue.remove(jobId)) this.backlog.settle(jobId, result);
    };
    await Promise.all(this.backlog.toDrop(unavailable).map(drop));
  }

  /** Answers all its jobs with `result`, and takes those that are still waiting off the queue. */
  async close(result: RunResult): Promise<void> {
    const pruning = this.prune(result);
    this.backlog.settleAll(result);
    await pruning.catch(() => undefined);
    await Promise.allSettled([this.#queue.close(), this.#events.close()]);
  }
}
