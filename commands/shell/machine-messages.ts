import { LRUCache } from 'lru-cache';
import { DAY_MS } from '../../src/base/clock.ts';
import { UserError } from '../../src/base/errors.ts';
import type { Logger } from '../../src/base/logger.ts';
import type { Adapter } from '../../src/chat/adapter.ts';
import type { Reply, UpdateMessage } from '../../src/chat/reply.ts';
import type { EndReason, Notice } from '../../src/machines/protocol.ts';
import { type MachineOwner, ownerKey } from '../../src/sandbox/machine-owner.ts';
import { noticeReply } from './notices.ts';

const MOST_OWNERS = 5000;

/** The right to update a learner's newest message. It passes to the next message that they ask for. */
export interface Turn {
  /** Runs `work` with a way to update the message, unless a newer one has taken over. */
  start(update: UpdateMessage, work: (update: UpdateMessage, signal: AbortSignal) => Promise<void>): void;
}

interface Newest {
  stop: AbortController;
  update?: UpdateMessage;
  editing?: Promise<unknown>;
}

/** What the bot says about machines without being asked: updates of each learner's newest message, and notices. */
export class MachineMessages {
  readonly #adapters: readonly Adapter[];
  readonly #logger: Logger;
  readonly #newest = new LRUCache<string, Newest>({ max: MOST_OWNERS, dispose: ({ stop }) => stop.abort() });
  readonly #endings = new LRUCache<string, EndReason>({ max: MOST_OWNERS, ttl: DAY_MS });

  constructor(adapters: readonly Adapter[], logger: Logger) {
    this.#adapters = adapters;
    this.#logger = logger;
  }

  /** Stops the updates of the owner's last message, and waits for an edit that could overwrite the next answer. */
  async takeTurn(owner: MachineOwner): Promise<Turn> {
    const editing = this.#newest.get(ownerKey(owner))?.editing;
    const newest: Newest = { stop: new AbortController(), editing };
    this.#newest.set(ownerKey(owner), newest);
    await editing;
    const { signal } = newest.stop;
    return {
      start: (update, work) => {
        if (signal.aborted) return;
        newest.update = (reply, important) => {
          const edit = update(reply, important);
          newest.editing = edit;
          return edit;
        };
        work(newest.update, signal).catch((err: unknown) => {
          // The machine has ended or Redis is away. A notice tells of the one, and Refresh mends the other.
          if (!(err instanceof UserError)) this.#logger.error({ err }, 'A screen could not be updated');
        });
      },
    };
  }

  /** Why the owner's last machine ended by itself. It is given once. */
  takeEnding(owner: MachineOwner): EndReason | undefined {
    const reason = this.#endings.get(ownerKey(owner));
    this.#endings.delete(ownerKey(owner));
    return reason;
  }

  /** In a direct message. Never rejects. */
  async tell({ platform, userId }: MachineOwner, reply: Reply): Promise<boolean> {
    const outcome = await this.#adapterOf(platform)?.tell(userId, reply);
    return outcome?.status === 'sent' || outcome?.status === 'unknown';
  }

  /** For a learner who takes no direct messages, the notice replaces their newest message. Never rejects. */
  async notify(notice: Notice): Promise<void> {
    const { owner } = notice;
    const adapter = this.#adapterOf(owner.platform);
    if (!adapter) return;
    const update = this.#newest.get(ownerKey(owner))?.update;
    if (notice.kind === 'ended') this.#endings.set(ownerKey(owner), notice.reason);
    const reply = noticeReply(notice, adapter);
    if (!(await this.tell(owner, reply))) await update?.(reply, true);
  }

  close(): void {
    this.#newest.clear();
  }

  #adapterOf(platform: string): Adapter | undefined {
    return this.#adapters.find(({ name }) => name === platform);
  }
}
