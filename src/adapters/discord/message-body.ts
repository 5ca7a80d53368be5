import { MessageFlags, type RawFile, type RESTPostAPIChannelMessageJSONBody } from 'discord.js';
import type { Block, Reply } from '../../chat/reply.ts';
import { markdown } from './markdown.ts';
import { renderComponents, rolesIn } from './render.ts';

export interface MessageBody {
  body: RESTPostAPIChannelMessageJSONBody;
  files: RawFile[];
}

/** A reply as any of Discord's routes takes it. It pings nobody. */
export function messageBody(reply: Reply, fields: RESTPostAPIChannelMessageJSONBody = {}): MessageBody {
  const files = reply.attachment ? [{ name: reply.attachment.name, data: reply.attachment.bytes }] : [];
  const body = {
    components: renderComponents(reply),
    allowed_mentions: { parse: [] },
    // Even if empty, or an edit would keep the file that was there before.
    attachments: files.map(({ name }, index) => ({ id: String(index), filename: name })),
    ...fields,
    flags: MessageFlags.IsComponentsV2 | (fields.flags ?? 0),
  };
  return { body, files };
}

/** Pings the roles that the blocks name. It is plain content, as a Components V2 message gives a blank notification. */
export function pingBody(blocks: Block[], nonce: string): MessageBody {
  const allowed_mentions = { parse: [], roles: rolesIn(blocks) };
  return { body: { content: markdown(blocks), allowed_mentions, ...withNonce(nonce) }, files: [] };
}

/** With these, Discord keeps one copy of a message however often its request is repeated. */
export const withNonce = (nonce: string): RESTPostAPIChannelMessageJSONBody => ({
  nonce,
  enforce_nonce: true,
});
