import {
  type APIActionRowComponent,
  type APIButtonComponent,
  type APIMessageTopLevelComponent,
  type APIModalInteractionResponseCallbackData,
  type APITextDisplayComponent,
  ButtonStyle,
  ComponentType,
  TextInputStyle,
} from 'discord.js';
import type { Attachment, Block, Button, Form, Reply } from '../../chat/reply.ts';
import { exceedsPreview, sectionsOf } from '../layout.ts';
import { caption } from '../visible-text.ts';
import { isId, markdown } from './markdown.ts';

const TEXT_LIMIT = 4000;
// Undocumented: Discord is reported to answer HTTP 500 above about 10,170 bytes, however few the characters.
const BYTE_LIMIT = 10_000;
const MOST_COMPONENTS = 40;
const ROW_LIMIT = 5;
const PHONE_ROW = 3;

export function fitsMessage(reply: Reply): boolean {
  if (reply.blocks.some(exceedsPreview)) return false;
  const components = renderComponents(reply);
  const length = components.reduce((sum, each) => sum + ('content' in each ? each.content.length : 0), 0);
  return (
    length <= TEXT_LIMIT &&
    Buffer.byteLength(JSON.stringify(components)) <= BYTE_LIMIT &&
    components.length + reply.buttons.length <= MOST_COMPONENTS
  );
}

/** For a message flagged as Components V2, which holds twice the text of a plain one and has no embeds. */
export function renderComponents(reply: Reply): APIMessageTopLevelComponent[] {
  const { attachment } = reply;
  return sectionsOf(reply).flatMap(({ blocks, rows }, at, { length }) => [
    ...(blocks.length > 0 || at === 0 ? [textDisplay(blocks)] : []),
    ...(attachment && at === length - 1 ? [attachmentComponent(attachment)] : []),
    ...rows.flatMap(buttonRows),
  ]);
}

function textDisplay(blocks: readonly Block[]): APITextDisplayComponent {
  return { type: ComponentType.TextDisplay, content: markdown(blocks) };
}

/** The roles that the blocks name. */
export function rolesIn(blocks: readonly Block[]): string[] {
  return blocks
    .flatMap((block) => (block.kind === 'listing' ? [] : block.inlines))
    .flatMap((inline) => (typeof inline !== 'string' && inline.kind === 'role' ? [inline.text] : []))
    .filter(isId);
}

function attachmentComponent({ kind, name, description }: Attachment): APIMessageTopLevelComponent {
  const upload = { url: `attachment://${name}` };
  if (kind === 'file') return { type: ComponentType.File, file: upload };
  return {
    type: ComponentType.MediaGallery,
    items: [{ media: upload, description: caption(description, 1024) }],
  };
}

/** More than one row takes are shared out evenly, in rows that a phone need not wrap. */
function buttonRows(buttons: readonly Button[]): APIActionRowComponent<APIButtonComponent>[] {
  const rows = buttons.length > ROW_LIMIT ? Math.ceil(buttons.length / PHONE_ROW) : 1;
  const start = (row: number): number => Math.ceil((row * buttons.length) / rows);
  return Array.from({ length: rows }, (_, row) => ({
    type: ComponentType.ActionRow,
    components: buttons.slice(start(row), start(row + 1)).map(({ id, label, primary }) => ({
      type: ComponentType.Button,
      style: primary ? ButtonStyle.Primary : ButtonStyle.Secondary,
      custom_id: id,
      label: caption(label, 80),
    })),
  }));
}

export function renderModal(form: Form): APIModalInteractionResponseCallbackData {
  const intro = form.blocks ? [textDisplay(form.blocks)] : [];
  return {
    custom_id: form.id,
    title: caption(form.title, 45),
    components: [
      ...intro,
      ...form.fields.map(({ name, label, required, oneLine, value }) => ({
        type: ComponentType.Label as const,
        label: caption(label, 45),
        component: {
          type: ComponentType.TextInput as const,
          custom_id: name,
          style: oneLine ? TextInputStyle.Short : TextInputStyle.Paragraph,
          required,
          value: value || undefined,
        },
      })),
    ],
  };
}
