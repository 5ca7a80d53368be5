import { RESTJSONErrorCodes, Routes } from 'discord.js';
import { LRUCache } from 'lru-cache';
import type { Logger } from '../../base/logger.ts';
import { TIMED_OUT, withTimeout } from '../../base/timeout.ts';
import type { Caller } from '../../chat/request.ts';
import type { DiscordApi } from './api.ts';
import { ownSpace } from './caller.ts';
import { hasCode } from './failures.ts';

const NOT_ALLOWED =
  'This bot works only in the servers that its owner has chosen, and for the members of those servers. ' +
  'Ask its owner to add your server.';
const NOT_CHECKED = 'I could not check which servers you are in. Please try again in a moment.';

// The router may take another second before it defers, and Discord allows three in all.
const LOOK_UP_MS = 1000;
const MEMBERSHIP = { max: 10_000, ttl: 5 * 60_000 };
// Shorter, so that someone who has just joined is soon let in.
const OUTSIDER_MS = 60_000;
const NOTICES = { max: 10_000, ttl: 10 * 60_000 };

const { UnknownMember, UnknownUser, UnknownGuild, MissingAccess } = RESTJSONErrorCodes;

/** Limits the bot to some servers. Direct messages and user installs are then only for their members. */
export class AllowList {
  readonly #servers: readonly string[];
  readonly #api: DiscordApi;
  readonly #logger: Logger;
  readonly #notified = new LRUCache<string, true>(NOTICES);
  readonly #members = new LRUCache<string, boolean>({
    ...MEMBERSHIP,
    fetchMethod: async (userId, _, { options }) => {
      const isMember = await this.#isMember(userId);
      if (!isMember) options.ttl = OUTSIDER_MS;
      return isMember;
    },
  });

  constructor(servers: readonly string[], api: DiscordApi, logger: Logger) {
    this.#servers = servers;
    this.#api = api;
    this.#logger = logger;
  }

  hasServer(serverId: string): boolean {
    return this.#servers.length === 0 || this.#servers.includes(serverId);
  }

  /** What to tell a caller who may not use the bot. Undefined if they may. */
  async refusalFor({ serverId, userId }: Pick<Caller, 'serverId' | 'userId'>): Promise<string | undefined> {
    if (this.hasServer(serverId)) return undefined;
    if (serverId !== ownSpace(userId)) {
      if (this.isFirstNotice(serverId))
        this.#logger.info({ serverId }, 'refused a server that is not in DISCORD_ALLOWED_SERVERS');
      return NOT_ALLOWED;
    }
    const isMember = await withTimeout(LOOK_UP_MS, this.#members.fetch(userId)).catch((err: unknown) =>
      this.#logger.warn({ err }, "could not check a user's servers"),
    );
    if (isMember === TIMED_OUT || isMember === undefined) return NOT_CHECKED;
    return isMember ? undefined : NOT_ALLOWED;
  }

  /** True once in ten minutes for each id, so that strangers cannot use up the bot's rate limit or fill its log. */
  isFirstNotice(id: string): boolean {
    if (this.#notified.has(id)) return false;
    this.#notified.set(id, true);
    return true;
  }

  async #isMember(userId: string): Promise<boolean> {
    const lookUps = await Promise.allSettled(
      this.#servers.map((serverId) => this.#api.get(Routes.guildMember(serverId, userId), 0)),
    );
    if (lookUps.some(({ status }) => status === 'fulfilled')) return true;
    for (const lookUp of lookUps) {
      if (
        lookUp.status === 'rejected' &&
        !hasCode(lookUp.reason, UnknownMember, UnknownUser, UnknownGuild, MissingAccess)
      )
        throw lookUp.reason;
    }
    return false;
  }
}
