import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from './logger.ts';

/** Calls `step` after each pause, never twice at once. Returns a stop that waits for the step in hand. */
export function repeat(pauseMs: number, step: () => Promise<void>, logger: Logger): () => Promise<void> {
  const stopping = new AbortController();
  const loop = async (): Promise<void> => {
    while (await sleep(pauseMs, true, { signal: stopping.signal }).catch(() => false)) {
      await step().catch((error: unknown) => logger.error({ err: error }, 'A periodic task failed'));
    }
  };
  const running = loop();
  return () => {
    stopping.abort();
    return running;
  };
}
