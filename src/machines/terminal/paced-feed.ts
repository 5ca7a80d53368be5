import { setTimeout as sleep } from 'node:timers/promises';

const PIECE_BYTES = 2048;
const MOST_BACKLOG_BYTES = 512 * 1024;
/** How much work may be done in a burst, and what share of the time after that. */
const BURST_MS = 250;
const SHARE = 0.2;

/**
 * Hands bytes to `consume` in small pieces and in order. One machine's output cannot take over the worker: past
 * its share of the time it must wait, and when too much is waiting, the oldest is dropped.
 */
export class PacedFeed {
  readonly #consume: (bytes: Buffer) => Promise<void>;
  #backlog = Buffer.alloc(0);
  #draining = false;
  #creditMs = BURST_MS;
  #creditedAt = performance.now();

  constructor(consume: (bytes: Buffer) => Promise<void>) {
    this.#consume = consume;
  }

  get idle(): boolean {
    return !this.#draining;
  }

  push(bytes: Buffer): void {
    this.#backlog = Buffer.concat([this.#backlog, bytes]).subarray(-MOST_BACKLOG_BYTES);
    if (!this.#draining) void this.#drain();
  }

  clear(): void {
    this.#backlog = Buffer.alloc(0);
  }

  async #drain(): Promise<void> {
    this.#draining = true;
    while (this.#backlog.length > 0) {
      const piece = this.#backlog.subarray(0, PIECE_BYTES);
      this.#backlog = this.#backlog.subarray(PIECE_BYTES);
      const before = performance.eventLoopUtilization();
      await this.#consume(piece);
      const now = performance.now();
      const earned = Math.min(BURST_MS, this.#creditMs + (now - this.#creditedAt) * SHARE);
      this.#creditMs = earned - Math.min(BURST_MS, performance.eventLoopUtilization(before).active);
      this.#creditedAt = now;
      if (this.#creditMs < 0) await sleep(-this.#creditMs / SHARE);
    }
    this.#draining = false;
  }
}
