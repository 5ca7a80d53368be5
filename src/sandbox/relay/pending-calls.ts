import { type TIMED_OUT, withTimeout } from '../../base/timeout.ts';
import type { Answer, Outcome } from './messages.ts';

/** Calls that wait for their answers. Each gets exactly one outcome, within a bounded time. */
export class PendingCalls {
  readonly #calls = new Map<number, { machineId: string; settle(outcome: Outcome): void }>();
  #lastId = 0;

  get machineIds(): Set<string> {
    return new Set([...this.#calls.values()].map(({ machineId }) => machineId));
  }

  async make(
    machineId: string,
    timeoutMs: number,
    send: (callId: number) => Promise<unknown>,
  ): Promise<Outcome | typeof TIMED_OUT> {
    const callId = ++this.#lastId;
    const answered = new Promise<Outcome>((settle) => this.#calls.set(callId, { machineId, settle }));
    try {
      await send(callId);
      return await withTimeout(timeoutMs, answered);
    } finally {
      this.#calls.delete(callId);
    }
  }

  answer({ callId, outcome }: Answer): void {
    this.#calls.get(callId)?.settle(outcome);
  }

  /** Those of one machine, or all. */
  settle(outcome: Outcome, machineId?: string): void {
    for (const call of this.#calls.values()) {
      if (machineId === undefined || call.machineId === machineId) call.settle(outcome);
    }
  }
}
