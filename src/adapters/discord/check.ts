import { type APIApplication, DefaultRestOptions, REST, Routes } from 'discord.js';
import { messageOf, UserError } from '../../base/errors.ts';
import { TOKEN_CHECK_MS, type TokenCheck } from '../token-check.ts';
import { type DiscordSettings, requestAndReadBody } from './api.ts';
import { ENDPOINT_SET, isRefusal, startFailure } from './failures.ts';
import { inviteLink } from './invite.ts';

const OPEN_TO_ALL =
  'Public Bot is on, so anyone can add this bot to their own server and run code on your machine. ' +
  'Set DISCORD_ALLOWED_SERVERS to the ids of your servers, or turn off Public Bot in the Developer Portal. ' +
  'See "Who can use the bot" in docs/discord.md.';

export function openAccessWarnings(
  application: APIApplication,
  { allowedServers = [] }: DiscordSettings,
): string[] {
  return application.bot_public && allowedServers.length === 0 ? [OPEN_TO_ALL] : [];
}

/** A mistyped id would shut out the operator's own server. */
async function absentServerWarnings(rest: REST, { allowedServers = [] }: DiscordSettings): Promise<string[]> {
  const warnings: string[] = [];
  for (const id of allowedServers) {
    if (await rest.get(Routes.guild(id)).then(() => false, isRefusal))
      warnings.push(
        `The bot is not in the server ${id}, which DISCORD_ALLOWED_SERVERS lists. Check the id, or invite the bot.`,
      );
  }
  return warnings;
}

function faultsOf(application: APIApplication): string[] {
  return [
    Boolean(application.interactions_endpoint_url) && ENDPOINT_SET,
    application.bot_require_code_grant &&
      'Its invite link will not work. In the Developer Portal, under Bot, turn off Requires OAuth2 Code Grant.',
  ].filter((fault) => typeof fault === 'string');
}

/** Only reads, and stays off the gateway: it disturbs no running bot, and uses none of the day's logins. */
export async function checkDiscordToken(settings: DiscordSettings): Promise<TokenCheck> {
  const { token, apiUrl } = settings;
  const rest = new REST({
    api: apiUrl ?? DefaultRestOptions.api,
    retries: 0,
    timeout: TOKEN_CHECK_MS,
    rejectOnRateLimit: () => true,
    makeRequest: requestAndReadBody,
  });
  try {
    const application = (await rest.setToken(token).get(Routes.currentApplication())) as APIApplication;
    return {
      status: 'accepted',
      owner: application.name,
      faults: faultsOf(application),
      warnings: [
        ...openAccessWarnings(application, settings),
        ...(await absentServerWarnings(rest, settings)),
      ],
      invite: { link: inviteLink(application.id), needed: application.approximate_guild_count === 0 },
    };
  } catch (error) {
    const failure = startFailure(error);
    if (failure instanceof UserError) return { status: 'refused', reason: failure.message };
    const cause = messageOf(error) || 'it asked to wait';
    return {
      status: 'unreachable',
      reason: `Discord could not check the token (${cause}). Check the network, and try again.`,
    };
  } finally {
    rest.clearHashSweeper();
    rest.clearHandlerSweeper();
  }
}
