import { isUtf8 } from 'node:buffer';

// The well-formed characters of two, three and four bytes, in bytes read as Latin-1.
const TAIL = '[\\x80-\\xbf]';
const CHARACTERS = [
  `[\\xc2-\\xdf]${TAIL}`,
  `(?:\\xe0[\\xa0-\\xbf]|\\xed[\\x80-\\x9f]|[\\xe1-\\xec\\xee\\xef]${TAIL})${TAIL}`,
  `(?:\\xf0[\\x90-\\xbf]|\\xf4[\\x80-\\x8f]|[\\xf1-\\xf3]${TAIL})${TAIL}${TAIL}`,
];
const CHARACTER_OR_STRAY = new RegExp(`${CHARACTERS.join('|')}|([\\x80-\\xff])`, 'g');

/** Decodes UTF-8. An invalid byte is written in the form `\xff`, so that none is lost. */
export function decodeOutput(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const spelt = bytes
    .toString('latin1')
    .replace(CHARACTER_OR_STRAY, (whole, stray?: string) =>
      stray ? `\\x${stray.charCodeAt(0).toString(16)}` : whole,
    );
  return Buffer.from(spelt, 'latin1').toString();
}

/** The first `limit` bytes, less any part of a character that the cut would split. */
export function cutAtCharacter(bytes: Buffer, limit: number): Buffer {
  let end = limit;
  while (end > limit - 3 && (bytes[end] ?? 0) >> 6 === 0b10) end -= 1;
  return bytes.subarray(0, end);
}
