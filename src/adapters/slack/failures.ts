import { webApi } from '@slack/bolt';
import { messageOf, UserError } from '../../base/errors.ts';
import type { PostOutcome } from '../../chat/adapter.ts';
import { neverSent } from '../connection.ts';

const TOKEN_FIXES = {
  SLACK_BOT_TOKEN: "Set it to the Bot User OAuth Token on the app's OAuth & Permissions page.",
  SLACK_APP_TOKEN:
    'Set it to an app-level token with the scope connections:write, made under Basic Information.',
};

const BAD_TOKEN = new Set([
  'account_inactive',
  'invalid_auth',
  'missing_scope',
  'not_allowed_token_type',
  'not_authed',
  'team_disabled',
  'token_expired',
  'token_revoked',
]);
const PASSING = new Set(['rate_limited', 'ratelimited', 'service_unavailable', 'team_added_to_org']);

const INVITE = 'Type /invite @Shellcoach in the channel.';
const REFUSALS: Record<string, string> = {
  not_in_channel: `The bot is not in that channel. ${INVITE}`,
  channel_not_found: `The channel is gone, or is private and the bot is not in it. ${INVITE}`,
  is_archived: 'The channel is archived. Choose another.',
  invalid_blocks: 'Slack refused the layout of the post. Update Shellcoach.',
  msg_blocks_too_long: 'Slack found the post too long. Update Shellcoach.',
  messages_tab_disabled: "The app's Messages tab is off. Turn it on under App Home.",
  ekm_access_denied: 'An administrator has suspended posting in that channel.',
  message_not_found: 'The message has been deleted.',
  cant_update_message: 'Slack does not let the bot edit that message.',
  edit_window_closed: "The workspace's time for editing that message is over.",
  no_permission: `The bot may not post in that channel. ${INVITE}`,
};
const RESTRICTED = "The channel's posting permissions keep the bot out. Allow it, or choose another channel.";

/** Slack's own word for what went wrong, if it gave one. */
export function errorWord(error: unknown): string | undefined {
  return error instanceof webApi.WebAPIPlatformError ? error.data.error : undefined;
}

export function badToken(variable: keyof typeof TOKEN_FIXES, why: string): UserError {
  return new UserError(`Slack refused ${variable} (${why}). ${TOKEN_FIXES[variable]}`);
}

/** A UserError if the token is at fault; otherwise the error as it came. */
export function startFailure(variable: keyof typeof TOKEN_FIXES, error: unknown): unknown {
  const word = errorWord(error) ?? '';
  // The socket client rejects with nothing when it is closed before Slack's greeting.
  return BAD_TOKEN.has(word) ? badToken(variable, word) : (error ?? new Error('Slack closed the socket.'));
}

/** Slack cannot tell a repeat from a new post, so only what certainly failed is worth another try. */
export function postFailure(error: unknown): PostOutcome {
  const word = errorWord(error) ?? '';
  if (error instanceof webApi.WebAPIRateLimitedError || PASSING.has(word)) {
    return { status: 'retry', reason: 'Slack asked the bot to wait.' };
  }
  if (error instanceof webApi.WebAPIRequestError && neverSent(error.original)) {
    return { status: 'retry', reason: 'Slack could not be reached.' };
  }
  // The channel is not at fault, so its schedule should outlive the bad token.
  if (BAD_TOKEN.has(word)) return { status: 'retry', reason: badToken('SLACK_BOT_TOKEN', word).message };
  const refusal = word.startsWith('restricted_action') ? RESTRICTED : REFUSALS[word];
  if (refusal !== undefined) return { status: 'refused', reason: refusal };
  return { status: 'unknown', reason: `Slack did not confirm the post: ${messageOf(error)}` };
}
