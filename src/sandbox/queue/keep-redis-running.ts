import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, UserError } from '../../base/errors.ts';
import type { Logger } from '../../base/logger.ts';

const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 30_000;
const LOG_TAIL_LENGTH = 500;

export interface RedisServer {
  /** Its standard output and standard error. */
  log: NodeJS.ReadableStream;
  /** Resolves once it has ended, and all its log has been read. */
  ended: Promise<unknown>;
  stop(): Promise<unknown>;
}

interface Started extends RedisServer {
  lastOutput(): string;
}

/** Resolves when the server listens. If it ends first, the error quotes its log. */
async function start(launch: () => Promise<RedisServer>): Promise<Started> {
  const server = await launch();
  let tail = '';
  const ready = new Promise<boolean>((resolve) => {
    server.log.on('data', (chunk: Buffer) => {
      if (/ready to accept/i.test(tail + chunk)) resolve(true);
      tail = (tail + chunk).slice(-LOG_TAIL_LENGTH);
    });
    void server.ended.then(() => resolve(false));
  });
  const lastOutput = (): string => tail.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (await ready) return { ...server, lastOutput };
  throw new UserError(
    `The private Redis did not start. Mend it, or set REDIS_URL to another Redis. It said: ${lastOutput() || 'nothing'}`,
  );
}

/** Starts the server, and restarts it whenever it ends, with longer pauses while it fails. Returns how to stop it. */
export async function keepRedisRunning(
  launch: () => Promise<RedisServer>,
  logger: Logger,
): Promise<() => Promise<void>> {
  let server = await start(launch);
  const stopping = new AbortController();
  const { signal } = stopping;
  const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve));

  async function supervise(): Promise<void> {
    for (let pauseMs = FIRST_PAUSE_MS, running = true; !signal.aborted; ) {
      if (running) {
        const since = performance.now();
        await Promise.race([server.ended, stopped]);
        if (signal.aborted) return;
        logger.warn({ reason: server.lastOutput() }, 'The private Redis stopped, and will be restarted');
        if (performance.now() - since > LONGEST_PAUSE_MS) pauseMs = FIRST_PAUSE_MS;
      }
      try {
        await sleep(pauseMs, undefined, { signal });
        server = await start(launch);
        running = true;
      } catch (error) {
        running = false;
        if (!signal.aborted)
          logger.error({ reason: messageOf(error) }, 'The private Redis could not be restarted');
      }
      pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS);
    }
  }

  const supervising = supervise();
  return async () => {
    stopping.abort();
    await supervising;
    await server.stop();
  };
}
