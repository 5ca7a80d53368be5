import { randomBytes } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { UserError } from '../base/errors.ts';
import type { Logger } from '../base/logger.ts';
import { repeat } from '../base/repeat.ts';
import { TIMED_OUT, withTimeout } from '../base/timeout.ts';
import { type MachineOwner, ownerKey } from '../sandbox/machine-owner.ts';
import type { RedisAddress } from '../sandbox/queue/redis-address.ts';
import type { RelayClient } from '../sandbox/relay/client.ts';
import type { MachineRecord } from '../sandbox/relay/registry.ts';
import type { MachineCounts } from '../sandbox/status.ts';
import type { MachineWorker, MachineWorkerSettings } from './machine-worker.ts';
import type { Notice } from './protocol.ts';
import { RemoteMachine } from './remote-machine.ts';

const POLL_MS = 1000;
const COUNTING_MS = 500;
const MOST_OPENINGS_A_MINUTE = 10;
const OFF = 'Machines are turned off here. The operator of this bot can turn them on with MACHINES=on.';

export interface MachinesSettings {
  enabled: boolean;
  /** Without one, other processes hold the machines. */
  worker?: MachineWorkerSettings;
  /** Its worker serves this process alone. One at an operator's terminal must not take the chat's learners. */
  exclusive: boolean;
}

export interface MachinesDependencies {
  /** Starts Redis, if it is this process's own. */
  redis(): Promise<RedisAddress>;
  /** The platforms whose notices this process delivers. */
  platforms: string[];
  /** Never rejects. */
  onNotice(notice: Notice): Promise<void>;
  logger: Logger;
}

interface Running {
  relay: RelayClient;
  worker: MachineWorker | undefined;
  stopPolling(): Promise<void>;
}

/** Finds and opens learners' machines, one for each. Redis and Docker are first touched when they are needed. */
export class Machines {
  readonly #settings: MachinesSettings;
  readonly #parts: MachinesDependencies;
  readonly #opening = new Map<string, Promise<MachineRecord>>();
  readonly #openings = new LRUCache<string, number>({ max: 10_000, ttl: 60_000, noUpdateTTL: true });
  #running: Promise<Running> | undefined;
  #closed = false;

  constructor(settings: MachinesSettings, parts: MachinesDependencies) {
    this.#settings = settings;
    this.#parts = parts;
  }

  get enabled(): boolean {
    return this.#settings.enabled;
  }

  /** Fills the pool, and starts to deliver notices. After a failure, the next call tries again. */
  start(): Promise<Running> {
    if (!this.enabled) return Promise.reject(new UserError(OFF));
    if (this.#closed)
      return Promise.reject(new UserError('Shellcoach is shutting down. Try again in a moment.'));
    this.#running ??= this.#launch().catch((error: unknown) => {
      this.#running = undefined;
      throw error;
    });
    return this.#running;
  }

  /** The owner's machine, if one is open. */
  async find(owner: MachineOwner): Promise<RemoteMachine | undefined> {
    if (!this.enabled || (this.#settings.exclusive && !this.#running)) return undefined;
    const { relay } = await this.start();
    const record = await (this.#opening.get(ownerKey(owner))?.catch(() => undefined) ?? relay.find(owner));
    return record && new RemoteMachine(relay, record);
  }

  /** The owner's machine, which is opened if need be. Rejects with a UserError that says why there is none. */
  async open({ platform, userId }: MachineOwner): Promise<{ machine: RemoteMachine; isNew: boolean }> {
    const { relay } = await this.start();
    const owner = { platform, userId };
    const key = ownerKey(owner);
    const found = this.#opening.has(key) ? undefined : await relay.find(owner);
    const known = await (this.#opening.get(key) ?? found);
    if (known) return { machine: new RemoteMachine(relay, known), isNew: false };
    if (this.#opening.has(key)) return this.open(owner);

    this.checkOpeningRate(owner);
    const opening = relay.open(owner).finally(() => this.#opening.delete(key));
    this.#opening.set(key, opening);
    const machine = new RemoteMachine(relay, await opening);
    this.#openings.set(key, (this.#openings.get(key) ?? 0) + 1);
    return { machine, isNew: true };
  }

  /** Throws a UserError if the owner has opened too many machines just now. */
  checkOpeningRate(owner: MachineOwner): void {
    const openings = this.#openings.get(ownerKey(owner)) ?? 0;
    if (openings < MOST_OPENINGS_A_MINUTE) return;
    throw new UserError(
      `You have opened ${openings} machines within a minute. Wait a little, and try again.`,
    );
  }

  /** Of all workers together. Undefined if that is not known at once, or it has not started. */
  async counts(): Promise<MachineCounts | undefined> {
    const asking = this.#running?.then(({ relay }) => relay.counts());
    const counts = await withTimeout(COUNTING_MS, Promise.resolve(asking)).catch(() => undefined);
    return counts === TIMED_OUT ? undefined : counts;
  }

  /** The machines of its own worker end, and their owners are told. Those of other workers go on. */
  async close(): Promise<void> {
    this.#closed = true;
    const running = await this.#running?.catch(() => undefined);
    if (!running) return;
    const { relay, worker, stopPolling } = running;
    await stopPolling();
    await worker?.close();
    const { exclusive } = this.#settings;
    const notices = await this.#takeNotices(relay);
    // At the operator's terminal, the one who would be told is the one who is leaving.
    if (!exclusive) await Promise.all(notices.map(this.#parts.onNotice));
    await relay.close(exclusive);
  }

  async #launch(): Promise<Running> {
    const { logger, redis, onNotice } = this.#parts;
    const { worker: settings, exclusive } = this.#settings;
    const group = exclusive ? randomBytes(6).toString('hex') : undefined;
    // Loaded late: BullMQ, dockerode and xterm would slow the start of every other command.
    const [address, { RelayClient }, local] = await Promise.all([
      redis(),
      import('../sandbox/relay/client.ts'),
      settings && import('./machine-worker.ts'),
    ]);
    const relay = new RelayClient(address, group, logger);
    const worker = settings && local && new local.MachineWorker(address, settings, logger, group);
    await worker?.start();
    const poll = async (): Promise<void> => {
      for (const notice of await this.#takeNotices(relay)) void onNotice(notice);
    };
    return { relay, worker, stopPolling: repeat(POLL_MS, poll, logger) };
  }

  async #takeNotices(relay: RelayClient): Promise<Notice[]> {
    const lost = ({ id, owner }: MachineRecord): Notice => ({
      kind: 'ended',
      reason: 'lost',
      machineId: id,
      owner,
    });
    return (await relay.poll(this.#parts.platforms, lost)) as Notice[];
  }
}
