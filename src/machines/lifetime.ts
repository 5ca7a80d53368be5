import type { Clock } from '../base/clock.ts';
import type { MachineEnding } from './protocol.ts';

const LONGEST_WARNING_MS = 5 * 60_000;

export interface LifetimeLimits {
  idleMs: number;
  ageMs: number;
}

/** When one machine ends, and when its owner is warned. */
export class Lifetime {
  readonly #limits: LifetimeLimits;
  readonly #clock: Clock;
  readonly #openedAt: number;
  readonly #warned = new Set<'idle' | 'age'>();
  #usedAt: number;

  constructor(limits: LifetimeLimits, clock: Clock) {
    this.#limits = limits;
    this.#clock = clock;
    this.#openedAt = clock();
    this.#usedAt = this.#openedAt;
  }

  get remaining(): { idleMs: number; leftMs: number } {
    return { idleMs: this.#limits.idleMs, leftMs: this.#openedAt + this.#limits.ageMs - this.#clock() };
  }

  use(): void {
    this.#usedAt = this.#clock();
    this.#warned.delete('idle');
  }

  /** What has become due. A warning is given once. */
  due(): MachineEnding | undefined {
    const { idleMs, leftMs: ageLeftMs } = this.remaining;
    const idleLeftMs = this.#usedAt + idleMs - this.#clock();
    const reason = idleLeftMs < ageLeftMs ? 'idle' : 'age';
    const leftMs = Math.min(idleLeftMs, ageLeftMs);
    if (leftMs <= 0) return { kind: 'ended', reason };
    const warningMs = Math.min(LONGEST_WARNING_MS, this.#limits[`${reason}Ms`] / 3);
    if (leftMs > warningMs || this.#warned.has(reason)) return undefined;
    this.#warned.add(reason);
    return { kind: 'warning', reason, leftMs };
  }
}
