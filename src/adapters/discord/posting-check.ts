import {
  type APIGuild,
  type APIGuildMember,
  type APIOverwrite,
  type APITextChannel,
  type APIThreadChannel,
  PermissionFlagsBits,
  PermissionsBitField,
  Routes,
} from 'discord.js';
import type { DiscordApi } from './api.ts';
import { parentOf } from './caller.ts';
import { CLOSED_THREAD, NO_RIGHTS, postFailure } from './failures.ts';

const { ViewChannel, SendMessages, SendMessagesInThreads, MentionEveryone } = PermissionFlagsBits;

const ROLE_GONE =
  'That role no longer exists. Choose another role, or turn the ping off with the option silent.';
const ROLE_SILENT =
  'The bot may not ping that role, so nobody would be notified. In Server Settings, under Roles, turn on ' +
  '"Allow anyone to @mention this role". Or give the bot the permission to mention all roles.';

/** Discord's order: all the member's roles, then the channel's overwrites for everyone, for roles and for the member. */
function permissionsOf(
  guild: APIGuild,
  member: APIGuildMember,
  overwrites: APIOverwrite[],
): PermissionsBitField {
  const held = guild.roles.filter(({ id }) => id === guild.id || member.roles.includes(id));
  const permissions = new PermissionsBitField(held.map((role) => BigInt(role.permissions)));
  for (const ids of [[guild.id], member.roles, [member.user.id]]) {
    const applying = overwrites.filter(({ id }) => ids.includes(id));
    permissions.remove(applying.map(({ deny }) => BigInt(deny)));
    permissions.add(applying.map(({ allow }) => BigInt(allow)));
  }
  return permissions;
}

/** Works out from the bot's permissions what would stop a post or its ping. It posts nothing. */
export async function postingProblems(
  api: DiscordApi,
  botId: string,
  channelId: string,
  roleId?: string,
): Promise<string[]> {
  try {
    const channel = await api.get<APITextChannel | APIThreadChannel>(Routes.channel(channelId));
    const { guild_id: guildId = '' } = channel;
    const parentId = parentOf(channel);
    const [guild, member, { permission_overwrites: overwrites = [] }] = await Promise.all([
      api.get<APIGuild>(Routes.guild(guildId)),
      api.get<APIGuildMember>(Routes.guildMember(guildId, botId)),
      // A thread has the permissions of its channel.
      parentId ? api.get<APITextChannel>(Routes.channel(parentId)) : (channel as APITextChannel),
    ]);
    const permissions = permissionsOf(guild, member, overwrites);
    const role = guild.roles.find(({ id }) => id === roleId);
    return [
      !permissions.has([ViewChannel, parentId ? SendMessagesInThreads : SendMessages]) && NO_RIGHTS,
      'thread_metadata' in channel && channel.thread_metadata?.locked && CLOSED_THREAD,
      roleId !== undefined && !role && ROLE_GONE,
      role && !role.mentionable && !permissions.has(MentionEveryone) && ROLE_SILENT,
    ].filter((problem) => typeof problem === 'string');
  } catch (error) {
    const { status, reason } = postFailure(error);
    return [
      status === 'refused'
        ? reason
        : 'The bot could not check its permissions, because Discord did not answer.',
    ];
  }
}
