import { UserError } from './errors.ts';

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows by the zero half of its first character.
  if (first && second === 0) return 'utf-16le';
  if (first === 0 && second) return 'utf-16be';
  return 'utf-8';
}

/** Reads a file that a person saved: UTF-8 or UTF-16, with any line ending. A code page is not guessed. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes);
  const decode = (fatal: boolean): string =>
    new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r\n?/g, '\n');
  const refuse = (text: string, at: number): UserError =>
    new UserError(
      `${name}:${text.slice(0, at).split('\n').length}: this is not UTF-8 or UTF-16 text. Save the file as UTF-8.`,
    );
  let text: string;
  try {
    text = decode(true);
  } catch {
    text = decode(false);
    throw refuse(text, text.indexOf('\ufffd'));
  }
  if (text.includes('\0')) throw refuse(text, text.indexOf('\0'));
  return text;
}
