import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import { Worker } from 'bullmq';
import type { Logger } from '../../base/logger.ts';
import { repeat } from '../../base/repeat.ts';
import { withTimeout } from '../../base/timeout.ts';
import { jobSchema, type RunResult } from '../job.ts';
import { PROFILES, type Profile } from '../profiles.ts';
import type { RedisAddress } from '../queue/redis-address.ts';
import { CONNECT_MS, queueName, RedisConnection } from '../queue/redis-connection.ts';
import { HEARTBEAT_MS, registerWorker, unregisterWorker } from '../queue/worker-registry.ts';
import type { WorkerStatus } from '../status.ts';
import { type Health, Runner, type RunnerSettings } from './runner.ts';

const STARTING = 'The worker is starting. Try again in a moment.';
const CLOSING_GRACE_MS = 3000;
const LOCK_MS = 10_000;
/** A consumer that Redis has refused tries again after this long. */
const REFUSAL_MS = 5000;
/** Results pass through the queue's event stream, which is dropped this long after the last run. */
const EVENTS_KEPT_SECONDS = 300;

export interface WorkerSettings extends RunnerSettings {
  /** Runs at once in the user profile. The root profile gets half as many. */
  concurrency: number;
}

/** Takes jobs from the queues for as long as its engine can run them. */
export class SandboxWorker {
  readonly id = `${hostname()}:${process.pid}:${randomBytes(3).toString('hex')}`;
  readonly #settings: WorkerSettings;
  readonly #logger: Logger;
  readonly #link: RedisConnection;
  readonly #runner: Runner;
  readonly #consumers = new Map<Profile, Worker>();
  readonly #running = new Set<Promise<RunResult>>();
  #health: Health = { profiles: [], trouble: STARTING };
  /** Set while Redis is connected but refuses our commands. */
  #refusal: { trouble: string; at: number } | undefined;
  #closing = false;
  #loops: (() => Promise<void>)[] = [];
  readonly #onReady = (): void => void this.announce();

  constructor(address: RedisAddress, settings: WorkerSettings, logger: Logger) {
    this.#settings = settings;
    this.#logger = logger;
    this.#link = new RedisConnection(address, logger);
    this.#runner = new Runner(this.id, settings, logger);
    this.#link.redis.on('ready', this.#onReady);
  }

  /** Returns what keeps it from working, if anything. Either way it goes on trying until closed. */
  async start(): Promise<string | undefined> {
    await Promise.all([this.#link.connected(), this.#checkEngine()]);
    await this.announce();
    // Two separate loops, so that a slow engine does not delay the heartbeat and make the worker look dead.
    this.#loops = [() => this.#checkEngine(), () => this.announce()].map((step) =>
      repeat(HEARTBEAT_MS, step, this.#logger),
    );
    return this.status().trouble;
  }

  /** From memory: it asks neither Redis nor Docker. */
  status(): WorkerStatus {
    const redisTrouble = this.#link.ready ? this.#refusal?.trouble : this.#link.trouble;
    return {
      redisReachable: !redisTrouble,
      trouble: this.#health.trouble ?? redisTrouble,
      profiles: this.#health.profiles,
      ...this.#runner.containers,
    };
  }

  async #checkEngine(): Promise<void> {
    const health = await this.#runner.checkHealth();
    if (health.trouble !== this.#health.trouble) {
      if (health.trouble) this.#logger.warn({ reason: health.trouble }, 'The worker cannot run snippets');
      else if (this.#health.trouble !== STARTING) this.#logger.info('The worker can run snippets again');
    }
    this.#health = health;
  }

  /** Tells the bots what it can do, and takes just those jobs. */
  async announce(): Promise<void> {
    // While Redis is down there is nobody to tell. The bots report the outage themselves.
    if (!this.#link.ready || this.#closing) return;
    if (this.#refusal && performance.now() - this.#refusal.at > REFUSAL_MS) this.#refusal = undefined;
    const { trouble, pool } = this.status();
    const profiles = this.#refusal ? [] : this.#health.profiles;
    for (const profile of PROFILES) {
      const consumer = this.#consumers.get(profile);
      // A paused consumer leaves the jobs to healthy workers.
      if (!profiles.includes(profile)) void consumer?.pause(true);
      else if (!consumer) this.#consumers.set(profile, this.#consume(profile));
      else if (consumer.isPaused()) void consumer.resume();
    }
    const { timeoutSeconds } = this.#settings.limits;
    await registerWorker(this.#link.redis, this.id, { profiles, trouble, timeoutSeconds, pool }).catch(
      (error: Error) => this.#wasRefused(error),
    );
  }

  /**
   * Records an error that Redis itself replied with. Any other is a connection error, and ioredis reconnects by
   * itself.
   */
  #wasRefused(error: Error): boolean {
    const refused = error.name === 'ReplyError';
    if (refused) this.#refusal = { trouble: this.#link.report(error), at: performance.now() };
    else this.#logger.debug({ err: error }, 'Queue error');
    return refused;
  }

  #consume(profile: Profile): Worker {
    const { concurrency } = this.#settings;
    const consumer = new Worker(queueName(profile), (job) => this.#run(profile, job.data), {
      ...this.#link.queueOptions,
      concurrency: profile === 'root' ? Math.ceil(concurrency / 2) : concurrency,
      // A job whose worker died fails: it may be what killed the worker, and its user has been told.
      maxStalledCount: 0,
      // A job that expired in Redis has lost its data and its own options. It fails, and must leave nothing behind.
      removeOnFail: { count: 0 },
      lockDuration: LOCK_MS,
      stalledInterval: LOCK_MS / 2,
      runRetryDelay: HEARTBEAT_MS,
    });
    // BullMQ pauses before a retry only after a connection error. After a refusal it would retry in a tight loop.
    consumer.on('error', (error) => this.#wasRefused(error) && void consumer.pause(true));
    consumer.on('completed', () => {
      this.#link.redis.expire(consumer.toKey('events'), EVENTS_KEPT_SECONDS).catch(() => undefined);
    });
    return consumer;
  }

  async #run(profile: Profile, data: unknown): Promise<RunResult> {
    const run = this.#runner.run(profile, jobSchema.parse(data));
    this.#running.add(run);
    const result = await run.finally(() => this.#running.delete(run));
    this.#logger.debug({ profile, ended: result.ended, ms: result.durationMs }, 'Ran a snippet');
    return result;
  }

  /** Gives the runs in progress a moment to finish, then removes all its containers. */
  async close(): Promise<void> {
    this.#closing = true;
    this.#link.redis.off('ready', this.#onReady);
    await Promise.all(this.#loops.map((stop) => stop()));
    await unregisterWorker(this.#link.redis, this.id).catch(() => undefined);
    const consumers = [...this.#consumers.values()];
    const reported = Promise.allSettled(consumers.map((consumer) => consumer.pause()));
    await withTimeout(CLOSING_GRACE_MS, Promise.all(this.#running));
    await this.#runner.close();
    // While Redis is down, BullMQ would wait for ever.
    await withTimeout(CONNECT_MS, reported);
    await withTimeout(CONNECT_MS, Promise.allSettled(consumers.map((consumer) => consumer.close(true))));
    this.#link.redis.disconnect();
  }
}
