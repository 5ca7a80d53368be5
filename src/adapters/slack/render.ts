import type { types } from '@slack/bolt';
import type { Block, Button, Form, Inline, Reply } from '../../chat/reply.ts';
import { exceedsPreview, needsBlankLine, sectionsOf } from '../layout.ts';
import { caption, visibleText } from '../visible-text.ts';
import { escaped } from './decode.ts';

export interface SlackMessage {
  /** What a notification shows. */
  text: string;
  blocks: types.KnownBlock[];
  mrkdwn: false;
  unfurl_links: false;
  unfurl_media: false;
}

// Of 50, one is kept for the adapter's own note.
const MOST_BLOCKS = 49;
const MOST_BUTTONS = 25;
const DEEPEST = 8;
const HEADER_LIMIT = 150;
// Documented for plain text. Rich text has no documented limit, and is held to the same.
const TEXT_LIMIT = 3000;
// Undocumented: Slack is reported to answer msg_blocks_too_long from about 13,000 characters.
const BYTE_LIMIT = 12_000;

const SIGNS: Record<string, string> = { channel: '#', role: '@' };
const STYLES = { code: { code: true }, strong: { bold: true }, emphasis: { italic: true } };

const plain = (text: string): types.PlainTextElement => ({ type: 'plain_text', text, emoji: false });
const textOf = (inline: Inline): string =>
  visibleText(typeof inline === 'string' ? inline : (SIGNS[inline.kind] ?? '') + inline.text);
const contentOf = (block: Block): string =>
  block.kind === 'listing' ? visibleText(block.text).replace(/\n$/, '') : block.inlines.map(textOf).join('');

export function fitsMessage(reply: Reply): boolean {
  if (reply.buttons.length > MOST_BUTTONS) return false;
  if (reply.blocks.some((block) => exceedsPreview(block) || contentOf(block).length > TEXT_LIMIT))
    return false;
  const blocks = renderBlocks(reply);
  return blocks.length <= MOST_BLOCKS && Buffer.byteLength(JSON.stringify(blocks)) <= BYTE_LIMIT;
}

/** Rich text and plain text only. Slack parses neither, whereas mrkdwn has no escape for * _ ~ or `. */
export function renderMessage(reply: Reply): SlackMessage {
  const summary = caption(reply.blocks.slice(0, 2).map(contentOf).join(' '), 150);
  return {
    text: escaped(summary),
    blocks: renderBlocks(reply),
    mrkdwn: false,
    unfurl_links: false,
    unfurl_media: false,
  };
}

export function renderBlocks(reply: Pick<Reply, 'blocks' | 'buttons'>): types.KnownBlock[] {
  return sectionsOf(reply).flatMap(({ blocks, rows }) => [
    ...textBlocks(blocks),
    ...rows.map((row): types.ActionsBlock => ({ type: 'actions', elements: row.map(button) })),
  ]);
}

function textBlocks(source: readonly Block[]): types.KnownBlock[] {
  const blocks: types.KnownBlock[] = [];
  for (const [at, block] of source.entries()) {
    const last = blocks.at(-1);
    if (block.kind === 'note') {
      blocks.push({ type: 'context', elements: [plain(contentOf(block) || ' ')] });
    } else if (block.kind === 'heading' && contentOf(block).length <= HEADER_LIMIT) {
      blocks.push({ type: 'header', text: plain(contentOf(block) || ' ') });
    } else if ((block.kind === 'item' || block.kind === 'listing') && last?.type === 'rich_text') {
      append(last.elements, richElement(block));
    } else if (block.kind === 'text' && needsBlankLine(block, source[at - 1])) {
      // Slack leaves too little room between two blocks to part paragraphs.
      blocks.push({ type: 'rich_text', elements: [section(['\n', ...block.inlines])] });
    } else {
      blocks.push({ type: 'rich_text', elements: [richElement(block)] });
    }
  }
  return blocks;
}

function append(elements: types.RichTextBlockElement[], next: types.RichTextBlockElement): void {
  const last = elements.at(-1);
  if (last?.type === 'rich_text_list' && next.type === 'rich_text_list' && last.indent === next.indent) {
    last.elements.push(...next.elements);
  } else {
    elements.push(next);
  }
}

function richElement(block: Block): types.RichTextBlockElement {
  if (block.kind === 'listing') {
    return { type: 'rich_text_preformatted', elements: [{ type: 'text', text: contentOf(block) || ' ' }] };
  }
  if (block.kind === 'quote') return { ...section(block.inlines), type: 'rich_text_quote' };
  if (block.kind !== 'item') return section(block.inlines);
  const indent = Math.min(block.depth, DEEPEST);
  return { type: 'rich_text_list', style: 'bullet', indent, elements: [section(block.inlines)] };
}

// Slack refuses an empty text.
function section(inlines: readonly Inline[]): types.RichTextSection {
  const elements = inlines.filter((inline) => textOf(inline) !== '').map(richInline);
  return {
    type: 'rich_text_section',
    elements: elements.length > 0 ? elements : [{ type: 'text', text: ' ' }],
  };
}

function richInline(inline: Inline): types.RichTextElement {
  const text = textOf(inline);
  if (typeof inline === 'string') return { type: 'text', text };
  if (inline.kind === 'role') {
    return /^S[A-Z\d]+$/.test(inline.text)
      ? { type: 'usergroup', usergroup_id: inline.text }
      : { type: 'text', text };
  }
  if (inline.kind !== 'channel') return { type: 'text', text, style: STYLES[inline.kind] };
  return /^[CDG][A-Z\d]+$/.test(inline.text)
    ? { type: 'channel', channel_id: inline.text }
    : { type: 'text', text };
}

function button({ id, label, primary }: Button): types.Button {
  return {
    type: 'button',
    action_id: id,
    text: plain(caption(label, 75)),
    style: primary ? 'primary' : undefined,
  };
}

/** A submission names no channel, so the form carries it. */
export function renderModal(form: Form, channelId: string): types.ModalView {
  return {
    type: 'modal',
    callback_id: form.id,
    private_metadata: channelId,
    title: plain(caption(form.title, 24)),
    submit: plain('Submit'),
    close: plain('Cancel'),
    blocks: [
      ...renderBlocks({ blocks: form.blocks ?? [], buttons: [] }),
      ...form.fields.map(
        ({ name, label, required, oneLine, value }, index): types.InputBlock => ({
          type: 'input',
          block_id: name,
          label: plain(caption(label, 2000)),
          optional: !required,
          element: {
            type: 'plain_text_input',
            action_id: name,
            multiline: !oneLine,
            initial_value: value || undefined,
            focus_on_load: index === 0,
          },
        }),
      ),
    ],
  };
}
