import { UserError } from '../../base/errors.ts';

/** A waiting container is replaced at this age, so that the reaper can take any much older one. */
export const RETIRE_AFTER_MS = 30 * 60_000;
const REST_AFTER_FAILURE_MS = 5000;
/** A burst counts as over when no run has started or ended for this long. */
export const QUIET_MS = 250;
/** The same while runs are in progress. On a slow machine, these may still be the short runs of a burst. */
export const QUIET_WHILE_RUNNING_MS = 1000;
/** A used container's files take memory, so its removal is put off for this long at most. */
export const REMOVE_WITHIN_MS = 5000;
/** The share of `maxParallelOperations` that is used while no run waits, so that a new burst finds the CPU nearly free. */
const BACKGROUND_SHARE = 1 / 3;

const STOPPED = 'The worker stopped before it could begin. Try again.';

/** A snippet's container, or a machine. */
interface Pooled {
  readonly startedAt: number;
  readonly closed: Promise<void>;
  close(): Promise<void>;
}

interface Waiter<Container> {
  resolve(container: Container): void;
  reject(error: unknown): void;
}

export interface PoolOptions<Container> {
  size: number;
  /** How many containers may be starting or being removed at once. */
  maxParallelOperations: number;
  start(): Promise<Container>;
}

/**
 * Containers that are started and waiting. Each is used once. Starting or removing one costs far more CPU than a short
 * run, so both are put off during a burst of runs, unless a run is waiting for a container.
 */
export class Pool<Container extends Pooled> {
  readonly #options: PoolOptions<Container>;
  readonly #idle = new Set<Container>();
  readonly #busy = new Set<Container>();
  /** Each with the time at which its run ended, oldest first. */
  readonly #used = new Map<Container, number>();
  readonly #waiters: Waiter<Container>[] = [];
  readonly #operations = new Set<Promise<unknown>>();
  #starting = 0;
  /** Set during a burst. */
  #quietTimer: NodeJS.Timeout | undefined;
  /** Until then, a container is started only for a run that needs one. */
  #restUntil = 0;
  #closed = false;

  constructor(options: PoolOptions<Container>) {
    this.#options = options;
  }

  get waiting(): number {
    return this.#idle.size;
  }

  get running(): number {
    return this.#busy.size;
  }

  async use<T>(work: (container: Container) => Promise<T>): Promise<T> {
    const container = await this.#take();
    this.#busy.add(container);
    this.#noteActivity();
    try {
      return await work(container);
    } finally {
      if (this.#busy.delete(container)) this.#used.set(container, performance.now());
      this.#noteActivity();
    }
  }

  /** Call it about once a second. It fills the pool, also after a failure, and replaces old containers. */
  maintain(): void {
    // One at a time: they were started together, and the pool would otherwise be empty every half hour.
    const [oldest] = this.#idle;
    if (oldest && this.#starting === 0 && Date.now() - oldest.startedAt > RETIRE_AFTER_MS)
      this.#discard(oldest);
    this.#advance();
  }

  /** Also ends the runs in progress. */
  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#quietTimer);
    for (const waiter of this.#waiters.splice(0)) waiter.reject(new UserError(STOPPED));
    for (const group of [this.#idle, this.#busy, this.#used]) {
      for (const container of group.keys()) this.#track(container.close());
      group.clear();
    }
    while (this.#operations.size > 0) await Promise.all(this.#operations);
  }

  #take(): Promise<Container> {
    if (this.#closed) return Promise.reject(new UserError(STOPPED));
    const [container] = this.#idle;
    if (container && this.#idle.delete(container)) return Promise.resolve(container);
    return new Promise((resolve, reject) => {
      this.#waiters.push({ resolve, reject });
      this.#advance();
    });
  }

  #noteActivity(): void {
    clearTimeout(this.#quietTimer);
    const quietMs = this.#busy.size > 0 ? QUIET_WHILE_RUNNING_MS : QUIET_MS;
    this.#quietTimer = setTimeout(() => {
      this.#quietTimer = undefined;
      this.#advance();
    }, quietMs).unref();
  }

  /** Begins as many starts and removals as are due, the most urgent first. */
  #advance(): void {
    const { size, maxParallelOperations } = this.#options;
    const drained = this.#waiters.length > 0;
    const limit = drained ? maxParallelOperations : Math.ceil(maxParallelOperations * BACKGROUND_SHARE);
    const hasRoom = (): boolean => !this.#closed && this.#operations.size < limit;
    const now = performance.now();

    if (drained && this.#starting === 0) this.#startOne();
    // Before further starts, or under steady load used containers would pile up.
    for (const [container, endedAt] of this.#used) {
      if (hasRoom() && now - endedAt >= REMOVE_WITHIN_MS) this.#discard(container);
    }
    if (this.#quietTimer && !drained) return;
    const wanted = this.#waiters.length + (now < this.#restUntil ? 0 : size);
    while (hasRoom() && this.#idle.size + this.#starting < wanted) this.#startOne();
    for (const container of this.#used.keys()) if (hasRoom()) this.#discard(container);
  }

  #startOne(): void {
    this.#starting += 1;
    const onStarted = (container: Container): void => {
      this.#starting -= 1;
      const waiter = this.#waiters.shift();
      if (waiter) waiter.resolve(container);
      else if (this.#closed) this.#track(container.close());
      else {
        this.#idle.add(container);
        void container.closed.then(() => this.#onDied(container));
      }
    };
    const onFailed = (error: unknown): void => {
      this.#starting -= 1;
      for (const waiter of this.#waiters.splice(0)) waiter.reject(error);
      this.#restUntil = performance.now() + REST_AFTER_FAILURE_MS;
    };
    this.#track(this.#options.start().then(onStarted, onFailed));
  }

  /** The pause keeps containers that die as soon as they have started from being replaced in a tight loop. */
  #onDied(container: Container): void {
    if (!this.#idle.has(container)) return;
    this.#restUntil = performance.now() + REST_AFTER_FAILURE_MS;
    this.#discard(container);
  }

  #discard(container: Container): void {
    if (this.#idle.delete(container) || this.#used.delete(container)) this.#track(container.close());
  }

  #track(work: Promise<unknown>): void {
    const operation = work.finally(() => {
      this.#operations.delete(operation);
      this.#advance();
    });
    this.#operations.add(operation);
  }
}
