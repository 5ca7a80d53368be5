import { expect, test } from 'vitest';
import { notRun } from '../../../src/sandbox/job.ts';
import { Backlog, BUSY, LOST } from '../../../src/sandbox/queue/backlog.ts';

const RAN = { ...notRun('refused', ''), ended: 'exited' };
const TERMS = { rank: 0, longestRunMs: 35_000 };

function rig() {
  const time = { now: 0 };
  return { time, backlog: new Backlog(30, () => time.now) };
}

/** Plays the queue and a worker in steps of 25 ms, and returns how long each outcome took. */
function play(arrivals: (step: number) => number, stepsAJob: number) {
  const { time, backlog } = rig();
  const waiting = new Map<string, number>();
  const waits = { ran: [], busy: [], late: [] };
  const end = (id: string, result) => {
    waits[result === RAN ? 'ran' : result === BUSY ? 'busy' : 'late'].push(time.now - waiting.get(id));
    waiting.delete(id);
    backlog.settle(id, result);
  };
  for (let step = 0; step < 4000; step += 1, time.now += 25) {
    for (let n = 0; n < arrivals(step); n += 1) {
      const admitted = waiting.size < 100 && backlog.canMeetDeadline(0);
      waiting.set(`${step}.${n}`, time.now);
      if (admitted) void backlog.add(`${step}.${n}`, TERMS);
      else end(`${step}.${n}`, BUSY);
    }
    const [first] = waiting.keys();
    if (first && step % stepsAJob === 0) {
      backlog.markTaken(first);
      end(first, RAN);
    }
    if (step % 40 === 0) for (const [id, result] of backlog.toDrop(undefined)) end(id, result);
  }
  return waits;
}

test('in a flood of 40 a second on a worker that does 2, nobody waits long for nothing', () => {
  const { ran, busy, late } = play((step) => (step < 1200 ? 1 : 0), 20);
  expect(ran.length + busy.length).toBe(1200);
  expect(late).toEqual([]);
  // The worker is never idle, and those who come last wait only half the limit.
  expect(ran.length).toBeGreaterThan(2 * 40);
  expect(ran.at(-1)).toBeLessThan(17_000);
  expect(busy.filter((ms) => ms > 6000).length).toBeLessThan(5);
});

test.each([
  [100, 10],
  [30, 40],
])('a class of %i that the worker can serve in time loses nobody', (size, stepsAJob) => {
  expect(play((step) => (step === 0 ? size : 0), stepsAJob).ran).toHaveLength(size);
});

test("a busy server's backlog leaves hope for a quiet server", () => {
  const { time, backlog } = rig();
  for (let rank = 1; rank <= 50; rank += 1) void backlog.add(`${rank}`, { ...TERMS, rank });
  time.now = 5000;
  expect([backlog.canMeetDeadline(0), backlog.canMeetDeadline(51)]).toEqual([true, false]);
});

test.each([
  ['at its longest run, while there are workers', true, 35_000],
  ['soon after the last worker has gone', false, 5000],
])('a job that was taken is lost %s', async (_, anyWorker, limitMs) => {
  const { time, backlog } = rig();
  const result = backlog.add('job', TERMS);
  backlog.markTaken('job');
  for (time.now of [0, limitMs]) backlog.settleLost(anyWorker);
  expect(backlog.size).toBe(1);
  time.now += 1;
  backlog.settleLost(anyWorker);
  expect(await result).toBe(LOST);
});
