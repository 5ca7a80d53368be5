export const EMOJI_NAMES = {
  '🎉': 'tada',
  '❌': 'x',
  '✅': 'white_check_mark',
  '💯': '100',
  '👨': 'man',
  '😄': 'smile',
};

/** What Slack makes of typed text when a command has should_escape. */
export function escapeTyped(typed: string): string {
  const entities = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
  const coded = typed.replace(/[🎉❌✅]/gu, (emoji) => `:${EMOJI_NAMES[emoji]}:`);
  // The worst case: a link takes in the pipe after it, and so reads as an address with a label.
  return coded.replace(
    /<(?:#|!subteam\^)\w+\|@?[\w-]+>|https?:\/\/[^\s<>|]+(?:\|[^\s<>]+)?|@(?:here|channel|everyone)\b|[&<>]/g,
    (found) => {
      if (/^<[#!]/.test(found)) return found;
      if (found.startsWith('@')) return `<!${found.slice(1)}>`;
      return entities[found] ?? `<${found.replaceAll('&', '&amp;')}>`;
    },
  );
}
