import { get as emojiNamed } from 'node-emoji';

const CONTEXT = 200;
/** Names such as x and 100, which are more often a field between two colons than an emoji. */
const FIELD_LIKE = /^(?:[a-z]{1,2}|\d+)$/;

/**
 * Slack treats a typed 🎉 and a typed :tada: alike, and so also takes the :x: of root:x:0:0 for an emoji.
 * The text on either side tells which was meant.
 */
export function emojiAsTyped(
  name: string,
  character: string | undefined,
  before: string,
  after: string,
): string {
  const [left, right] = [before.slice(-CONTEXT), after.slice(0, CONTEXT)];
  const betweenFields =
    /\w$/.test(left) && (/:\S*$/.test(left) || /^\S*:/.test(right) || /^[\d/]/.test(right));
  const printed = /\b(?:echo|printf)\b[^\n;|]*$/.test(left) && !/\w$/.test(left) && !/^\w/.test(right);
  const isField = betweenFields || (FIELD_LIKE.test(name) && !printed);
  return character === undefined || isField ? `:${name}:` : character;
}

/** From the `unicode` of a rich text element, such as "1f44d-1f3fc". A workspace's own emoji has none. */
export function characterOf(unicode: string | undefined): string | undefined {
  if (!unicode || !/^[\da-f]{2,5}(?:-[\da-f]{2,5})*$/i.test(unicode)) return undefined;
  return String.fromCodePoint(...unicode.split('-').map((point) => Number.parseInt(point, 16)));
}

/** For a slash command, and a message without blocks. These give only an emoji's name. */
export function restoreEmoji(text: string): string {
  return text.replace(
    /:([a-z\d_+-]{1,60}):(?::skin-tone-([2-6]):)?/g,
    (code, name: string, tone: string | undefined, at: number) => {
      const character = emojiNamed(name);
      const typed = emojiAsTyped(
        name,
        character,
        text.slice(Math.max(0, at - CONTEXT), at),
        text.slice(at + code.length, at + code.length + CONTEXT),
      );
      if (typed !== character) return code;
      return tone
        ? character.replace('\ufe0f', '') + String.fromCodePoint(0x1f3f9 + Number(tone))
        : character;
    },
  );
}
