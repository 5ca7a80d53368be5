import type { Container } from 'dockerode';
import { MACHINE_LIMITS } from '../limits.ts';

/** Lowers a machine's share of a busy host while nobody uses it, so that one left spinning gives way to all else. */
export class CpuPriority {
  readonly #container: Container;
  readonly #timer: NodeJS.Timeout;
  #lowered = false;
  /** One after the other, so that the last one stands. */
  #updates: Promise<unknown> = Promise.resolve();

  constructor(container: Container) {
    this.#container = container;
    this.#timer = setTimeout(() => this.#set(true), 1000 * MACHINE_LIMITS.unusedAfterSeconds).unref();
  }

  markUsed(): void {
    this.#timer.refresh();
    if (this.#lowered) this.#set(false);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #set(lowered: boolean): void {
    this.#lowered = lowered;
    const CpuShares = lowered ? MACHINE_LIMITS.unusedCpuShares : MACHINE_LIMITS.cpuShares;
    // If the container or the engine has gone, the machine's connection says so.
    this.#updates = this.#updates.then(() => this.#container.update({ CpuShares })).catch(() => undefined);
  }
}
