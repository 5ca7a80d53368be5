import { setTimeout as sleep } from 'node:timers/promises';
import {
  type IContextFetchingStrategy,
  type SessionInfo,
  WebSocketShard,
  WebSocketShardEvents,
  WebSocketShardStatus,
} from '@discordjs/ws';
import { GatewayOpcodes } from 'discord.js';
import { Backoff } from '../backoff.ts';

export type ShardContext = Pick<IContextFetchingStrategy, 'options' | 'waitForIdentify'>;

// After this long the address for resuming may itself be what is wrong.
const RESUMABLE_MS = 60_000;
const OPENING_POLL_MS = 100;

export const forever = (): Promise<never> => new Promise(() => {});

/**
 * The library's shard has three faults. It reconnects twice a second throughout an outage. It drops its
 * session at the first refused connection, but never after a 5xx. And it reconnects even after `destroy`. It
 * asks its context for the session before each attempt, so this class delays it there.
 */
export class PacedShard extends WebSocketShard {
  readonly #closer: AbortController;
  #greeted = false;
  #wasUp = false;

  constructor({ options, waitForIdentify }: ShardContext, id: number) {
    const closer = new AbortController();
    const backoff = new Backoff();
    let session: SessionInfo | null = null;
    let lostAt = 0;
    const context: IContextFetchingStrategy = {
      options,
      waitForIdentify: (...turn) => (closer.signal.aborted ? forever() : waitForIdentify(...turn)),
      retrieveSessionInfo: async () => {
        if (this.status === WebSocketShardStatus.Idle) {
          if (this.#wasUp) lostAt = Date.now();
          this.#wasUp = false;
          this.#greeted = false;
          if (!(await backoff.wait(closer.signal))) await forever();
          if (Date.now() - lostAt > RESUMABLE_MS) session = null;
        }
        return session;
      },
      updateSessionInfo: (_, next) => {
        if (next || this.#greeted) session = next;
      },
    };
    super(context, id);
    this.#closer = closer;
    this.on(WebSocketShardEvents.Hello, () => {
      this.#greeted = true;
    });
    const markUp = (): void => {
      this.#wasUp = true;
    };
    this.on(WebSocketShardEvents.Ready, markUp);
    this.on(WebSocketShardEvents.Resumed, markUp);
  }

  /** Waits for a socket that is still opening: `destroy` would abandon it, and leave its error unhandled. */
  async close(): Promise<void> {
    this.#closer.abort();
    while (this.status === WebSocketShardStatus.Connecting && !(await this.#isOpen()))
      await sleep(OPENING_POLL_MS, undefined, { ref: false });
    await this.destroy();
  }

  // A heartbeat is allowed at any time, and only an opening socket refuses one.
  #isOpen(): Promise<boolean> {
    return this.send({ op: GatewayOpcodes.Heartbeat, d: null }).then(
      () => true,
      () => false,
    );
  }
}
