import { setTimeout as sleep } from 'node:timers/promises';
import { type SocketModeReceiver, webApi } from '@slack/bolt';
import type { Logger } from '../../base/logger.ts';
import { TIMED_OUT, withTimeout } from '../../base/timeout.ts';
import { Backoff } from '../backoff.ts';
import type { Connection } from '../connection.ts';

type Client = SocketModeReceiver['client'];

const GREETING_MS = 20_000;
const REFRESHES = new Set(['warning', 'refresh_requested']);
const FIXES: Record<string, string> = {
  link_disabled: "Socket Mode is turned off. Turn it on in the app's settings.",
  too_many_websockets: 'The app has ten sockets already. Stop the other bots that use its token.',
};

/** The type of a control message on the socket. A user's request is not parsed here. */
function noticeIn(data: unknown): { type?: string; reason?: string } {
  if (typeof data !== 'string' || data.includes('"envelope_id"')) return {};
  try {
    return JSON.parse(data) ?? {};
  } catch {
    return {};
  }
}

/**
 * One Socket Mode session, which lasts through Slack's refreshes. The client's own reconnection must be off,
 * because its failures are rejections that nothing can catch.
 */
export class SocketSession {
  readonly #client: Client;
  readonly #connection: Connection;
  readonly #logger: Logger;
  readonly #greeted = new Set<unknown>();
  readonly #warned = new WeakSet<object>();
  readonly #backoff = new Backoff();
  readonly #ended = new AbortController();

  constructor(client: Client, connection: Connection, logger: Logger) {
    this.#client = client;
    this.#connection = connection;
    this.#logger = logger;
    // Left to itself, the client would close a socket at Slack's first warning, and lose what comes next.
    const own = client.listeners('ws_message');
    client.removeAllListeners('ws_message');
    client.on('ws_message', (data: unknown, isBinary: boolean, socket: object) => {
      if (!this.#takes(data, socket)) for (const listener of own) listener(data, isBinary, socket);
    });
    client.on('close', (socket: object) => {
      this.#greeted.delete(socket);
      // After this session ends, only the next one may change the connection's state.
      if (this.#greeted.size === 0 && !this.#ended.signal.aborted) connection.online = false;
    });
  }

  /** Resolves when the newest socket has closed, or the bot is stopped. */
  async hold(connected: () => void): Promise<void> {
    const { signal } = this.#ended;
    const ended = new Promise((resolve) => signal.addEventListener('abort', resolve));
    const session = async (): Promise<void> => {
      await this.#open();
      this.#client.once('disconnected', () => this.#ended.abort());
      connected();
      await ended;
    };
    try {
      await this.#connection.untilStopped(session());
    } finally {
      this.#ended.abort();
      this.#connection.online = false;
      await this.#client.disconnect();
    }
  }

  async #open(): Promise<void> {
    try {
      if ((await withTimeout(GREETING_MS, this.#client.start())) === TIMED_OUT)
        throw new Error('Slack sent no greeting.');
    } catch (error) {
      if (error instanceof webApi.WebAPIRateLimitedError) {
        await sleep(error.retryAfter * 1000, undefined, { signal: this.#ended.signal });
      }
      throw error;
    }
  }

  /** Whether the frame is a warning of a refresh, which the client must not see. */
  #takes(data: unknown, socket: object): boolean {
    const { type, reason = '' } = noticeIn(data);
    if (type === 'hello') {
      this.#greeted.add(socket);
      if (!this.#ended.signal.aborted) this.#connection.online = true;
    }
    if (type !== 'disconnect') return false;
    if (!REFRESHES.has(reason)) {
      this.#logger.warn({ reason }, FIXES[reason] ?? 'Slack ended the connection');
      return false;
    }
    if (!this.#warned.has(socket)) void this.#replace();
    this.#warned.add(socket);
    return true;
  }

  /** The old socket goes on until Slack closes it: to close it from here could drop a request on its way. */
  async #replace(): Promise<void> {
    const { signal } = this.#ended;
    while (await this.#backoff.wait(signal)) {
      try {
        return await this.#open();
      } catch (err) {
        if (!signal.aborted) this.#logger.warn({ err }, 'could not open the next socket; trying again');
      }
    }
  }
}
