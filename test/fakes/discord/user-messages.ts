import type { Exchange } from '../fake-service.ts';
import { BOT_USER, GUILD_ID } from './gateway.ts';
import {
  channelOf,
  channelPayload,
  type DiscordUser,
  permissionsOf,
  userPayload,
} from './interaction-payloads.ts';

/** How a client writes a mention of the bot. */
export const AT_BOT = `<@${BOT_USER.id}>`;

/** A message from someone else. A deferral is the typing indicator. */
export interface Said extends Exchange {
  id: string;
  channelId: string;
  /** As Discord holds it, before any blanking. */
  payload;
  sentAt: number;
  /** From `sentAt` to the typing indicator or the answer. */
  firstAnswerMs?: number;
  deleted?: boolean;
  /** Whether the answer shows as a reply to it. */
  repliedTo?: boolean;
}

/** A message tells only the member's roles. Here each role's id spells out its rights. */
export const roleOf = (who: DiscordUser) => ({
  id: `7${String(permissionsOf(who)).padStart(17, '0')}`,
  permissions: String(permissionsOf(who)),
});

export function saidPayload(id: string, content: string, who: DiscordUser, fields: object) {
  const mentioned = new Set([...content.matchAll(/<@!?(\d+)>/g)].map(([, userId]) => userId));
  const inServer = {
    guild_id: who.guildId ?? GUILD_ID,
    channel_type: channelPayload(channelOf(who)).type,
    member: { roles: [roleOf(who).id], nick: null, joined_at: '2026-01-01T00:00:00Z' },
  };
  return {
    id,
    type: 0,
    channel_id: channelOf(who),
    author: userPayload(who),
    content,
    timestamp: '2026-01-01T00:00:00Z',
    mentions: [...mentioned].map((userId) => (userId === BOT_USER.id ? BOT_USER : userPayload({ userId }))),
    mention_roles: [...content.matchAll(/<@&(\d+)>/g)].map(([, roleId]) => roleId),
    mention_everyone: content.includes('@everyone'),
    attachments: [],
    embeds: [],
    components: [],
    ...(who.inDirectMessage ? { channel_type: 1 } : inServer),
    ...fields,
  };
}
