import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  Pool,
  QUIET_MS,
  QUIET_WHILE_RUNNING_MS,
  REMOVE_WITHIN_MS,
  RETIRE_AFTER_MS,
} from '../../../src/sandbox/worker/pool.ts';

const OPERATION_MS = 100;
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A full pool of counters, on a fake clock. The tests with real containers are beside this one. */
async function fullPool(size) {
  const counts = { started: 0, removed: 0, fewestWaiting: size, mostAlive: 0 };
  const pool = new Pool({
    size,
    maxParallelOperations: 6,
    async start() {
      counts.started += 1;
      counts.mostAlive = Math.max(counts.mostAlive, counts.started - counts.removed);
      await pause(OPERATION_MS);
      const close = async () => {
        counts.removed += 1;
        counts.fewestWaiting = Math.min(counts.fewestWaiting, pool.waiting);
        await pause(OPERATION_MS);
      };
      return { startedAt: Date.now(), closed: new Promise(() => undefined), close };
    },
  });
  /** Calls `maintain` once a second, as the worker does. */
  async function pass(ms) {
    const timer = setInterval(() => pool.maintain(), 1000);
    await vi.advanceTimersByTimeAsync(ms);
    clearInterval(timer);
  }
  /** Runs them one after another, and lets `ms` go by. */
  async function runs(count, ms) {
    const done = { count: 0 };
    void (async () => {
      for (; done.count < count; done.count += 1) await pool.use(() => pause(30));
    })();
    await pass(ms);
    return done.count;
  }
  await pass(5000);
  expect(pool.waiting).toBe(size);
  return { pool, counts, pass, runs };
}

test('nothing is started or removed during a burst that the pool covers, and all is made good after it', async () => {
  const { pool, counts, pass, runs } = await fullPool(32);
  expect(await runs(30, 30 * 30 + QUIET_MS - 1)).toBe(30);
  expect(counts).toMatchObject({ started: 32, removed: 0 });
  await pass(5000);
  expect([pool.waiting, counts.started, counts.removed]).toEqual([32, 62, 30]);
});

test('a long run does not hold up the refill', async () => {
  const { pool, pass } = await fullPool(2);
  void pool.use(() => pause(10_000));
  await pass(QUIET_WHILE_RUNNING_MS + OPERATION_MS);
  expect([pool.waiting, pool.running]).toEqual([2, 1]);
});

test('under steady load every run is served, and used containers do not pile up', async () => {
  const { counts, runs } = await fullPool(4);
  expect(await runs(500, 60_000)).toBe(500);
  expect(counts.mostAlive).toBeLessThan(4 + 6 + (REMOVE_WITHIN_MS + 1000) / 30);
  expect(counts.removed).toBe(500);
});

test('old containers are replaced one at a time, so a class still finds the pool nearly full', async () => {
  const { counts, pass } = await fullPool(8);
  await pass(RETIRE_AFTER_MS + 60_000);
  expect(counts).toMatchObject({ started: 16, removed: 8, fewestWaiting: 7 });
});

test('closing removes the waiting, the used and the starting', async () => {
  const { pool, counts, pass, runs } = await fullPool(4);
  await runs(2, 60 + QUIET_MS + 1);
  expect(counts.started).toBe(6);
  await Promise.all([pool.close(), pass(1000)]);
  expect(counts.removed).toBe(6);
});
