import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import { UserError } from '../base/errors.ts';
import type { Logger } from '../base/logger.ts';
import { repeat } from '../base/repeat.ts';
import { MachineHost, type MachineHostSettings } from '../sandbox/machine/machine-host.ts';
import type { RedisAddress } from '../sandbox/queue/redis-address.ts';
import type { MachineRecord } from '../sandbox/relay/registry.ts';
import { RelayServer, type Served } from '../sandbox/relay/server.ts';
import type { MachineCounts } from '../sandbox/status.ts';
import { Lifetime, type LifetimeLimits } from './lifetime.ts';
import type { EndReason, MachineEnding, Method, Notice } from './protocol.ts';
import { Session } from './session.ts';

const HEARTBEAT_MS = 1000;
const CHECK_ENGINE_MS = 3000;
const STARTING = 'The worker is starting. Try again in a moment.';

export interface MachineWorkerSettings extends MachineHostSettings, LifetimeLimits {
  /** How many machines may be open at once. */
  places: number;
}

interface OpenMachine {
  record: MachineRecord;
  session: Session;
  lifetime: Lifetime;
}

/** Holds learners' machines for the bots that share its Redis, and ends each when its time is up. */
export class MachineWorker {
  readonly id = `${hostname()}:${process.pid}:${randomBytes(3).toString('hex')}`;
  readonly #settings: MachineWorkerSettings;
  readonly #logger: Logger;
  readonly #host: MachineHost;
  readonly #relay: RelayServer;
  readonly #open = new Map<string, OpenMachine>();
  #trouble: string | undefined = STARTING;
  #loops: (() => Promise<void>)[] = [];

  /** With a `group`, it serves only the bot that has the same one. */
  constructor(address: RedisAddress, settings: MachineWorkerSettings, logger: Logger, group?: string) {
    this.#settings = settings;
    this.#logger = logger;
    this.#host = new MachineHost(this.id, settings, logger);
    this.#relay = new RelayServer(
      address,
      { workerId: this.id, group, info: () => this.status(), open: (record) => this.#start(record) },
      logger,
    );
  }

  /** If it cannot open machines, it tells the bots why, and goes on trying until it is closed. */
  async start(): Promise<void> {
    await this.#checkEngine();
    await this.#relay.heartbeat();
    // Apart, so that a slow engine does not make the worker look dead, and an absent Redis keeps no machine open.
    this.#loops = [
      repeat(CHECK_ENGINE_MS, () => this.#checkEngine(), this.#logger),
      repeat(HEARTBEAT_MS, () => this.#relay.heartbeat(), this.#logger),
      repeat(HEARTBEAT_MS, async () => this.#checkLifetimes(), this.#logger),
    ];
  }

  status(): MachineCounts {
    const { places } = this.#settings;
    return { places, open: this.#open.size, pool: this.#host.counts.waiting, trouble: this.#trouble };
  }

  /** Ends all its machines, and leaves a notice for each owner. */
  async close(): Promise<void> {
    await Promise.all(this.#loops.map((stop) => stop()));
    await this.#relay.stopOpening();
    await Promise.all([...this.#open.keys()].map((id) => this.#end(id, 'shutdown')));
    await this.#host.close();
    this.#relay.close();
  }

  async #checkEngine(): Promise<void> {
    const health = await this.#host.checkHealth();
    const trouble = health.ready ? undefined : health.reason;
    if (trouble && trouble !== this.#trouble) this.#logger.warn({ reason: trouble }, '/shell is unavailable');
    if (!trouble && this.#trouble) this.#logger.info('The worker can open machines');
    this.#trouble = trouble;
  }

  async #start(record: MachineRecord): Promise<Served> {
    const machine = await this.#host.take();
    const lifetime = new Lifetime(this.#settings, () => performance.now());
    const session = new Session(machine, lifetime, () => this.#end(record.id));
    this.#open.set(record.id, { record, session, lifetime });
    void machine.closed.then(() => this.#end(record.id, 'crashed'));
    await session.ready();
    return {
      abandon: () => void this.#end(record.id),
      answer(call) {
        const { method, request } = call as { method: Method; request: never };
        if (typeof session[method] !== 'function')
          throw new UserError('The worker runs an older release of Shellcoach than the bot. Upgrade it.');
        return session[method](request);
      },
    };
  }

  #checkLifetimes(): void {
    for (const { record, lifetime } of this.#open.values()) {
      const due = lifetime.due();
      if (due?.kind === 'ended') void this.#end(record.id, due.reason);
      else if (due) void this.#notify(record, due);
    }
  }

  /** Without a reason, the owner has asked for it or knows of it, and gets no notice. */
  async #end(id: string, reason?: EndReason): Promise<void> {
    const open = this.#open.get(id);
    if (!open) return;
    this.#open.delete(id);
    this.#logger.debug({ reason: reason ?? 'closed' }, 'A machine has ended');
    const told = reason && this.#notify(open.record, { kind: 'ended', reason });
    await Promise.all([told, this.#relay.release(open.record), open.session.dispose()]);
  }

  #notify(record: MachineRecord, ending: MachineEnding): Promise<void> {
    const notice: Notice = { ...ending, machineId: record.id, owner: record.owner };
    return this.#relay.notify(record, notice);
  }
}
