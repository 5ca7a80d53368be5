import { linkAsTyped } from '../../chat/paste/links.ts';

const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&amp;': '&' };

// Only the forms that Slack itself writes: whether a typed < arrives as an entity is not documented, and
// `sort <in >out` is shell.
const WRAPPED =
  /<((?:[a-z][a-z\d+.-]*:\/\/|mailto:|tel:)[^\s<>|]+|[@#][A-Z][A-Z\d]+|!(?:here|channel|everyone|subteam\^\w+))(?:\|([^<>]*))?>/g;

export const escaped = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** A slash command's text as it was typed, but that a channel becomes <#ID>, and a group given as `role:` <@&ID>. */
export function decodeSlackText(text: string): string {
  return text
    .replace(/(?<=(?:^|\s)role:\s?)<!subteam\^(\w+)(?:\|[^<>]*)?>/g, '<@&$1>')
    .replace(WRAPPED, (_, target: string, label: string | undefined) => unwrap(target, label))
    .replace(/&(?:lt|gt|amp);/g, (entity) => ENTITIES[entity] ?? entity);
}

function unwrap(target: string, label: string | undefined): string {
  if (target.startsWith('#')) return `<${target}>`;
  if (/^[@!]/.test(target)) return `@${(label || target.slice(1)).replace(/^@/, '')}`;
  return linkAsTyped(target, label);
}
