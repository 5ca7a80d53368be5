import type { RespondFn } from '@slack/bolt';
import type { Delivery } from '../../chat/adapter.ts';
import { ThreadGone } from './failures.ts';
import { markThread, type Place } from './place.ts';
import type { SlackMessage } from './render.ts';
import {
  type Clients,
  type DeliveryMethod,
  directMessage,
  type ReplyTarget,
  WAITING,
} from './reply-target.ts';
import { countUses, updateByApi } from './updates.ts';

export interface Origin extends Place {
  userId: string;
  /** Its response URL, which works where the bot is not a member. A message has none. */
  respond?: RespondFn;
  /** The message whose button was pressed. Only a response URL can change a private one. */
  pressed?: { ts: string; isPrivate: boolean };
}

type Content = SlackMessage | typeof PLACEHOLDER;

const PLACEHOLDER = { text: WAITING, unfurl_links: false, unfurl_media: false } as const;

/** Resolves with the new message's id. */
async function post(web: Clients['brisk'], place: Place, content: Content): Promise<string | undefined> {
  const { channelId: channel, threadTs } = place;
  const { ts, message } = await web.chat.postMessage({ ...content, channel, thread_ts: threadTs });
  // Slack puts a reply to a deleted message in the channel, where it would show what its author took back.
  if (
    threadTs !== undefined &&
    ts !== undefined &&
    message !== undefined &&
    message.thread_ts === undefined
  ) {
    await web.chat.delete({ channel, ts });
    throw new ThreadGone();
  }
  return ts;
}

/** The ways to send an ephemeral message, best first. */
function ephemeralWays(web: Clients['brisk'], origin: Origin): ((content: Content) => Promise<unknown>)[] {
  const { channelId: channel, userId: user, inThread, respond } = origin;
  const thread_ts = inThread ? origin.threadTs : undefined;
  const marked = (content: Content): Content => ('blocks' in content ? markThread(content, origin) : content);
  const byApi = (content: Content): Promise<unknown> => {
    const { text, blocks }: Pick<SlackMessage, 'text'> & Partial<SlackMessage> = marked(content);
    return web.chat.postEphemeral({ text, blocks, channel, user, thread_ts });
  };
  if (!respond) return [byApi];
  // Unless told otherwise, Slack puts a button's answer in place of the message that everyone sees.
  const byUrl = (content: Content): Promise<unknown> =>
    respond({ ...marked(content), response_type: 'ephemeral', replace_original: false, thread_ts });
  // A response URL is documented to keep to a thread only when it answers in public.
  return inThread ? [byApi, byUrl] : [byUrl, byApi];
}

/** For a command, a button, a shortcut or a form. */
export function conversationTarget(clients: Clients, given: Origin): ReplyTarget {
  const { brisk, patient } = clients;
  const url = given.respond && countUses(given.respond);
  const origin = { ...given, respond: url?.respond };
  const { channelId: channel, threadTs, respond, pressed } = origin;
  const byUrl = (
    fields: object,
    dress = (message: SlackMessage): SlackMessage => message,
  ): DeliveryMethod[] => (respond ? [(message) => respond({ ...dress(message), ...fields })] : []);

  function ways(delivery: Delivery): DeliveryMethod[] {
    if (delivery === 'private')
      return [...ephemeralWays(patient, origin), directMessage(patient, origin.userId)];
    if (delivery === 'public') {
      const fields = { response_type: 'in_channel', replace_original: false, thread_ts: threadTs };
      return [...byUrl(fields), (message) => post(patient, origin, message)];
    }
    if (!pressed) return ways('private');
    const replace = byUrl({ replace_original: true }, (message) => markThread(message, origin));
    const update: DeliveryMethod = ({ text, blocks }) =>
      patient.chat.update({ text, blocks, channel, ts: pressed.ts });
    return [...replace, ...(pressed.isPrivate ? replace : [update])];
  }

  return {
    ways,
    async update(message, delivery, important) {
      const inPlace = delivery === 'replace' ? pressed : undefined;
      // The answer to a slash command cannot be edited, so only what is important follows it, as a new message.
      if (url?.allows(important) && (inPlace || important)) {
        await ways(delivery)[0]?.(message);
        return 'shown';
      }
      if (!inPlace || inPlace.isPrivate) return 'never';
      return updateByApi(clients, { channel, ts: inPlace.ts }, message, important);
    },
    async wait(delivery) {
      // Slack shows no sign of work, and without one people press again.
      if (delivery === 'replace' || (delivery === 'private' && pressed)) return;
      const [first, second] = ephemeralWays(brisk, origin);
      await first?.(PLACEHOLDER).catch((error: unknown) => second?.(PLACEHOLDER) ?? Promise.reject(error));
    },
    async remove() {
      if (!respond || !pressed) throw new Error('There is no message to delete.');
      await respond({ delete_original: true }).catch((error: unknown) =>
        pressed.isPrivate ? Promise.reject(error) : patient.chat.delete({ channel, ts: pressed.ts }),
      );
    },
  };
}

/** For a mention or a direct message. The placeholder is edited into the answer. */
export function messageTarget(clients: Clients, origin: Origin, direct: boolean): ReplyTarget {
  const { brisk, patient } = clients;
  const { channelId: channel } = origin;
  const plain = conversationTarget(clients, origin);
  let placeholder: string | undefined;
  let posted: string | undefined;
  const dropPlaceholder = async (): Promise<void> => {
    if (placeholder !== undefined) await brisk.chat.delete({ channel, ts: placeholder }).catch(() => {});
  };
  const anew: DeliveryMethod = async (message) => {
    posted = await post(patient, origin, message).finally(dropPlaceholder);
  };
  return {
    ...plain,
    directChannel: direct ? channel : undefined,
    ways(delivery) {
      if (delivery !== 'public') return plain.ways(delivery);
      const ts = placeholder;
      if (ts === undefined) return [anew];
      // Slack allows far fewer edits than posts, so a rate limit on this is not waited out.
      return [({ text, blocks }) => brisk.chat.update({ text, blocks, channel, ts }), anew];
    },
    async update(message, _, important) {
      const ts = posted ?? placeholder;
      return ts === undefined ? 'never' : updateByApi(clients, { channel, ts }, message, important);
    },
    async wait() {
      placeholder = await post(brisk, origin, PLACEHOLDER);
    },
  };
}
