import type { types, webApi } from '@slack/bolt';
import type { Logger } from '../../base/logger.ts';
import type { Delivery } from '../../chat/adapter.ts';
import { note, type UpdateOutcome } from '../../chat/reply.ts';
import type { RateBudget } from '../rate-budget.ts';
import { mayHaveArrived, whyNotShown } from './failures.ts';
import { renderBlocks, type SlackMessage } from './render.ts';

export const WAITING = 'Working on it…';
const MOST_BLOCKS = 50;

export interface Clients {
  /** Gives up soon under a rate limit. */
  brisk: webApi.WebClient;
  patient: webApi.WebClient;
  /** For edits of messages that are changing. */
  editBudget: RateBudget;
  logger: Logger;
}

/** One means of showing a message. It rejects if Slack does not confirm it. */
export type DeliveryMethod = (message: SlackMessage) => Promise<unknown>;

/** Where the answer to one request goes: a conversation, or the Home tab. */
export interface ReplyTarget {
  /** The user's conversation with the bot, if that is where they asked. */
  directChannel?: string;
  /** The best first. */
  ways(delivery: Delivery): DeliveryMethod[];
  /** Shows that an answer is coming. */
  wait(delivery: Delivery): Promise<unknown>;
  /** Changes the answer once it is there. */
  update?(message: SlackMessage, delivery: Delivery, important: boolean): Promise<UpdateOutcome>;
  /** Deletes what holds the pressed button. */
  remove(): Promise<unknown>;
}

/** Puts `extra` last, but above the buttons. */
export function withBlocks(message: SlackMessage, extra: types.KnownBlock[]): SlackMessage {
  const { blocks } = message;
  if (blocks.length + extra.length > MOST_BLOCKS) return message;
  const at = blocks.findLastIndex(({ type }) => type !== 'actions') + 1;
  return { ...message, blocks: blocks.toSpliced(at, 0, ...extra) };
}

export const noteBlocks = (words: string): types.KnownBlock[] =>
  renderBlocks({ blocks: [note(words)], buttons: [] });

export const directMessage =
  (web: webApi.WebClient, userId: string): DeliveryMethod =>
  (message) =>
    web.chat.postMessage({ ...message, channel: userId });

/** Tries each way in turn. What cannot be shown as was asked is given to the user alone, with the reason. */
export async function deliver(
  target: ReplyTarget,
  message: SlackMessage,
  delivery: Delivery,
  logger: Logger,
): Promise<void> {
  let failure: unknown;
  for (const way of target.ways(delivery)) {
    try {
      await way(message);
      return;
    } catch (err) {
      failure = err;
      logger.warn({ err, delivery }, 'an answer was not delivered one way');
      // Slack cannot tell a repeat, and the channel must not get two.
      if (delivery === 'public' && mayHaveArrived(err)) break;
    }
  }
  if (delivery === 'private') throw failure;
  const noted = delivery === 'public' ? withBlocks(message, noteBlocks(whyNotShown(failure))) : message;
  await deliver(target, noted, 'private', logger);
}
