import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from './errors.ts';
import type { Logger } from './logger.ts';

/**
 * Calls `step` after each pause, never twice at once. Returns a function that stops this, and waits for a running
 * step.
 */
export function repeat(pauseMs: number, step: () => Promise<void>, logger: Logger): () => Promise<void> {
  const stopping = new AbortController();
  const loop = async (): Promise<void> => {
    let lastFailure: string | undefined;
    while (await sleep(pauseMs, true, { signal: stopping.signal }).catch(() => false)) {
      try {
        await step();
        lastFailure = undefined;
      } catch (error) {
        // A repeated error is logged once. A line every second would bury all others.
        if (messageOf(error) !== lastFailure) logger.error({ err: error }, 'A periodic task failed');
        lastFailure = messageOf(error);
      }
    }
  };
  const running = loop();
  return () => {
    stopping.abort();
    return running;
  };
}
