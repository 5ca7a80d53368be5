import type { Clock } from '../../base/clock.ts';
import { notRun, type RunResult } from '../job.ts';

/** The pace of a queue is not judged on less than this. */
const LEAST_OBSERVED_MS = 5000;
/** However slow the last jobs were, the next may be quick. So a class of 30 always gets its turn. */
const LEAST_JOBS_A_SECOND = 1;
/** A worker that is stopping has left the list, but gets this long to report. */
const LAST_WORDS_MS = 5000;

export const BUSY = notRun('unavailable', 'The sandbox is busy. Try again in a moment.');
export const LOST = notRun('unavailable', 'The worker stopped before the run was over. Try again.');

export interface JobTerms {
  /** Jobs of lower rank go first. */
  rank: number;
  longestRunMs: number;
}

interface PendingJob extends JobTerms {
  queuedAt: number;
  takenAt?: number;
  settle(result: RunResult): void;
}

/** The jobs that this process has on one queue, and when to give up on each. It knows nothing of Redis. */
export class Backlog {
  readonly #waitMs: number;
  readonly #clock: Clock;
  readonly #jobs = new Map<string, PendingJob>();
  /** Since when there have always been jobs waiting, and when the latest of them were taken. */
  #rush = { since: 0, takes: [] as number[] };
  #desertedAt: number | undefined;

  constructor(waitSeconds: number, clock: Clock) {
    this.#waitMs = waitSeconds * 1000;
    this.#clock = clock;
  }

  get size(): number {
    return this.#jobs.size;
  }

  add(id: string, terms: JobTerms): Promise<RunResult> {
    const queuedAt = this.#clock();
    if (this.#waiting().length === 0) this.#rush = { since: queuedAt, takes: [] };
    this.#desertedAt = undefined;
    return new Promise((settle) => this.#jobs.set(id, { ...terms, queuedAt, settle }));
  }

  markTaken(id: string): void {
    const job = this.#jobs.get(id);
    if (!job) return;
    const now = this.#clock();
    job.takenAt = now;
    this.#rush.takes = [...this.#rush.takes.filter((at) => now - at < this.#waitMs), now];
  }

  /** Only the first result counts. */
  settle(id: string, result: RunResult): void {
    this.#jobs.get(id)?.settle(result);
    this.#jobs.delete(id);
  }

  settleAll(result: RunResult): void {
    for (const id of this.#jobs.keys()) this.settle(id, result);
  }

  /** Whether a new job would be reached in half the time allowed. A longer queue runs no more jobs, only later. */
  canMeetDeadline(rank: number): boolean {
    const ahead = this.#waiting().filter(([, job]) => job.rank <= rank).length;
    return ahead <= this.#waitMs * Math.max(this.#jobsPerMs() / 2, LEAST_JOBS_A_SECOND / 1000);
  }

  /** Ends the jobs that no worker can still be running. */
  settleLost(anyWorker: boolean): void {
    const now = this.#clock();
    this.#desertedAt = anyWorker ? undefined : (this.#desertedAt ?? now);
    const deserted = now - (this.#desertedAt ?? now) > LAST_WORDS_MS;
    for (const [id, { queuedAt, takenAt = queuedAt + this.#waitMs, longestRunMs }] of this.#jobs) {
      if (deserted || now > takenAt + longestRunMs) this.settle(id, LOST);
    }
  }

  /** The waiting jobs to take off the queue, each with its result: all of them, if there is an obstacle. */
  toDrop(unavailable: RunResult | undefined): [id: string, result: RunResult][] {
    const [now, pace] = [this.#clock(), this.#jobsPerMs()];
    const late = `No worker was free within ${this.#waitMs / 1000} s, so it was not run. Try again.`;
    const dropped: [string, RunResult][] = [];
    for (const [place, [id, { queuedAt }]] of this.#waiting().entries()) {
      const leftMs = queuedAt + this.#waitMs - now;
      // Better to say so now than at the end of the wait.
      const hopeless = place - dropped.length > leftMs * pace;
      const result = unavailable ?? (leftMs < 0 ? notRun('unavailable', late) : hopeless && BUSY);
      if (result) dropped.push([id, result]);
    }
    return dropped;
  }

  /** In the order in which they will be taken. */
  #waiting(): [string, PendingJob][] {
    return [...this.#jobs]
      .filter(([, { takenAt }]) => takenAt === undefined)
      .sort(([, a], [, b]) => a.rank - b.rank);
  }

  #jobsPerMs(): number {
    const now = this.#clock();
    const observedMs = Math.min(now - this.#rush.since, this.#waitMs);
    if (observedMs < LEAST_OBSERVED_MS) return Number.POSITIVE_INFINITY;
    const taken = this.#rush.takes.filter((at) => now - at <= observedMs).length;
    return Math.max(taken / observedMs, LEAST_JOBS_A_SECOND / 1000);
  }
}
