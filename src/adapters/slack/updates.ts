import type { RespondFn } from '@slack/bolt';
import type { UpdateOutcome } from '../../chat/reply.ts';
import type { SlackMessage } from './render.ts';
import type { Clients } from './reply-target.ts';

// Slack allows five posts to a response URL within 30 minutes, and a workspace 50 edits a minute.
const URL_USES = 5;
const URL_LIFE_MS = 29 * 60_000;
const URL_USES_KEPT_FOR_RESULTS = 2;
const EDITS_A_MINUTE = { frames: 20, results: 40 };

export interface CountedUrl {
  respond: RespondFn;
  /** Whether it can take another update. The last uses are kept for important ones. */
  allows(important: boolean): boolean;
}

export function countUses(respond: RespondFn): CountedUrl {
  const expiresAt = Date.now() + URL_LIFE_MS;
  let left = URL_USES;
  return {
    respond(message) {
      left -= 1;
      return respond(message);
    },
    allows: (important) => Date.now() < expiresAt && left > (important ? 0 : URL_USES_KEPT_FOR_RESULTS),
  };
}

/** Edits a lasting message, if the workspace's limit leaves room. */
export async function updateByApi(
  { brisk, editBudget }: Clients,
  where: { channel: string; ts: string },
  { text, blocks }: SlackMessage,
  important: boolean,
): Promise<UpdateOutcome> {
  if (!editBudget(EDITS_A_MINUTE[important ? 'results' : 'frames'])) return 'later';
  await brisk.chat.update({ text, blocks, ...where });
  return 'shown';
}
