import type { Clock } from '../../base/clock.ts';
import { notRun, type RunResult } from '../job.ts';

/** The queue's throughput is not estimated from a shorter time than this. */
const MIN_OBSERVED_MS = 5000;
/**
 * The lowest throughput that is assumed. Slow jobs may be followed by quick ones, and a class of 30 must always
 * fit.
 */
const MIN_JOBS_PER_SECOND = 1;
/** A worker that is stopping has left the registry, but has this long to report its last results. */
const REPORT_GRACE_MS = 5000;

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

/**
 * The jobs that this process has on one queue, and when to give up on each. BullMQ has no deadlines for waiting
 * jobs.
 */
export class Backlog {
  readonly #waitMs: number;
  readonly #clock: Clock;
  readonly #jobs = new Map<string, PendingJob>();
  /** Since when the queue has not been empty, and the times at which workers recently took jobs. */
  #busyPeriod = { since: 0, takes: [] as number[] };
  #noWorkerSince: number | undefined;

  constructor(waitSeconds: number, clock: Clock) {
    this.#waitMs = waitSeconds * 1000;
    this.#clock = clock;
  }

  get size(): number {
    return this.#jobs.size;
  }

  add(id: string, terms: JobTerms): Promise<RunResult> {
    const queuedAt = this.#clock();
    if (this.#waiting().length === 0) this.#busyPeriod = { since: queuedAt, takes: [] };
    this.#noWorkerSince = undefined;
    return new Promise((settle) => this.#jobs.set(id, { ...terms, queuedAt, settle }));
  }

  markTaken(id: string): void {
    const job = this.#jobs.get(id);
    if (!job) return;
    const now = this.#clock();
    job.takenAt = now;
    this.#busyPeriod.takes = [...this.#busyPeriod.takes.filter((at) => now - at < this.#waitMs), now];
  }

  /** Only the first result counts. */
  settle(id: string, result: RunResult): void {
    this.#jobs.get(id)?.settle(result);
    this.#jobs.delete(id);
  }

  settleAll(result: RunResult): void {
    for (const id of this.#jobs.keys()) this.settle(id, result);
  }

  /**
   * Whether a new job would start within half the allowed wait. A longer queue would only make everyone wait
   * longer.
   */
  canMeetDeadline(rank: number): boolean {
    const ahead = this.#waiting().filter(([, job]) => job.rank <= rank).length;
    return ahead <= this.#waitMs * Math.max(this.#jobsPerMs() / 2, MIN_JOBS_PER_SECOND / 1000);
  }

  /** Ends the jobs that no worker can still be running. */
  settleLost(anyWorker: boolean): void {
    const now = this.#clock();
    this.#noWorkerSince = anyWorker ? undefined : (this.#noWorkerSince ?? now);
    const workersGone = now - (this.#noWorkerSince ?? now) > REPORT_GRACE_MS;
    for (const [id, { queuedAt, takenAt = queuedAt + this.#waitMs, longestRunMs }] of this.#jobs) {
      if (workersGone || now > takenAt + longestRunMs) this.settle(id, LOST);
    }
  }

  /** The waiting jobs to take off the queue, each with its result. With `unavailable`, that is all of them. */
  toDrop(unavailable: RunResult | undefined): [id: string, result: RunResult][] {
    const [now, jobsPerMs] = [this.#clock(), this.#jobsPerMs()];
    const late = `No worker was free within ${this.#waitMs / 1000} s, so it was not run. Try again.`;
    const dropped: [string, RunResult][] = [];
    for (const [place, [id, { queuedAt }]] of this.#waiting().entries()) {
      const leftMs = queuedAt + this.#waitMs - now;
      // A job that cannot start in time is told so now, and not at the end of its wait.
      const cannotStartInTime = place - dropped.length > leftMs * jobsPerMs;
      const result = unavailable ?? (leftMs < 0 ? notRun('unavailable', late) : cannotStartInTime && BUSY);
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
    const observedMs = Math.min(now - this.#busyPeriod.since, this.#waitMs);
    if (observedMs < MIN_OBSERVED_MS) return Number.POSITIVE_INFINITY;
    const taken = this.#busyPeriod.takes.filter((at) => now - at <= observedMs).length;
    return Math.max(taken / observedMs, MIN_JOBS_PER_SECOND / 1000);
  }
}
