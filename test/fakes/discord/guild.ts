import type { HttpAnswer } from '../fake-service.ts';
import { BOT_ROLE_ID, BOT_USER, GUILD_ID, LEARNERS_ROLE_ID } from './gateway.ts';
import { refusal } from './host.ts';
import { CHANNEL_ID, RIGHTS, THREAD_ID } from './interaction-payloads.ts';

interface Overwrite {
  id: string;
  allow?: bigint;
  deny?: bigint;
}

/** The server: its roles, its members, and what the bot may do in each channel. */
export class Guild {
  ownerId = '900000000000000010';
  /** Those of the bot's own role. */
  botPermissions = RIGHTS.view | RIGHTS.send | RIGHTS.sendInThreads | RIGHTS.readHistory;
  readonly roles = new Map<string, { id: string; permissions: string; mentionable?: boolean }>([
    [GUILD_ID, { id: GUILD_ID, permissions: '0' }],
    [LEARNERS_ROLE_ID, { id: LEARNERS_ROLE_ID, permissions: '0', mentionable: true }],
  ]);
  /** By channel. A thread has none of its own. */
  readonly overwrites = new Map<string, Overwrite[]>();
  /** Every other user is a member. */
  readonly outsiders = new Set<string>();

  botMay(channelId: string, right: bigint): boolean {
    if (this.botPermissions & RIGHTS.administrator) return true;
    const overwrites = this.overwrites.get(channelId === THREAD_ID ? CHANNEL_ID : channelId) ?? [];
    // The most specific overwrite that mentions the right decides.
    for (const id of [BOT_USER.id, BOT_ROLE_ID, GUILD_ID]) {
      const { allow = 0n, deny = 0n } = overwrites.find((each) => each.id === id) ?? {};
      if ((allow | deny) & right) return (allow & right) !== 0n;
    }
    return (this.botPermissions & right) !== 0n;
  }

  /** Discord shows a mention that the bot may not make, but notifies nobody. */
  notifies(channelId: string, roleId: string): boolean {
    const role = this.roles.get(roleId);
    return role !== undefined && (role.mentionable || this.botMay(channelId, RIGHTS.mentionAllRoles));
  }

  overwritesPayload(channelId: string) {
    return (this.overwrites.get(channelId) ?? []).map(({ id, allow = 0n, deny = 0n }) => ({
      id,
      type: id === BOT_USER.id ? 1 : 0,
      allow: String(allow),
      deny: String(deny),
    }));
  }

  route(route: string): HttpAnswer | undefined {
    const [, guildId, userId] = /^GET \/guilds\/(\d+)(?:\/members\/(\d+))?$/.exec(route) ?? [];
    if (!guildId) return undefined;
    if (guildId !== GUILD_ID) return refusal(404, 10004, 'Unknown Guild');
    if (this.outsiders.has(userId)) return refusal(404, 10007, 'Unknown Member');
    if (userId)
      return {
        status: 200,
        body: { user: { id: userId }, roles: userId === BOT_USER.id ? [BOT_ROLE_ID] : [] },
      };
    const own = { id: BOT_ROLE_ID, permissions: String(this.botPermissions), tags: { bot_id: BOT_USER.id } };
    return {
      status: 200,
      body: { id: GUILD_ID, owner_id: this.ownerId, roles: [...this.roles.values(), own] },
    };
  }
}
