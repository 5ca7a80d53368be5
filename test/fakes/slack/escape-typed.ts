/** What Slack makes of typed text when a command has should_escape. */
export function escapeTyped(typed: string): string {
  const entities = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
  return typed.replace(
    /<(?:#|!subteam\^)\w+\|@?[\w-]+>|https?:\/\/[^\s<>|]+|@(?:here|channel|everyone)\b|[&<>]/g,
    (found) => {
      if (/^<[#!]/.test(found)) return found;
      if (found.startsWith('@')) return `<!${found.slice(1)}>`;
      return entities[found] ?? `<${found.replaceAll('&', '&amp;')}>`;
    },
  );
}
