import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from '../../base/logger.ts';
import type { RedisAddress } from '../queue/redis-address.ts';
import { RedisConnection } from '../queue/redis-connection.ts';

/** Shorter than the time after which a connection gives up on a command. */
const BLOCK_SECONDS = 2;
const RETRY_MS = 200;
/** How long a message waits for a process that has gone. */
const KEPT_SECONDS = 30;

/**
 * Messages between processes, through a Redis list for each. A message is taken off its list as it is read,
 * and a failed command is never sent again. So a message can be lost, but it cannot arrive twice.
 */
export class Mailbox<Incoming, Outgoing> {
  readonly #link: RedisConnection;
  /** Of its own, as a blocking read holds it up. */
  readonly #reader: RedisConnection;
  readonly #prefix: string;
  readonly #logger: Logger;
  #closed = false;

  constructor(link: RedisConnection, address: RedisAddress, namespace: string, logger: Logger) {
    this.#link = link;
    this.#reader = new RedisConnection(address);
    this.#prefix = `${namespace}:inbox:`;
    this.#logger = logger;
  }

  async send(to: string, message: Outgoing): Promise<void> {
    const key = this.#prefix + to;
    const { redis } = this.#link;
    await Promise.all([redis.rpush(key, JSON.stringify(message)), redis.expire(key, KEPT_SECONDS)]);
  }

  /** Hands on the messages for `name` in order, until it is closed. Never rejects. */
  async listen(name: string, receive: (message: Incoming) => void): Promise<void> {
    while (!this.#closed) {
      try {
        const popped = await this.#reader.redis.blpop(this.#prefix + name, BLOCK_SECONDS);
        if (popped) receive(JSON.parse(popped[1]));
      } catch (error) {
        // Only the name: the text of a parsing error quotes the message.
        this.#logger.debug({ cause: error instanceof Error && error.name }, 'A mailbox could not be read');
        if (this.#reader.ready || !(await this.#reader.connected())) await sleep(RETRY_MS);
      }
    }
  }

  close(): void {
    this.#closed = true;
    this.#reader.redis.disconnect();
  }
}
