import type { RedisOptions } from 'bullmq';
import { Redis } from 'ioredis';
import { LATE, within } from '../base/deadline.ts';
import type { Profile } from './profiles.ts';

const RECONNECT_MS = 500;

export const QUEUE_PREFIX = 'shellcoach';
export const queueName = (profile: Profile): string => `run-${profile}`;

/** For BullMQ's own connections, which wait out an outage. `url` is redis://, rediss:// or unix://. */
export function connectionOptions(url: string): RedisOptions & { url: string } {
  return {
    url: url.replace(/^unix:\/\//, ''),
    retryStrategy: () => RECONNECT_MS,
    maxRetriesPerRequest: null,
  };
}

/** A connection whose commands fail at once while Redis is away, instead of queueing up. */
export class RedisLink {
  readonly redis: Redis;
  /** Why the last attempt to connect failed. */
  lastError = 'no answer';

  constructor(address: string) {
    const { url, ...options } = connectionOptions(address);
    this.redis = new Redis(url, {
      ...options,
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      commandTimeout: 5000,
    });
    this.redis.on('error', (error: NodeJS.ErrnoException) => {
      this.lastError = error.code ?? error.message;
    });
  }

  /** Whether Redis is connected, or comes to be within `ms`. */
  async connected(ms: number): Promise<boolean> {
    if (this.redis.status === 'ready') return true;
    let onReady = (): void => undefined;
    const ready = new Promise<void>((resolve) => {
      onReady = resolve;
      this.redis.setMaxListeners(0).once('ready', onReady);
    });
    const outcome = await within(ms, ready);
    this.redis.off('ready', onReady);
    return outcome !== LATE;
  }

  get trouble(): string {
    return `Redis is not reachable (${this.lastError}). Start it, or check REDIS_URL.`;
  }
}
