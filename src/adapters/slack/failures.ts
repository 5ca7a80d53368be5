import { RespondError, webApi } from '@slack/bolt';
import { messageOf, UserError } from '../../base/errors.ts';
import type { PostOutcome } from '../../chat/adapter.ts';
import { neverSent } from '../never-sent.ts';
import { caption } from '../visible-text.ts';

const TOKEN_FIXES = {
  SLACK_BOT_TOKEN: "Set it to the Bot User OAuth Token on the app's OAuth & Permissions page.",
  SLACK_APP_TOKEN:
    'Set it to an app-level token with the scope connections:write, made under Basic Information.',
};

const DEAD_TOKEN = new Set([
  'account_inactive',
  'invalid_auth',
  'not_allowed_token_type',
  'not_authed',
  'team_disabled',
  'token_expired',
  'token_revoked',
]);
// Slack says of these that some of the work may have been done.
const UNCERTAIN = new Set(['fatal_error', 'internal_error', 'request_timeout']);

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
  cannot_reply_to_message: 'Slack allows no replies to that message.',
  thread_not_found: 'The thread has been deleted.',
  no_permission: `The bot may not post in that channel. ${INVITE}`,
};
const RESTRICTED = "The channel's posting permissions keep the bot out. Allow it, or choose another channel.";

/** Slack posted a reply outside its thread, because the thread has been deleted. */
export class ThreadGone extends Error {}

export const isDeadToken = (word: string): boolean => DEAD_TOKEN.has(word);

/** Slack's error code, if it gave one. */
export function slackErrorCode(error: unknown): string | undefined {
  const said = error instanceof webApi.WebAPIPlatformError ? error.data.error : undefined;
  // The client reports a body that is not JSON, such as a proxy's error page, as if it were an error code.
  return /^\w+$/.exec(said ?? '')?.[0];
}

export function badToken(variable: keyof typeof TOKEN_FIXES, why: string): UserError {
  return new UserError(`Slack refused ${variable} (${why}). ${TOKEN_FIXES[variable]}`);
}

/** A UserError if the token is at fault; otherwise the error as it came. */
export function startFailure(variable: keyof typeof TOKEN_FIXES, error: unknown): unknown {
  const word = slackErrorCode(error) ?? '';
  if (isDeadToken(word) || word === 'missing_scope') return badToken(variable, word);
  // The socket client rejects with nothing when it is closed before Slack's greeting.
  return error ?? new Error('Slack closed the socket.');
}

/** What to tell a user, if only the bot's operator can fix the error. */
export function operatorErrorMessage(error: unknown): string | undefined {
  const word = slackErrorCode(error) ?? '';
  if (isDeadToken(word))
    return "Slack no longer accepts the bot's token. The person who runs the bot must renew it (the setting SLACK_BOT_TOKEN).";
  if (word !== 'missing_scope') return undefined;
  return 'The app lacks a Slack permission (a scope). The person who runs the bot must give Slack the output of `shellcoach manifest`, and reinstall it.';
}

/** Whether a message may exist although the request to post it failed. */
export function mayHaveArrived(error: unknown): boolean {
  const word = slackErrorCode(error);
  if (word !== undefined) return UNCERTAIN.has(word);
  if (error instanceof RespondError || error instanceof webApi.WebAPIHTTPError)
    return error.statusCode >= 500;
  if (error instanceof ThreadGone || error instanceof webApi.WebAPIRateLimitedError) return false;
  return !neverSent(error instanceof webApi.WebAPIRequestError ? error.original : error);
}

function refusalOf(error: unknown): string | undefined {
  const word = error instanceof ThreadGone ? 'thread_not_found' : (slackErrorCode(error) ?? '');
  return word.startsWith('restricted_action') ? RESTRICTED : REFUSALS[word];
}

/** For the private copy of an answer that was meant for the channel. */
export function whyNotShown(error: unknown): string {
  if (mayHaveArrived(error)) return 'Slack did not confirm this answer, so here is a copy that only you see.';
  return `Only you see this. ${refusalOf(error) ?? operatorErrorMessage(error) ?? 'Slack would not post it.'}`;
}

/** Slack cannot tell a repeat from a new post, so only what certainly failed is worth another try. */
export function postFailure(error: unknown): Exclude<PostOutcome, { status: 'sent' }> {
  const cause = slackErrorCode(error) ?? caption(messageOf(error), 100);
  if (mayHaveArrived(error)) return { status: 'unknown', reason: `Slack did not confirm the post: ${cause}` };
  const refusal = refusalOf(error);
  if (refusal !== undefined) return { status: 'refused', reason: refusal };
  // The channel is not at fault, so its schedule should outlive all of these.
  if (error instanceof webApi.WebAPIRateLimitedError)
    return { status: 'retry', reason: 'Slack asked the bot to wait.' };
  if (error instanceof webApi.WebAPIRequestError)
    return { status: 'retry', reason: 'Slack could not be reached.' };
  return { status: 'retry', reason: operatorErrorMessage(error) ?? `Slack did not take the post: ${cause}` };
}
