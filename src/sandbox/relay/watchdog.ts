import type { MachineRecord, MachineRegistry } from './registry.ts';

/** After an outage of Redis, a worker that is well needs a moment to write its entry and records again. */
const GRACE_MS = 4000;

/** The longest that a machine may take to open, its wait in the queue included. */
export const OPEN_TIMEOUT_MS = 90_000;

/** Finds the machines that no worker will ever speak for again. */
export class Watchdog {
  readonly #registry: MachineRegistry;
  /** By machine id, since when each has looked abandoned. */
  #suspects = new Map<string, number>();

  constructor(registry: MachineRegistry) {
    this.#registry = registry;
  }

  reset(): void {
    this.#suspects.clear();
  }

  /**
   * `lost` are the machines of dead workers, whose records this call has removed: no other bot gets them too.
   * `gone` are those of `awaited` that have no record.
   */
  async check(awaited: Set<string>): Promise<{ lost: MachineRecord[]; gone: string[] }> {
    const [workers, records] = await Promise.all([this.#registry.liveWorkers(), this.#registry.all()]);
    const now = performance.now();
    const earlier = this.#suspects;
    this.#suspects = new Map();
    const suspectFor = (id: string): number => {
      const since = earlier.get(id) ?? now;
      this.#suspects.set(id, since);
      return now - since;
    };

    const lost: MachineRecord[] = [];
    for (const record of records) {
      const { id, workerId } = record;
      if (workerId === undefined) {
        // The bot that asked for it has died.
        if (suspectFor(`claim ${id}`) > OPEN_TIMEOUT_MS) await this.#registry.replace(record);
      } else if (!workers.has(workerId) && suspectFor(id) > GRACE_MS) {
        await this.#registry.markLost(workerId);
        if (await this.#registry.replace(record)) lost.push(record);
      }
    }
    const known = new Set(records.map(({ id }) => id));
    return { lost, gone: [...awaited].filter((id) => !known.has(id) && suspectFor(id) > GRACE_MS) };
  }
}
