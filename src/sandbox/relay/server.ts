import { DelayedError, type Job, Worker } from 'bullmq';
import { UserError } from '../../base/errors.ts';
import type { Logger } from '../../base/logger.ts';
import { withTimeout } from '../../base/timeout.ts';
import { ownerKey } from '../machine-owner.ts';
import type { RedisAddress } from '../queue/redis-address.ts';
import { CONNECT_MS, RedisConnection } from '../queue/redis-connection.ts';
import { Mailbox } from './mailbox.ts';
import { type Answer, type Call, OPEN_QUEUE, type OpenJob, type Outcome } from './messages.ts';
import { type MachineRecord, MachineRegistry, type MachineWorkerInfo, namespaceOf } from './registry.ts';

const OPENING_AT_ONCE = 4;
const HAND_BACK_MS = 100;
const FAULT = "Something went wrong with the machine. The worker's log has the cause.";

/** One learner's machine, as the relay needs to know it. */
export interface Served {
  /** Rejects with a UserError to refuse. */
  answer(request: unknown): Promise<unknown>;
  /** Ends it without a word to its owner, who no longer counts on it. */
  abandon(): void;
}

export interface RelayServerSettings {
  workerId: string;
  group: string | undefined;
  info(): MachineWorkerInfo;
  open(record: MachineRecord): Promise<Served>;
}

/** The worker's end of the relay. It takes opening jobs while it has a free place, and answers calls. */
export class RelayServer {
  readonly #settings: RelayServerSettings;
  readonly #logger: Logger;
  readonly #namespace: string;
  readonly #link: RedisConnection;
  readonly #registry: MachineRegistry;
  readonly #mailbox: Mailbox<Call, Answer>;
  /** By machine id. `served` resolves with nothing if the machine did not open. */
  readonly #places = new Map<string, { record: MachineRecord; served: Promise<Served | undefined> }>();
  #consumer: Worker<OpenJob> | undefined;
  #accepting = true;

  constructor(address: RedisAddress, settings: RelayServerSettings, logger: Logger) {
    this.#settings = settings;
    this.#logger = logger;
    this.#namespace = namespaceOf(settings.group);
    this.#link = new RedisConnection(address, logger);
    this.#registry = new MachineRegistry(this.#link.redis, this.#namespace);
    this.#mailbox = new Mailbox(this.#link, address, this.#namespace, logger);
    void this.#mailbox.listen(settings.workerId, (call) => void this.#answer(call));
  }

  /** Tells the bots that this worker lives, and brings the records in Redis into line with its machines. */
  async heartbeat(): Promise<void> {
    if (!(await this.#link.connected())) return;
    const { workerId, info } = this.#settings;
    try {
      await this.#registry.announce(workerId, info());
      const [lost, records] = await Promise.all([this.#registry.wasLost(workerId), this.#registry.all()]);
      const byOwner = new Map(records.map((record) => [ownerKey(record.owner), record.id]));
      const stale = records.filter((record) => record.workerId === workerId && !this.#places.has(record.id));
      const mending = stale.map((record) => this.#registry.replace(record));
      for (const { record, served } of this.#places.values()) {
        const listed = byOwner.get(ownerKey(record.owner));
        if (listed === record.id) continue;
        // Unless a bot gave it up, Redis has restarted and forgotten it.
        if (listed === undefined && !lost) mending.push(this.#registry.add(record));
        else void served.then((machine) => machine?.abandon());
      }
      await Promise.all(mending);
      this.#regulate();
    } catch (error) {
      this.#link.report(error);
    }
  }

  /** Frees the machine's place. Never rejects: the next heartbeat removes a record that is left. */
  async release(record: MachineRecord): Promise<void> {
    this.#places.delete(record.id);
    this.#regulate();
    await this.#registry.replace(record).catch(() => undefined);
  }

  async notify({ owner }: MachineRecord, notice: unknown): Promise<void> {
    await this.#registry.postNotice(owner.platform, notice).catch((error) => this.#link.report(error));
  }

  /** The first step of closing. Calls are still answered. */
  async stopOpening(): Promise<void> {
    this.#accepting = false;
    await this.#registry.withdraw(this.#settings.workerId).catch(() => undefined);
    // BullMQ would wait for an absent Redis without end.
    await withTimeout(CONNECT_MS, Promise.allSettled([this.#consumer?.close(true)]));
  }

  close(): void {
    this.#mailbox.close();
    this.#link.redis.disconnect();
  }

  get #hasRoom(): boolean {
    const { places, trouble } = this.#settings.info();
    return this.#accepting && !trouble && this.#places.size < places;
  }

  /** Paused, it leaves the jobs to other workers. */
  #regulate(): void {
    if (!this.#accepting) return;
    if (!this.#hasRoom) void this.#consumer?.pause(true);
    else if (!this.#consumer) this.#consumer = this.#consume();
    else if (this.#consumer.isPaused()) void this.#consumer.resume();
  }

  #consume(): Worker<OpenJob> {
    const consumer = new Worker<OpenJob>(OPEN_QUEUE, (job, token) => this.#open(job, token), {
      ...this.#link.queueOptions,
      prefix: this.#namespace,
      concurrency: OPENING_AT_ONCE,
      maxStalledCount: 0,
      runRetryDelay: 1000,
    });
    // Refused by Redis, BullMQ would ask again at once. A heartbeat that succeeds resumes it.
    return consumer.on('error', (error) => error.name === 'ReplyError' && void consumer.pause(true));
  }

  async #open(job: Job<OpenJob>, token: string | undefined): Promise<void> {
    if (!this.#hasRoom) {
      // It was fetched just as the last place went.
      await job.moveToDelayed(Date.now() + HAND_BACK_MS, token);
      throw new DelayedError();
    }
    const { claim, replyTo, callId } = job.data;
    const record = { ...claim, workerId: this.#settings.workerId };
    const opening = this.#registry
      .replace(claim, record)
      .then((adopted) => (adopted ? this.#settings.open(record) : undefined));
    this.#places.set(record.id, { record, served: opening.catch(() => undefined) });
    this.#regulate();
    const outcome = await this.#outcomeOf(opening, async () => record);
    if (outcome.status !== 'answered') await this.release(record);
    await this.#reply(replyTo, { callId, outcome });
  }

  async #answer({ machineId, replyTo, callId, request }: Call): Promise<void> {
    const served = this.#places.get(machineId)?.served;
    const outcome = await this.#outcomeOf(served, (machine) => machine.answer(request));
    await this.#reply(replyTo, { callId, outcome });
  }

  async #outcomeOf(
    served: Promise<Served | undefined> | undefined,
    work: (machine: Served) => Promise<unknown>,
  ): Promise<Outcome> {
    try {
      const machine = await served;
      return machine ? { status: 'answered', value: await work(machine) } : { status: 'gone' };
    } catch (error) {
      if (error instanceof UserError) return { status: 'refused', reason: error.message };
      this.#logger.error({ err: error }, 'A request for a machine failed');
      return { status: 'refused', reason: FAULT };
    }
  }

  async #reply(to: string, answer: Answer): Promise<void> {
    await this.#mailbox.send(to, answer).catch((error: unknown) => this.#link.report(error));
  }
}
