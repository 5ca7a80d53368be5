import { getHeapStatistics } from 'node:v8';
import type { Logger } from '../../base/logger.ts';
import { repeat } from '../../base/repeat.ts';

const CHECK_MS = 10_000;
/** Of the processor, since the last check. The bot's own timers take less. */
const QUIET_SHARE = 0.03;
const WORTHWHILE_BYTES = 16 * 1024 * 1024;

const heapBytes = (): number => getHeapStatistics().total_physical_size;

/** Of all the ways to ask V8 for a collection, only this one also shrinks the heap. It opens no port. */
async function shrinkHeap(): Promise<void> {
  const session = new (await import('node:inspector/promises')).Session();
  session.connect();
  await session.post('HeapProfiler.collectGarbage');
  // Later, as V8 is still inside the call that gave the answer.
  setImmediate(() => session.disconnect());
}

/**
 * V8 keeps what a start or a rush made it take. This hands it back in a lull, when the short pause is least
 * likely to be felt. A flag that keeps the heap small would cost time on every request instead.
 */
export function releaseUnusedMemory(logger: Logger, checkMs = CHECK_MS): () => Promise<void> {
  let least = 0;
  let cpu = process.cpuUsage();
  const check = async (): Promise<void> => {
    const { user, system } = process.cpuUsage(cpu);
    const quiet = (user + system) / 1000 < QUIET_SHARE * checkMs;
    if (quiet && process.features.inspector && heapBytes() > least + WORTHWHILE_BYTES) {
      await shrinkHeap();
      least = heapBytes();
    }
    cpu = process.cpuUsage();
  };
  return repeat(checkMs, check, logger);
}
