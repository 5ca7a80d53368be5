import { readBracket } from '../patterns/bracket.ts';
import { type Field, field } from '../pieces.ts';

/** The text from `start` up to the next unescaped delimiter; undefined where there is none. */
export function readDelimited(
  text: string,
  start: number,
  delimiter: string,
  holds: 'regex' | 'text',
): Field | undefined {
  const inSets = holds === 'regex';
  for (let position = start; position < text.length; position++) {
    const char = text[position];
    if (char === delimiter) return field(text.slice(start, position), start);
    if (char === '\\') position++;
    if (char === '[' && inSets) {
      // A delimiter inside [...] is a member of the set.
      const bracket = readBracket(text, position, { negators: '^', backslash: 'literal' });
      if (!bracket) return undefined;
      position = bracket.end - 1;
    }
  }
  return undefined;
}
