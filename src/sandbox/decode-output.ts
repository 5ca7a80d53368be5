import { isUtf8 } from 'node:buffer';

const CHARACTER_LENGTHS = [1, 2, 3, 4];

/** UTF-8, with each byte that is not written as `\xff`, so that none is lost. */
export function decodeOutput(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let text = '';
  for (let at = 0; at < bytes.length; ) {
    const length = CHARACTER_LENGTHS.find((each) => isUtf8(bytes.subarray(at, at + each)));
    text += length ? bytes.toString('utf8', at, at + length) : `\\x${bytes.toString('hex', at, at + 1)}`;
    at += length ?? 1;
  }
  return text;
}

/** The first `limit` bytes, less any part of a character that the cut would split. */
export function cutAtCharacter(bytes: Buffer, limit: number): Buffer {
  let end = limit;
  while (end > limit - 3 && (bytes[end] ?? 0) >> 6 === 0b10) end -= 1;
  return bytes.subarray(0, end);
}
