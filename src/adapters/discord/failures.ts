import { DiscordAPIError, GatewayCloseCodes, RateLimitError, RESTJSONErrorCodes } from 'discord.js';
import { messageOf, UserError } from '../../base/errors.ts';
import type { PostOutcome } from '../../chat/adapter.ts';
import { reply, text } from '../../chat/reply.ts';
import { neverSent } from '../never-sent.ts';

const BAD_TOKEN =
  'Discord refused DISCORD_TOKEN. In the Developer Portal open your application, then Bot, then Reset Token, ' +
  'and set DISCORD_TOKEN to the new token.';
export const ENDPOINT_SET =
  "Discord sends this application's commands to a web address, so the bot would never see them. In the " +
  'Developer Portal, under General Information, clear Interactions Endpoint URL.';
export const NO_RIGHTS =
  'The bot may not post in that channel. Give it View Channel and Send Messages there, or in a thread, ' +
  'Send Messages in Threads.';
export const CLOSED_THREAD = 'That thread is locked or archived. Open it again, or choose another channel.';

/** Short and plain, so that it gets through where the answer did not. */
export const UNDELIVERED = reply([
  text('Discord did not accept the answer. Please try again. If the output was long, try a shorter one.'),
]);

const REFUSALS: Record<number | string, string> = {
  [RESTJSONErrorCodes.UnknownChannel]: 'The channel no longer exists. Choose another.',
  [RESTJSONErrorCodes.UnknownGuild]: 'The bot is no longer in that server. Invite it again.',
  [RESTJSONErrorCodes.MissingAccess]: NO_RIGHTS,
  [RESTJSONErrorCodes.MissingPermissions]: NO_RIGHTS,
  [RESTJSONErrorCodes.ThreadLocked]: CLOSED_THREAD,
  [RESTJSONErrorCodes.InvalidActionOnArchivedThread]: CLOSED_THREAD,
  [RESTJSONErrorCodes.MessageWasBlockedByAutomaticModeration]:
    "AutoMod blocked the post. Exempt the bot's role or the channel from the rule.",
};

const FINAL_CLOSES = new Set<number>([
  GatewayCloseCodes.InvalidShard,
  GatewayCloseCodes.InvalidAPIVersion,
  GatewayCloseCodes.InvalidIntents,
  GatewayCloseCodes.DisallowedIntents,
]);

/** Whether Discord itself said no. A 4xx without a code is from a proxy on the way, and may pass. */
export function isRefusal(error: unknown): error is DiscordAPIError {
  return error instanceof DiscordAPIError && (typeof error.code === 'number' || error.status === 401);
}

export function hasCode(error: unknown, ...codes: RESTJSONErrorCodes[]): boolean {
  return isRefusal(error) && codes.some((code) => code === error.code);
}

export function postFailure(error: unknown): Exclude<PostOutcome, { status: 'sent' }> {
  if (error instanceof RateLimitError)
    return { status: 'retry', reason: 'Discord asked the bot to slow down.' };
  if (isRefusal(error)) {
    // The channel is not at fault, so its schedule should outlive the bad token.
    if (error.status === 401) return { status: 'retry', reason: BAD_TOKEN };
    return {
      status: 'refused',
      reason: REFUSALS[error.code] ?? `Discord refused the post: ${error.message}`,
    };
  }
  if (neverSent(error) || error instanceof DiscordAPIError)
    return { status: 'retry', reason: 'Discord could not be reached.' };
  return { status: 'unknown', reason: `Discord did not confirm the post: ${messageOf(error)}` };
}

/** A UserError if trying again cannot help; otherwise the error as it came. */
export function startFailure(error: unknown): unknown {
  if (!isRefusal(error)) return error;
  return new UserError(
    error.status === 401 ? BAD_TOKEN : `Discord refused the bot's set-up: ${error.message}`,
  );
}

/** For the close codes after which a shard does not dial again: a UserError if nothing else should. */
export function closeFailure(code: number): Error | undefined {
  if (code === GatewayCloseCodes.AuthenticationFailed) return new UserError(BAD_TOKEN);
  if (code === GatewayCloseCodes.ShardingRequired) return new Error('Discord asks for more shards.');
  if (!FINAL_CLOSES.has(code)) return undefined;
  return new UserError(
    `Discord closed the connection for good (${code}, ${GatewayCloseCodes[code]}). Update Shellcoach and restart it.`,
  );
}
