import { DiscordAPIError, GatewayCloseCodes, RateLimitError, RESTJSONErrorCodes } from 'discord.js';
import { messageOf, UserError } from '../../base/errors.ts';
import type { PostOutcome } from '../../chat/adapter.ts';
import { neverSent } from '../connection.ts';

const BAD_TOKEN =
  'Discord refused DISCORD_TOKEN. In the Developer Portal open your application, then Bot, then Reset Token, ' +
  'and set DISCORD_TOKEN to the new token.';
const NO_RIGHTS = 'The bot may not post in that channel. Give it View Channel and Send Messages there.';

const REFUSALS: Record<number | string, string> = {
  [RESTJSONErrorCodes.UnknownChannel]: 'The channel no longer exists. Choose another.',
  [RESTJSONErrorCodes.UnknownGuild]: 'The bot is no longer in that server. Invite it again.',
  [RESTJSONErrorCodes.MissingAccess]: NO_RIGHTS,
  [RESTJSONErrorCodes.MissingPermissions]: NO_RIGHTS,
  [RESTJSONErrorCodes.MessageWasBlockedByAutomaticModeration]:
    "AutoMod blocked the post. Exempt the bot's role or the channel from the rule.",
};

export function postFailure(error: unknown): PostOutcome {
  if (error instanceof RateLimitError)
    return { status: 'retry', reason: 'Discord asked the bot to slow down.' };
  if (neverSent(error)) return { status: 'retry', reason: 'Discord could not be reached.' };
  if (!(error instanceof DiscordAPIError)) {
    return { status: 'unknown', reason: `Discord did not confirm the post: ${messageOf(error)}` };
  }
  // The channel is not at fault, so its schedule should outlive the bad token.
  if (error.status === 401) return { status: 'retry', reason: BAD_TOKEN };
  return { status: 'refused', reason: REFUSALS[error.code] ?? `Discord refused the post: ${error.message}` };
}

/** A UserError if trying again cannot help; otherwise the error as it came. */
export function startFailure(error: unknown): unknown {
  if (!(error instanceof DiscordAPIError)) return error;
  return new UserError(
    error.status === 401 ? BAD_TOKEN : `Discord refused the bot's set-up: ${error.message}`,
  );
}

/** For the close codes after which Discord must not be tried again. */
export function finalClose(code: number): UserError {
  if (code === GatewayCloseCodes.AuthenticationFailed) return new UserError(BAD_TOKEN);
  return new UserError(
    `Discord closed the connection for good (${code}, ${GatewayCloseCodes[code]}). Update Shellcoach and restart it.`,
  );
}
