import { setMaxListeners } from 'node:events';
import { UserError } from '../base/errors.ts';
import type { Logger } from '../base/logger.ts';
import { withTimeout } from '../base/timeout.ts';
import { Backoff } from './backoff.ts';

/** Holds one connection until it ends or is aborted, and cleans up. A UserError means: do not try again. */
export type Session = (connected: () => void) => Promise<void>;

const GRACE_MS = 3000;

/** Keeps one platform connected through outages, and lets go of all that it holds when stopped. */
export class Connection {
  readonly #stopper = new AbortController();
  readonly #inHand = new Set<Promise<unknown>>();
  readonly #logger: Logger;
  #running: Promise<void> | undefined;
  readonly signal: AbortSignal = this.#stopper.signal;
  /** A session that reconnects by itself sets this while it does so. */
  online = false;

  constructor(logger: Logger) {
    this.#logger = logger;
    // Each request in flight adds an abort listener.
    setMaxListeners(0, this.signal);
  }

  /** Resolves at the first connection, however many tries that takes, or when stopped before it. */
  start(session: Session): Promise<void> {
    return new Promise((resolve, reject) => {
      let started = false;
      const connected = (): void => {
        started = true;
        this.online = true;
        this.#logger.info('connected');
        resolve();
      };
      this.#running = this.#repeat(session, connected).then(resolve, (error: UserError) => {
        if (started) this.#logger.error(error.message);
        else reject(error);
      });
    });
  }

  /** Registers work that `stop` briefly waits for. */
  async track<T>(work: Promise<T>): Promise<T> {
    this.#inHand.add(work);
    try {
      return await work;
    } finally {
      this.#inHand.delete(work);
    }
  }

  /** Runs `work` with a signal that is aborted on `stop` or after `ms`. */
  async limit<T>(ms: number, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    this.signal.throwIfAborted();
    // Not AbortSignal.any: on Node 20 it leaks from a long-lived signal, and can lose a time-out.
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const timer = setTimeout(abort, ms);
    this.signal.addEventListener('abort', abort);
    try {
      return await work(controller.signal);
    } finally {
      clearTimeout(timer);
      this.signal.removeEventListener('abort', abort);
    }
  }

  /** Settles as `work` does, or resolves on `stop`. */
  async untilStopped(work: Promise<unknown>): Promise<void> {
    let abort = (): void => {};
    const stopped = new Promise<void>((resolve) => {
      abort = resolve;
    });
    if (this.signal.aborted) abort();
    this.signal.addEventListener('abort', abort);
    try {
      await Promise.race([work, stopped]);
    } finally {
      this.signal.removeEventListener('abort', abort);
    }
  }

  async stop(): Promise<void> {
    await withTimeout(GRACE_MS, this.#idle());
    this.#stopper.abort();
    await this.#running;
  }

  /** New requests still arrive during this wait, and are waited for too. */
  async #idle(): Promise<void> {
    while (this.#inHand.size > 0) await Promise.allSettled(this.#inHand);
  }

  async #repeat(session: Session, connected: () => void): Promise<void> {
    const backoff = new Backoff();
    while (await backoff.wait(this.signal)) {
      try {
        await session(connected);
        if (!this.signal.aborted) this.#logger.info('the connection ended; connecting again');
      } catch (error) {
        if (this.signal.aborted) return;
        if (error instanceof UserError) throw error;
        this.#logger.warn({ err: error }, 'could not connect; trying again');
      } finally {
        this.online = false;
      }
    }
  }
}
