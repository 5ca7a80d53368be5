import type { QueueOptions } from 'bullmq';
import { Redis } from 'ioredis';
import { messageOf } from '../../base/errors.ts';
import type { Logger } from '../../base/logger.ts';
import { withTimeout } from '../../base/timeout.ts';
import type { Profile } from '../profiles.ts';
import { protocolVersion } from './protocol-version.ts';
import { type RedisAddress, tlsOptions } from './redis-address.ts';
import { describeRedisError } from './redis-errors.ts';
import { parseRedisInfo } from './redis-info.ts';

export const CONNECT_MS = 2000;
const SLOWEST_CONNECT_MS = 10_000;
const RECONNECT_MS = 500;
const COMMAND_MS = 5000;
/** A connection that a firewall has dropped never closes by itself. */
const SILENCE_MS = 15_000;
const LOG_AGAIN_MS = 60 * 60_000;

export const KEY_PREFIX = 'shellcoach';

/** Each protocol version has its own queues, so that no worker takes a job that it would misread. */
export const queueName = (profile: Profile): string => `run-${profile}-${protocolVersion()}`;

/** A connection whose commands fail at once while Redis is away, instead of queueing up. */
export class RedisConnection {
  readonly redis: Redis;
  /** For BullMQ's own connections, which wait out an outage. */
  readonly queueOptions: Pick<QueueOptions, 'connection' | 'prefix' | 'skipVersionCheck'>;
  readonly #logger: Logger | undefined;
  readonly #loggedAt = new Map<string, number>();
  #trouble: string | undefined;

  constructor(address: RedisAddress, logger?: Logger) {
    this.#logger = logger;
    const url = address.url.replace(/^unix:\/\//, '');
    const shared = { tls: tlsOptions(address), retryStrategy: (): number => RECONNECT_MS };
    this.queueOptions = {
      connection: { ...shared, url, maxRetriesPerRequest: null },
      prefix: KEY_PREFIX,
      // If BullMQ's own check met an outage, BullMQ would never recover. `#warnIfUnsuitable` checks instead.
      skipVersionCheck: true,
    };
    this.redis = new Redis(url, {
      ...shared,
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      // A job whose user has been told that it was lost must not be added after all.
      autoResendUnfulfilledCommands: false,
      commandTimeout: COMMAND_MS,
      socketTimeout: SILENCE_MS,
    });
    this.redis.setMaxListeners(0);
    this.redis.on('error', (error: Error & { command?: { name: string } }) => {
      // That error is only a result of the disconnect below, and would hide the real cause.
      if (!error.message.startsWith("Stream isn't writeable")) this.#trouble = this.report(error);
      // ioredis would go on in database 0, which may be another bot's.
      if (error.command?.name === 'select') this.redis.disconnect(true);
    });
    this.redis.on('ready', () => {
      if (this.#loggedAt.size > 0) logger?.info('Redis is connected');
      this.#loggedAt.clear();
      this.#trouble = undefined;
      void this.#warnIfUnsuitable();
    });
  }

  /** At each connection, as it may be to another server. It only warns: a Redis that is a little too old often works. */
  async #warnIfUnsuitable(): Promise<void> {
    if (!this.#logger) return;
    const info = await this.redis.info().catch(() => '');
    for (const reason of parseRedisInfo(info).faults)
      this.#logger.warn({ reason }, 'Redis does not suit the queue');
  }

  get ready(): boolean {
    return this.redis.status === 'ready';
  }

  /** Why the last attempt to connect failed, and what to do. */
  get trouble(): string {
    return this.#trouble ?? describeRedisError('no answer');
  }

  /** Whether Redis is connected, or connects soon. It waits longer as long as no attempt has failed. */
  async connected(): Promise<boolean> {
    for (let waitedMs = 0; waitedMs < SLOWEST_CONNECT_MS; waitedMs += CONNECT_MS) {
      if (await this.#readyWithin(CONNECT_MS)) return true;
      if (this.#trouble) break;
    }
    return false;
  }

  async #readyWithin(ms: number): Promise<boolean> {
    if (this.ready) return true;
    let onReady = (): void => undefined;
    const ready = new Promise<boolean>((resolve) => {
      onReady = () => resolve(true);
      this.redis.once('ready', onReady);
    });
    const outcome = await withTimeout(ms, ready);
    this.redis.off('ready', onReady);
    return outcome === true;
  }

  /** Describes a Redis error for users, and logs it unless it was logged recently. */
  report(error: unknown): string {
    const reason = describeRedisError(error);
    const now = performance.now();
    if (now - (this.#loggedAt.get(reason) ?? Number.NEGATIVE_INFINITY) > LOG_AGAIN_MS) {
      this.#loggedAt.set(reason, now);
      this.#logger?.warn({ reason, cause: messageOf(error) }, 'Redis cannot be used');
    }
    return reason;
  }
}
