import {
  type APIEmbed,
  type APIMessage,
  type APIMessageComponent,
  ComponentType,
  EmbedType,
} from 'discord.js';
import type { Message } from '../../chat/request.ts';
import { decodeDiscordText } from './decode.ts';
import { type Downloads, uploadOf } from './upload.ts';

type Content = Partial<Pick<APIMessage, 'content' | 'embeds' | 'components'>>;

/** A mention of the bot, with the comma or colon by which it is addressed. Old clients add the "!". */
const mentionOf = (botId: string): RegExp => new RegExp(`<@!?${botId}>(?:[,:](?!\\S))?[ \\t]*`, 'g');

/** A reply that pings the bot lists it among the mentions too, but does not have it in its text. */
export function mentionsBot({ content, mentions }: APIMessage, botId: string): boolean {
  return mentions.some(({ id }) => id === botId) && mentionOf(botId).test(content);
}

/** All that a message shows, and what it forwards, without the bot's name. `botId` may be "&" and the id of its role. */
export function contentOf(message: APIMessage, botId: string, downloads: Downloads): Message {
  const parts = [message, ...(message.message_snapshots ?? []).map((snapshot) => snapshot.message)];
  const sent = parts.flatMap(textsOf).filter(Boolean).join('\n');
  return {
    text: decodeDiscordText(sent.replace(mentionOf(botId), '')).trim(),
    uploads: parts.flatMap(({ attachments = [] }) => attachments).map((each) => uploadOf(each, downloads)),
  };
}

function textsOf({ content, embeds = [], components = [] }: Content): (string | undefined)[] {
  return [content, ...embeds.flatMap(embedTexts), ...components.flatMap(componentTexts)];
}

function embedTexts({
  type = EmbedType.Rich,
  title,
  description,
  fields = [],
}: APIEmbed): (string | undefined)[] {
  // The other types are previews of links, which the author did not write.
  if (type !== EmbedType.Rich) return [];
  return [title, description, ...fields.flatMap(({ name, value }) => [name, value])];
}

function componentTexts(component: APIMessageComponent): string[] {
  if (component.type === ComponentType.TextDisplay) return [component.content];
  return 'components' in component ? component.components.flatMap(componentTexts) : [];
}
