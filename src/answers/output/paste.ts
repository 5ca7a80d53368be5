import type { Pattern } from './pattern.ts';

const LONGEST_WORD = 160;
const LONGEST_REST = 200;
const MOST_ROWS = 200;

export interface Span {
  start: number;
  end: number;
}

export type Row<Field extends string> = Record<Field, string> & {
  /** What follows on the same line, short of the next such row. */
  rest: string;
  /** All that follows, up to the next such row. */
  below: Span;
};

/** A message with one space or line break between its words, however a chat has treated it. */
export interface Words {
  text: string;
  /** Where each word stands in `text`, and where it stood in the message. */
  places: { at: number; original: Span }[];
}

export function wordsOf(message: string): Words {
  const words: Words = { text: '', places: [] };
  let end = 0;
  // Backticks are the chat's markup, and must not reach the marked-up findings.
  for (const { 0: word, index } of message.matchAll(/[^\s`]+/g)) {
    if (end > 0) words.text += /\n|```/.test(message.slice(end, index)) ? '\n' : ' ';
    end = index + word.length;
    words.places.push({ at: words.text.length, original: { start: index, end } });
    words.text += word.slice(0, LONGEST_WORD);
  }
  return words;
}

/** One reader's view of a message. It remembers what the reader has matched. */
export class Paste {
  readonly text: string;
  readonly matched: Span[] = [];

  constructor(text: string) {
    this.text = text;
  }

  all<Field extends string>({ regex, fields }: Pattern<Field>, within?: Span): Row<Field>[] {
    const offset = within?.start ?? 0;
    const text = within ? this.text.slice(within.start, within.end) : this.text;
    const matches: RegExpExecArray[] = [];
    regex.lastIndex = 0;
    for (let match = regex.exec(text); match && matches.length < MOST_ROWS; match = regex.exec(text))
      matches.push(match);

    return matches.map((match, index) => {
      const end = match.index + match[0].length;
      const next = matches[index + 1]?.index ?? text.length;
      const [rest = ''] = text.slice(end, Math.min(next, end + LONGEST_REST)).split('\n', 1);
      this.matched.push({ start: offset + match.index, end: offset + end });
      const values = Object.fromEntries(fields.map((field) => [field, match.groups?.[field] ?? '']));
      return {
        ...values,
        rest: rest.trim(),
        below: { start: offset + end, end: offset + next },
      } as Row<Field>;
    });
  }

  first<Field extends string>(pattern: Pattern<Field>, within?: Span): Row<Field> | undefined {
    return this.all(pattern, within)[0];
  }

  /** Like `first`, for words of the question: the match does not count as output. */
  peek<Field extends string>(pattern: Pattern<Field>): Row<Field> | undefined {
    return new Paste(this.text).first(pattern);
  }

  has(pattern: Pattern<string>, within?: Span): boolean {
    return this.all(pattern, within).length > 0;
  }
}
