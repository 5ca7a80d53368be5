import { getHeapStatistics } from 'node:v8';
import { expect, onTestFinished, test } from 'vitest';
import { createLogger } from '../../../src/base/logger.ts';
import { releaseUnusedMemory } from '../../../src/cli/process/release-memory.ts';

test('what a rush made the heap take is handed back in the lull after it', async () => {
  const heapMb = () => getHeapStatistics().total_physical_size / 1e6;
  const before = heapMb();
  const held = Array.from({ length: 1_000_000 }, (_, at) => ({ at, more: [at] }));
  expect(heapMb()).toBeGreaterThan(before + 40);
  held.length = 0;
  onTestFinished(releaseUnusedMemory(createLogger('error', []), 500));
  await expect.poll(heapMb, { interval: 500 }).toBeLessThan(before + 10);
});
