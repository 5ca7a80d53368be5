import { getHeapStatistics } from 'node:v8';
import type { Logger } from '../../base/logger.ts';
import { repeat } from '../../base/repeat.ts';

const CHECK_MS = 10_000;
/** The share of CPU time below which the process counts as idle. The bot's own timers take less. */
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
 * V8 keeps the memory that it took during start-up or a busy period. This returns it while the process is idle,
 * when the short pause matters least. A flag that keeps the heap small would slow every request instead.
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
