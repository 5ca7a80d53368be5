import type { Redis } from 'ioredis';
import { type MachineOwner, ownerKey } from '../machine-owner.ts';
import { KEY_PREFIX } from '../queue/redis-connection.ts';

/** Raise it when a record or a message changes so that the other end would misread it. */
const FORMAT = 1;
/** A worker that has not written for this long counts as gone. */
const LAPSE_SECONDS = 8;
/** Longer than any machine lives, so that a deployment that has stopped leaves no keys behind. */
const KEPT_SECONDS = 13 * 60 * 60;
const NOTICES_KEPT_SECONDS = 60 * 60;

// Sets or deletes a field, but only if it still holds what the caller last saw.
const SWAP = `
if redis.call('HGET', KEYS[1], ARGV[1]) ~= ARGV[2] then return 0 end
if ARGV[3] == '' then redis.call('HDEL', KEYS[1], ARGV[1]) else redis.call('HSET', KEYS[1], ARGV[1], ARGV[3]) end
return 1`;

export interface MachineRecord {
  id: string;
  owner: MachineOwner;
  /** Unset until a worker has taken the job that opens it. */
  workerId?: string;
}

export interface MachineWorkerInfo {
  places: number;
  /** Machines that are started and wait for a learner. */
  pool: number;
  /** Why it opens no machines just now. */
  trouble?: string;
}

/** The start of all keys. Bots and workers with the same `group` share their machines. */
export const namespaceOf = (group = 'shared'): string => `${KEY_PREFIX}:machines-${FORMAT}-${group}`;

const encode = ({ id, owner: { platform, userId }, workerId }: MachineRecord): string =>
  JSON.stringify({ id, owner: { platform, userId }, workerId });
const decode = (text: string): MachineRecord => JSON.parse(text);

/** Which workers are alive, and who has which machine. Nothing that a learner typed is in it. */
export class MachineRegistry {
  readonly #redis: Redis;
  readonly #namespace: string;
  readonly #workers: string;
  readonly #machines: string;

  constructor(redis: Redis, namespace: string) {
    this.#redis = redis;
    this.#namespace = namespace;
    this.#workers = `${namespace}:workers`;
    this.#machines = `${namespace}:owners`;
  }

  async announce(workerId: string, info: MachineWorkerInfo): Promise<void> {
    const entry = JSON.stringify({ ...info, at: await this.#seconds() });
    await Promise.all([
      this.#redis.hset(this.#workers, workerId, entry),
      this.#redis.expire(this.#workers, 10 * LAPSE_SECONDS),
      this.#redis.expire(this.#machines, KEPT_SECONDS),
    ]);
  }

  async withdraw(workerId: string): Promise<void> {
    await this.#redis.hdel(this.#workers, workerId);
  }

  async liveWorkers(): Promise<Map<string, MachineWorkerInfo>> {
    const [now, all] = await Promise.all([this.#seconds(), this.#redis.hgetall(this.#workers)]);
    const live = new Map<string, MachineWorkerInfo>();
    for (const [workerId, text] of Object.entries(all)) {
      const { at, ...info }: MachineWorkerInfo & { at: number } = JSON.parse(text);
      if (Math.abs(now - at) <= LAPSE_SECONDS) live.set(workerId, info);
      else await this.#redis.eval(SWAP, 1, this.#workers, workerId, text, '');
    }
    return live;
  }

  /** Leaves word for a worker that may only be cut off: its learners have been told that their machines ended. */
  async markLost(workerId: string): Promise<void> {
    await this.#redis.set(`${this.#namespace}:lost:${workerId}`, 1, 'EX', KEPT_SECONDS);
  }

  /** True once after `markLost`. */
  async wasLost(workerId: string): Promise<boolean> {
    return (await this.#redis.del(`${this.#namespace}:lost:${workerId}`)) > 0;
  }

  async find(owner: MachineOwner): Promise<MachineRecord | undefined> {
    const text = await this.#redis.hget(this.#machines, ownerKey(owner));
    return text === null ? undefined : decode(text);
  }

  async all(): Promise<MachineRecord[]> {
    return (await this.#redis.hvals(this.#machines)).map(decode);
  }

  /** False if the owner has a machine already. */
  async add(record: MachineRecord): Promise<boolean> {
    return (await this.#redis.hsetnx(this.#machines, ownerKey(record.owner), encode(record))) === 1;
  }

  /** Without `next` it deletes the record. False if another process has changed it first. */
  async replace(record: MachineRecord, next?: MachineRecord): Promise<boolean> {
    const values = [ownerKey(record.owner), encode(record), next ? encode(next) : ''];
    return (await this.#redis.eval(SWAP, 1, this.#machines, ...values)) === 1;
  }

  /** It waits for a bot of that platform, which may be restarting. */
  async postNotice(platform: string, notice: unknown): Promise<void> {
    const key = `${this.#namespace}:notices:${platform}`;
    await Promise.all([
      this.#redis.rpush(key, JSON.stringify(notice)),
      this.#redis.expire(key, NOTICES_KEPT_SECONDS),
    ]);
  }

  async takeNotices(platform: string): Promise<unknown[]> {
    const notices: unknown[] = [];
    for (;;) {
      const text = await this.#redis.lpop(`${this.#namespace}:notices:${platform}`);
      if (text === null) return notices;
      notices.push(JSON.parse(text));
    }
  }

  // Redis's clock serves for all, as the hosts' own may differ.
  async #seconds(): Promise<number> {
    return Number((await this.#redis.time())[0]);
  }
}
