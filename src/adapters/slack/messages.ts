import type { types } from '@slack/bolt';
import { UserError } from '../../base/errors.ts';
import type { Message } from '../../chat/request.ts';
import { decodeSlackText } from './decode.ts';
import { restoreEmoji } from './emoji.ts';
import { blocksText } from './rich-text.ts';

/** The fields that a message has both in an event and in a shortcut. */
export interface Posted {
  ts: string;
  thread_ts?: string;
  user?: string;
  bot_id?: string;
  subtype?: string;
  edited?: object;
  text?: string;
  blocks?: types.AnyBlock[];
  files?: { name?: string | null }[];
  attachments?: Attached[];
}

/** A forwarded message, the preview of a link, or all that an older app's message holds. */
interface Attached {
  text?: string;
  is_share?: boolean;
  message_blocks?: { message?: { blocks?: types.AnyBlock[] } }[];
}

// A plain message, one with a file, and one with "also send to the channel". Other subtypes are edits,
// deletions, joins and so on.
const SPOKEN = new Set([undefined, 'file_share', 'thread_broadcast']);
// Slack's own notices, as that a channel was archived, come as direct messages from these.
const SLACK_ITSELF = ['USLACKBOT', 'USLACK'];

/** Whether a person has just written it. Slack sends a mention anew each time that it is edited. */
export function isNewUserMessage<T extends Posted>(
  posted: T,
  botUserId: string,
): posted is T & { user: string } {
  const { user, bot_id, subtype, edited } = posted;
  const person = user !== undefined && ![botUserId, ...SLACK_ITSELF].includes(user) && !bot_id;
  return person && !edited && SPOKEN.has(subtype);
}

function attachedText({ text = '', message_blocks: parts = [] }: Attached): string {
  return blocksText(parts.flatMap(({ message }) => message?.blocks ?? [])) || restoreEmoji(text);
}

/** The message as it was typed, and what it forwards, without the bot's name. `formCommand` opens a form for a script. */
export function messageFrom(posted: Posted, botUserId: string, formCommand: string): Message {
  const own = blocksText(posted.blocks ?? []) || restoreEmoji(posted.text ?? '');
  const attached = (posted.attachments ?? []).filter(({ is_share }) => is_share || !own);
  const sent = [own, ...attached.map(attachedText)].filter(Boolean).join('\n');
  const name = new RegExp(`<@${botUserId}(?:\\|[^<>]*)?>[,:]?[^\\S\\n]?`, 'g');
  const unread = `Shellcoach cannot read files on Slack. Paste the script, or send ${formCommand} alone for a form.`;
  return {
    text: decodeSlackText(sent.replace(name, '')).trim(),
    uploads: (posted.files ?? []).map((file) => ({
      name: file.name ?? 'file',
      // The scope for that would open every file in the bot's channels to it.
      read: () => Promise.reject(new UserError(unread)),
    })),
  };
}
