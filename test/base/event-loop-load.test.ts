import { expect, test } from 'vitest';
import { watchEventLoopLoad } from '../../src/base/event-loop-load.ts';

test('an event loop that is kept busy is overloaded, until it has rested', async () => {
  const isOverloaded = watchEventLoopLoad();
  expect(isOverloaded()).toBe(false);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100);
  expect(isOverloaded()).toBe(true);
  await expect.poll(isOverloaded).toBe(false);
});
