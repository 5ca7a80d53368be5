import { type APIApplication, DefaultRestOptions, REST, Routes } from 'discord.js';
import { messageOf, UserError } from '../../base/errors.ts';
import { TOKEN_CHECK_MS, type TokenCheck } from '../token-check.ts';
import { requestAndReadBody } from './api.ts';
import { ENDPOINT_SET, startFailure } from './failures.ts';
import { inviteLink } from './invite.ts';

function faultsOf(application: APIApplication): string[] {
  return [
    Boolean(application.interactions_endpoint_url) && ENDPOINT_SET,
    application.bot_require_code_grant &&
      'Its invite link will not work. In the Developer Portal, under Bot, turn off Requires OAuth2 Code Grant.',
  ].filter((fault) => typeof fault === 'string');
}

/** Only reads, and stays off the gateway: it disturbs no running bot, and uses none of the day's logins. */
export async function checkDiscordToken(token: string, apiUrl?: string): Promise<TokenCheck> {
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
      invite: { link: inviteLink(application.id), needed: application.approximate_guild_count === 0 },
    };
  } catch (error) {
    const failure = startFailure(error);
    if (failure instanceof UserError) return { status: 'refused', reason: failure.message };
    const cause = messageOf(error) || 'it asked to wait';
    return {
      status: 'unreachable',
      reason: `Discord gave no verdict (${cause}). Check the network, and try again.`,
    };
  } finally {
    rest.clearHashSweeper();
    rest.clearHandlerSweeper();
  }
}
