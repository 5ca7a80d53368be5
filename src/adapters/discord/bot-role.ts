import { type APIGuild, type GatewayMessageCreateDispatchData, Routes } from 'discord.js';
import { LRUCache } from 'lru-cache';
import { reply, strong, text } from '../../chat/reply.ts';
import type { DiscordApi } from './api.ts';

export const ROLE_HINT = reply([
  text(
    'You mentioned my role, so Discord hides your text from me. Type @ again, and choose the entry that has my picture and the label ',
    strong('APP'),
    '. You can also use a slash command, such as /help.',
  ),
]);

// The role is replaced when the bot is removed from a server and added again.
const CACHE = { max: 10_000, ttl: 10 * 60_000 };

type RoleFinder = (message: GatewayMessageCreateDispatchData, botId: string) => Promise<string | undefined>;

/** Discord gives the bot a role of the same name, which people often pick by mistake. This finds it in a message. */
export function botRoleFinder(api: DiscordApi): RoleFinder {
  const rolesOfBots = new LRUCache<string, APIGuild['roles']>({
    ...CACHE,
    async fetchMethod(guildId) {
      const { roles } = await api.get<APIGuild>(Routes.guild(guildId));
      return roles.filter(({ tags }) => tags?.bot_id);
    },
  });
  return async ({ guild_id: guildId, mention_roles: mentioned }, botId) => {
    if (guildId === undefined || mentioned.length === 0) return undefined;
    const roles = await rolesOfBots.fetch(guildId);
    return roles?.find(({ id, tags }) => tags?.bot_id === botId && mentioned.includes(id))?.id;
  };
}
