import {
  type APIChannel,
  type APIGuild,
  type APIInteraction,
  ApplicationIntegrationType,
  ChannelType,
  type GatewayMessageCreateDispatchData,
  PermissionFlagsBits,
  Routes,
} from 'discord.js';
import type { Caller } from '../../chat/request.ts';
import type { DiscordApi } from './api.ts';

const { Administrator, ManageGuild, ManageMessages } = PermissionFlagsBits;
const THREADS = new Set([
  ChannelType.PublicThread,
  ChannelType.PrivateThread,
  ChannelType.AnnouncementThread,
]);

/** Outside the bot's servers, a user's data is kept under an id of their own. */
export const ownSpace = (userId: string): string => `user:${userId}`;

const grants = (permissions: string, right: bigint): boolean =>
  (BigInt(permissions) & (right | Administrator)) !== 0n;

/** The parent of any other channel is its category. */
export function parentOf(channel: Partial<APIChannel> | undefined): string | undefined {
  const inThread = channel?.type !== undefined && THREADS.has(channel.type) && 'parent_id' in channel;
  return (inThread && channel.parent_id) || undefined;
}

export function interactionCaller(interaction: APIInteraction): Caller {
  const { member, channel, authorizing_integration_owners: owners } = interaction;
  const user = member?.user ?? interaction.user;
  if (!user) throw new Error('An interaction came from nobody.');
  const { GuildInstall, UserInstall } = ApplicationIntegrationType;
  const guildId = UserInstall in owners && !(GuildInstall in owners) ? undefined : interaction.guild_id;
  const permissions = member?.permissions ?? '0';
  return {
    platform: 'discord',
    serverId: guildId ?? ownSpace(user.id),
    channelId: channel?.id ?? user.id,
    parentChannelId: parentOf(channel),
    userId: user.id,
    userName: member?.nick ?? user.global_name ?? user.username,
    isAdmin: async () => guildId !== undefined && grants(permissions, ManageGuild),
    isModerator: async () => grants(permissions, ManageMessages),
  };
}

/** A message tells neither its author's rights nor its thread's parent, so Discord is asked for those. */
export async function messageCaller(
  message: GatewayMessageCreateDispatchData,
  api: DiscordApi,
): Promise<Caller> {
  const { author, member, guild_id: guildId, channel_id: channelId, channel_type: type } = message;
  const mayBeThread = guildId !== undefined && (type === undefined || THREADS.has(type));
  // If the look-up fails, the thread counts as a separate channel, which never grants more than its parent
  // would.
  const channel = mayBeThread
    ? await api.get<APIChannel>(Routes.channel(channelId)).catch(() => undefined)
    : undefined;
  return {
    platform: 'discord',
    serverId: guildId ?? ownSpace(author.id),
    channelId,
    parentChannelId: parentOf(channel),
    userId: author.id,
    userName: member?.nick ?? author.global_name ?? author.username,
    async isAdmin() {
      if (guildId === undefined) return false;
      const { owner_id, roles } = await api.get<APIGuild>(Routes.guild(guildId));
      // The role that shares the server's id is @everyone.
      const held = roles.filter(({ id }) => id === guildId || member?.roles.includes(id));
      return owner_id === author.id || held.some(({ permissions }) => grants(permissions, ManageGuild));
    },
  };
}
