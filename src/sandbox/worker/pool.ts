import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../../base/errors.ts';

/** A waiting container is replaced at this age, so that the reaper can take any much older one. */
export const RETIRE_AFTER_MS = 30 * 60_000;
const REST_AFTER_FAILURE_MS = 5000;
const LULL_MS = 20;
const LONGEST_WAIT_FOR_A_LULL_MS = 1000;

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

/** Containers that are started and waiting. Each is used once. */
export class Pool<Container extends Pooled> {
  readonly #options: PoolOptions<Container>;
  readonly #idle = new Set<Container>();
  readonly #busy = new Set<Container>();
  readonly #waiters: Waiter<Container>[] = [];
  readonly #chores = new Set<Promise<unknown>>();
  #starting = 0;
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
    const refill = this.#lull().then(() => this.#fill());
    try {
      return await work(container);
    } finally {
      if (this.#busy.delete(container)) {
        this.#chore(Promise.all([refill, this.#lull().then(() => container.close())]));
      }
    }
  }

  /** Starting and removing cost far more than a short run, so they give way to the runs in hand. */
  async #lull(): Promise<void> {
    const latest = performance.now() + LONGEST_WAIT_FOR_A_LULL_MS;
    while (this.#busy.size > 0 && this.#waiters.length === 0 && performance.now() < latest)
      await sleep(LULL_MS);
    // For the last reply to leave.
    if (this.#waiters.length === 0) await sleep(LULL_MS);
  }

  /** Replaces old containers and makes up the number. Also how filling resumes after a failure. */
  maintain(): void {
    for (const container of this.#idle) {
      if (Date.now() - container.startedAt > RETIRE_AFTER_MS) this.#discard(container);
    }
    void this.#lull().then(() => this.#fill());
  }

  /** Ends the runs in hand too. */
  async close(): Promise<void> {
    this.#closed = true;
    for (const waiter of this.#waiters.splice(0)) waiter.reject(new UserError(STOPPED));
    for (const container of this.#idle) this.#discard(container);
    for (const container of this.#busy) this.#chore(container.close());
    this.#busy.clear();
    while (this.#chores.size > 0) await Promise.all(this.#chores);
  }

  #take(): Promise<Container> {
    if (this.#closed) return Promise.reject(new UserError(STOPPED));
    const [container] = this.#idle;
    if (container && this.#idle.delete(container)) return Promise.resolve(container);
    return new Promise((resolve, reject) => {
      this.#waiters.push({ resolve, reject });
      this.#fill();
    });
  }

  #fill(): void {
    const { maxParallelOperations: parallelChores } = this.#options;
    const size = performance.now() < this.#restUntil ? 0 : this.#options.size;
    // Counting removals keeps them from piling up behind the starts.
    const hasRoom = (): boolean => this.#starting === 0 || this.#chores.size < parallelChores;
    while (!this.#closed && hasRoom() && this.#idle.size + this.#starting < size + this.#waiters.length) {
      this.#starting += 1;
      this.#chore(this.#startOne());
    }
  }

  async #startOne(): Promise<void> {
    let container: Container;
    try {
      container = await this.#options.start();
    } catch (error) {
      for (const waiter of this.#waiters.splice(0)) waiter.reject(error);
      this.#restUntil = performance.now() + REST_AFTER_FAILURE_MS;
      return;
    } finally {
      this.#starting -= 1;
    }
    const waiter = this.#waiters.shift();
    if (waiter) waiter.resolve(container);
    else {
      this.#idle.add(container);
      if (this.#closed) this.#discard(container);
      else void container.closed.then(() => this.#discard(container));
    }
    // After this chore has left the count.
    setImmediate(() => this.#fill());
  }

  #discard(container: Container): void {
    if (this.#idle.delete(container)) this.#chore(container.close());
  }

  #chore(work: Promise<unknown>): void {
    const chore = work.finally(() => this.#chores.delete(chore));
    this.#chores.add(chore);
  }
}
