import { setTimeout as sleep } from 'node:timers/promises';

const FIRST_MS = 500;
// Discord resets the token of a bot that identifies 1000 times in a day, which is once in 86 seconds.
const LONGEST_MS = 120_000;
const STABLE_MS = 30_000;

/** Spaces out attempts to connect: the first goes at once, and each quick failure doubles the pause. */
export class Backoff {
  #attempts = 0;
  #lastAttemptAt = 0;

  /** The pause before the next attempt, in milliseconds. */
  next(now: number): number {
    if (now - this.#lastAttemptAt > STABLE_MS) this.#attempts = 0;
    const full = this.#attempts === 0 ? 0 : Math.min(LONGEST_MS, FIRST_MS * 2 ** (this.#attempts - 1));
    const pause = full * (1 - Math.random() / 4);
    this.#attempts += 1;
    this.#lastAttemptAt = now + pause;
    return pause;
  }

  /** Waits for the next attempt. Resolves to false as soon as `signal` is aborted. */
  wait(signal: AbortSignal): Promise<boolean> {
    return sleep(this.next(Date.now()), true, { signal }).catch(() => false);
  }
}
