import { randomBytes } from 'node:crypto';
import { Queue } from 'bullmq';
import { UserError } from '../../base/errors.ts';
import type { Logger } from '../../base/logger.ts';
import { sum } from '../../base/sum.ts';
import { TIMED_OUT, withTimeout } from '../../base/timeout.ts';
import type { MachineOwner } from '../machine-owner.ts';
import type { RedisAddress } from '../queue/redis-address.ts';
import { CONNECT_MS, RedisConnection } from '../queue/redis-connection.ts';
import type { MachineCounts } from '../status.ts';
import { Mailbox } from './mailbox.ts';
import { type Answer, type Call, OPEN_QUEUE, type OpenJob, type Outcome } from './messages.ts';
import { PendingCalls } from './pending-calls.ts';
import { type MachineRecord, MachineRegistry, namespaceOf } from './registry.ts';
import { OPEN_TIMEOUT_MS, Watchdog } from './watchdog.ts';

const NO_WORKER = 'No worker that offers machines is running. Start one with `shellcoach worker`.';
const UNSURE =
  'What you sent may have reached the machine or not, so look at its screen before you send it again.';
const CUT_OFF: Outcome = { status: 'refused', reason: `The connection to the machine was cut. ${UNSURE}` };

/** The bot's end of the relay. It holds no state that matters, so the machines outlive it. */
export class RelayClient {
  readonly #id = randomBytes(8).toString('hex');
  readonly #namespace: string;
  readonly #link: RedisConnection;
  readonly #registry: MachineRegistry;
  readonly #mailbox: Mailbox<Answer, Call>;
  readonly #watchdog: Watchdog;
  readonly #calls = new PendingCalls();
  #queue: Queue<OpenJob> | undefined;

  constructor(address: RedisAddress, group: string | undefined, logger: Logger) {
    this.#namespace = namespaceOf(group);
    this.#link = new RedisConnection(address, logger);
    this.#registry = new MachineRegistry(this.#link.redis, this.#namespace);
    this.#watchdog = new Watchdog(this.#registry);
    this.#mailbox = new Mailbox(this.#link, address, this.#namespace, logger);
    void this.#mailbox.listen(this.#id, (answer) => this.#calls.answer(answer));
    this.#link.redis.on('close', () => {
      this.#calls.settle(CUT_OFF);
      this.#watchdog.reset();
      // A Redis that comes back empty has lost the queue's own settings.
      void this.#queue?.close().catch(() => undefined);
      this.#queue = undefined;
    });
  }

  find(owner: MachineOwner): Promise<MachineRecord | undefined> {
    return this.#withRedis(() => this.#registry.find(owner));
  }

  counts(): Promise<MachineCounts> {
    return this.#withRedis(async () => (await this.#survey()).counts);
  }

  /** Rejects with a UserError at once if no worker has a place. */
  open(owner: MachineOwner): Promise<MachineRecord> {
    return this.#withRedis(async () => {
      const claim = { id: randomBytes(6).toString('base64url'), owner };
      // Sent together, so that the survey counts this claim and those before it, and no later one.
      const [added, { counts, taken }] = await Promise.all([this.#registry.add(claim), this.#survey()]);
      if (!added) throw new UserError('Your machine is still starting. Try again in a moment.');
      try {
        if (counts.trouble) throw new UserError(counts.trouble);
        if (taken > counts.places) {
          throw new UserError(
            `All places for machines are taken (there are ${counts.places}). Try again in a few minutes.`,
          );
        }
        const outcome = await this.#calls.make(claim.id, OPEN_TIMEOUT_MS, (callId) =>
          this.#openQueue().add('open', { claim, replyTo: this.#id, callId }),
        );
        if (outcome !== TIMED_OUT && outcome.status === 'answered') return outcome.value as MachineRecord;
        const explained = outcome !== TIMED_OUT && outcome !== CUT_OFF && outcome.status === 'refused';
        throw new UserError(explained ? outcome.reason : 'The machine did not start. Try again.');
      } catch (error) {
        // A worker that takes the job later finds no claim, and drops it.
        await this.#registry.replace(claim).catch(() => undefined);
        throw error;
      }
    });
  }

  /** Sends the request once, and never again. */
  call({ id, workerId }: MachineRecord, request: unknown, timeoutMs: number): Promise<Outcome> {
    return this.#withRedis(async () => {
      if (!workerId) throw new UserError('Your machine is still starting. Try again in a moment.');
      const outcome = await this.#calls.make(id, timeoutMs, (callId) =>
        this.#mailbox.send(workerId, { machineId: id, replyTo: this.#id, callId, request }),
      );
      return outcome === TIMED_OUT ? { status: 'refused', reason: `No answer came. ${UNSURE}` } : outcome;
    });
  }

  /** Ends the machines of dead workers, and gives the notices that wait. To be called about once a second. */
  async poll(platforms: string[], lostNotice: (record: MachineRecord) => unknown): Promise<unknown[]> {
    if (!this.#link.ready) return [];
    try {
      const { lost, gone } = await this.#watchdog.check(this.#calls.machineIds);
      for (const record of lost) await this.#registry.postNotice(record.owner.platform, lostNotice(record));
      for (const id of [...gone, ...lost.map((record) => record.id)])
        this.#calls.settle({ status: 'gone' }, id);
      return (await Promise.all(platforms.map((platform) => this.#registry.takeNotices(platform)))).flat();
    } catch (error) {
      this.#link.report(error);
      return [];
    }
  }

  /** With `removeQueue`, for a group that ends with this process, it leaves no keys behind. */
  async close(removeQueue: boolean): Promise<void> {
    this.#calls.settle({ status: 'refused', reason: `Shellcoach is shutting down. ${UNSURE}` });
    this.#mailbox.close();
    if (removeQueue && this.#link.ready) {
      const removal = this.#openQueue().obliterate({ force: true });
      await withTimeout(CONNECT_MS, removal).catch(() => undefined);
    }
    this.#link.redis.disconnect();
  }

  async #survey(): Promise<{ counts: MachineCounts; taken: number }> {
    const [records, workers] = await Promise.all([this.#registry.all(), this.#registry.liveWorkers()]);
    const ready = new Map([...workers].filter(([, { trouble }]) => !trouble));
    const counts = {
      open: records.length,
      places: sum([...ready.values()], ({ places }) => places),
      pool: sum([...ready.values()], ({ pool }) => pool),
      trouble: ready.size > 0 ? undefined : ([...workers.values()][0]?.trouble ?? NO_WORKER),
    };
    return { counts, taken: records.filter(({ workerId }) => !workerId || ready.has(workerId)).length };
  }

  #openQueue(): Queue<OpenJob> {
    this.#queue ??= new Queue<OpenJob>(OPEN_QUEUE, {
      ...this.#link.queueOptions,
      prefix: this.#namespace,
      connection: this.#link.redis,
      skipWaitingForReady: true,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      streams: { events: { maxLen: 10 } },
    }).on('error', () => undefined);
    return this.#queue;
  }

  async #withRedis<Result>(work: () => Promise<Result>): Promise<Result> {
    if (!(await this.#link.connected())) throw new UserError(this.#link.trouble);
    try {
      return await work();
    } catch (error) {
      throw error instanceof UserError ? error : new UserError(this.#link.report(error));
    }
  }
}
