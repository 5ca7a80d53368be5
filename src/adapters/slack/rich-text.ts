import type { types } from '@slack/bolt';
import { linkAsTyped } from '../../chat/paste/links.ts';
import { escaped } from './decode.ts';
import { characterOf, emojiAsTyped } from './emoji.ts';

type Element = types.RichTextElement;

// The message box takes these marks out of `echo *a* _b_ ~c~`, and styles what was between them.
const MARKS = [
  ['strike', '~'],
  ['italic', '_'],
  ['bold', '*'],
] as const;

const NEIGHBOURS = 8;
const DOWNLOADER = /\b(?:curl|wget|lynx|w3m)\b[^\n;|]*$/;

function elementText(element: Element): string {
  switch (element.type) {
    case 'emoji':
      return `:${element.name}:`;
    case 'user':
      return `<@${element.user_id}>`;
    case 'channel':
      return `<#${element.channel_id}>`;
    case 'usergroup':
      return `<!subteam^${element.usergroup_id}>`;
    case 'broadcast':
      return `<!${element.range}>`;
    case 'color':
      return element.value;
    case 'date':
      return escaped(element.fallback ?? '');
    case 'link':
      // A long address is shown with its middle left out.
      return escaped(element.text && !element.text.includes('…') ? element.text : element.url);
    default:
      return escaped(('text' in element && element.text) || ('url' in element && element.url) || '');
  }
}

/** The text of each element. An emoji and a link are read in the light of their neighbours. */
function elementTexts(elements: Element[]): string[] {
  const texts = elements.map(elementText);
  return elements.map((element, at) => {
    const before = texts.slice(Math.max(0, at - NEIGHBOURS), at).join('');
    if (element.type === 'emoji') {
      const after = texts.slice(at + 1, at + 1 + NEIGHBOURS).join('');
      return emojiAsTyped(element.name, characterOf(element.unicode), before, after);
    }
    // Elsewhere a label is a word that was pasted with its link. After a downloader it is the rest of a pipeline.
    if (element.type === 'link' && !element.text?.includes('…') && DOWNLOADER.test(before.slice(-200)))
      return escaped(linkAsTyped(element.url, element.text));
    return texts[at] ?? '';
  });
}

/** More backticks than `code` has in a row. */
function fenceFor(code: string, least: number): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

function styled(text: string, style: Element['style'] = {}): string {
  if (style.code) {
    const fence = fenceFor(text, 1);
    return fence.length > 1 ? `${fence} ${text} ${fence}` : `${fence}${text}${fence}`;
  }
  return MARKS.reduce((inner, [name, mark]) => (style[name] ? `${mark}${inner}${mark}` : inner), text);
}

const styleKey = ({ style = {} }: Element): string =>
  style.code ? 'code' : MARKS.map(([name]) => Boolean(style[name])).join();

/** Slack splits one span at each link or emoji in it. */
function inlineText(elements: Element[]): string {
  const spans: { first: Element; text: string }[] = [];
  const texts = elementTexts(elements);
  for (const [at, element] of elements.entries()) {
    const text = texts[at] ?? '';
    const last = spans.at(-1);
    if (last && styleKey(last.first) === styleKey(element)) last.text += text;
    else spans.push({ first: element, text });
  }
  return spans.map(({ first, text }) => styled(text, first.style)).join('');
}

function partText(part: types.RichTextBlockElement): string {
  switch (part.type) {
    case 'rich_text_preformatted': {
      const code = elementTexts(part.elements).join('');
      const fence = fenceFor(code, 3);
      return `${fence}\n${code}\n${fence}`;
    }
    case 'rich_text_list':
      return part.elements
        .map(
          (item, index) => `${part.style === 'ordered' ? `${index + 1}.` : '-'} ${inlineText(item.elements)}`,
        )
        .join('\n');
    case 'rich_text_quote':
      return inlineText(part.elements).replace(/^(?=.)/gm, '&gt; ');
    default:
      return inlineText(part.elements ?? []);
  }
}

const objectText = (object: types.TextObject | undefined): string[] =>
  object ? [object.type === 'mrkdwn' ? object.text : escaped(object.text)] : [];

function blockLines(block: types.KnownBlock): string[] {
  switch (block.type) {
    case 'rich_text':
      return block.elements.map((part) => partText(part).replace(/\n$/, ''));
    case 'section':
      return [block.text, ...(block.fields ?? [])].flatMap(objectText);
    case 'header':
      return objectText(block.text);
    case 'markdown':
      return [escaped(block.text)];
    default:
      return [];
  }
}

/**
 * A message's blocks in the form of its `text`, with Slack's entities. They are the more exact of the two:
 * `text` cannot show where code ends that holds backticks, and an app's is only a summary.
 */
export function blocksText(blocks: readonly types.AnyBlock[]): string {
  return blocks.flatMap((block) => blockLines(block as types.KnownBlock)).join('\n');
}
