import { EMOJI_NAMES, escapeTyped } from './escape-typed.ts';

const TOKEN =
  /`(?<code>[^`\n]+)`|<@(?<user>\w+)>|<#(?<channel>\w+)\|[\w-]*>|@(?<range>here|channel|everyone)\b|(?<url>https?:\/\/[^\s<>|`]+)|(?<host>\b[a-z]+\.(?:com|org|sh)\b)|(?<emoji>:(?:x|100|man|smile|tada):|[🎉❌✅])|(?<=^|\s)\*(?<bold>\w+)\*(?=\s|$)/gu;

const escaped = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function element({ code, user, channel, range, url, host, emoji, bold }: Record<string, string>) {
  if (code) return [{ type: 'text', text: code, style: { code: true } }, `\`${escapeTyped(code)}\``];
  if (user) return [{ type: 'user', user_id: user }, `<@${user}>`];
  if (channel) return [{ type: 'channel', channel_id: channel }, `<#${channel}|>`];
  if (range) return [{ type: 'broadcast', range }, `<!${range}>`];
  if (url) return [{ type: 'link', url }, `<${escaped(url)}>`];
  if (host) return [{ type: 'link', url: `http://${host}`, text: host }, `<http://${host}|${host}>`];
  if (emoji) {
    // The character and its typed code become the same element.
    const name = EMOJI_NAMES[emoji] ?? emoji.slice(1, -1);
    const character = Object.keys(EMOJI_NAMES).find((each) => EMOJI_NAMES[each] === name);
    return [{ type: 'emoji', name, unicode: character.codePointAt(0).toString(16) }, `:${name}:`];
  }
  return [{ type: 'text', text: bold, style: { bold: true } }, `*${bold}*`];
}

function section(typed: string) {
  const pieces = [];
  const plain = (text: string) => text && pieces.push([{ type: 'text', text }, escaped(text)]);
  let at = 0;
  for (const match of typed.matchAll(TOKEN)) {
    plain(typed.slice(at, match.index));
    pieces.push(element(match.groups));
    at = match.index + match[0].length;
  }
  plain(typed.slice(at));
  const elements = pieces.map(([each]) => each);
  return [{ type: 'rich_text_section', elements }, pieces.map(([, text]) => text).join('')];
}

function preformatted(typed: string) {
  const text = typed.replace(/^\n|\n$/g, '');
  return [
    { type: 'rich_text_preformatted', elements: [{ type: 'text', text }] },
    `\`\`\`${escaped(text)}\`\`\``,
  ];
}

/** What Slack's message box makes of typed text. A user picked from the list is written <@ID>. */
export function compose(typed: string) {
  const parts = typed
    .split(/```(.+?)```/s)
    .flatMap((text, index) => (text === '' ? [] : [index % 2 ? preformatted(text) : section(text)]));
  const blocks = [{ type: 'rich_text', block_id: 'typed', elements: parts.map(([each]) => each) }];
  return { text: parts.map(([, text]) => text).join(''), blocks: parts.length > 0 ? blocks : undefined };
}
