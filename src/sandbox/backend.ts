import type { Logger } from '../base/logger.ts';
import { startPrivateRedis } from './queue/private-redis.ts';
import type { QueueSettings } from './queue/profile-queue.ts';
import type { RedisAddress } from './queue/redis-address.ts';
import { RunQueue } from './queue/run-queue.ts';
import { SandboxWorker, type WorkerSettings } from './worker/worker.ts';

export interface BackendSettings extends QueueSettings {
  /** Without one, a private Redis is started. */
  redis?: RedisAddress;
  dockerHost?: string;
  /** Without one, other processes do the running. */
  worker?: WorkerSettings;
}

export interface Backend {
  redis: RedisAddress;
  queue: RunQueue;
  worker: SandboxWorker | undefined;
  close(): Promise<void>;
}

/** Starts the queue, with whichever of Redis and a worker this process is to provide. */
export async function startBackend(settings: BackendSettings, logger: Logger): Promise<Backend> {
  const redis = settings.redis
    ? { ...settings.redis, stop: undefined }
    : await startPrivateRedis(settings.dockerHost, logger);
  const worker = settings.worker && new SandboxWorker(redis, settings.worker, logger);
  const queue = new RunQueue(redis, settings, logger, worker && (() => worker.announce()));
  await worker?.start();
  return {
    redis,
    queue,
    worker,
    async close() {
      await worker?.close();
      await queue.close();
      await redis.stop?.();
    },
  };
}
