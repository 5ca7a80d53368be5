import { matchAt } from './pieces.ts';
import { literal, table } from './wording.ts';

const LETTERS = table({ n: '\n', t: '\t', r: '\r', a: '\x07', f: '\f', v: '\v' });

const CONTROL_NAMES = table({
  '\x07': 'the bell (a beep)',
  '\b': 'a backspace',
  '\f': 'a form feed (new page)',
  '\v': 'a vertical tab',
  '\x1b': 'the escape character',
  '\x7f': 'the delete character',
});

/** Which numeric and extra escapes a language has, besides \n, \t, \r, \a, \f and \v. */
const EXTRAS = {
  c: /\\(?:(?<octal>[0-7]{1,3})|x(?<hex>[\da-fA-F]{1,2})|u(?<unicode>[\da-fA-F]{4})|(?<letter>[beE]))/y,
  echo: /\\(?:(?<octal>0[0-7]{0,3})|x(?<hex>[\da-fA-F]{1,2})|u(?<unicode>[\da-fA-F]{4})|(?<letter>[beE]))/y,
  octal: /\\(?:(?<octal>[0-7]{1,3})|(?<letter>b))/y,
  prompt: /\\(?:(?<octal>[0-7]{3})|(?<letter>e))/y,
  regex: /\\(?:(?<octal>0[0-7]{0,2})|x(?<hex>[\da-fA-F]{1,2}))/y,
  sed: /\\(?:o(?<octal>[0-7]{1,3})|x(?<hex>[\da-fA-F]{1,2})|d(?<decimal>\d{1,3}))/y,
};

export type EscapeStyle = keyof typeof EXTRAS;

export interface Escape {
  end: number;
  char: string;
}

/** Reads a backslash escape that stands for one character. */
export function readEscape(text: string, start: number, style: EscapeStyle): Escape | undefined {
  if (text[start] !== '\\') return undefined;
  const named = LETTERS.get(text.charAt(start + 1));
  // In a prompt, \t is the time and \v the version.
  if (named && !(style === 'prompt' && '\t\v'.includes(named))) return { end: start + 2, char: named };
  const match = matchAt(EXTRAS[style], text, start);
  if (!match?.groups) return undefined;
  const { octal, hex, unicode, decimal, letter } = match.groups;
  const end = start + match[0].length;
  if (letter) return { end, char: letter === 'b' ? '\b' : '\x1b' };
  const code = Number.parseInt(octal ?? decimal ?? hex ?? unicode ?? '', octal ? 8 : decimal ? 10 : 16);
  // Above 127 a byte is no character on its own, so it is kept as a lone surrogate and named as a byte.
  return { end, char: String.fromCharCode(unicode || code < 128 ? code : 0xdc00 + (code & 255)) };
}

export function nameCharacter(char: string): string {
  const code = char.codePointAt(0) ?? 0;
  if (code >= 0xdc80 && code <= 0xdcff) return `the byte ${code - 0xdc00}`;
  const unnamed = code > 0 && code < 32 && !'\n\t\r'.includes(char);
  return CONTROL_NAMES.get(char) ?? (unnamed ? `control character ${code}` : literal(char));
}

/** One whole character, so that no piece ends inside a surrogate pair. */
export function characterAt(text: string, position: number): string {
  const code = text.codePointAt(position);
  return code === undefined ? '' : String.fromCodePoint(code);
}
