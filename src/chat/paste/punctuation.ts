import { linkAsTyped } from './links.ts';

export interface Cleaned {
  text: string;
  /** What was changed that the user might not expect, such as "curly quotes". */
  repairs: string[];
}

const STRAIGHT: Record<string, string> = { '‘': "'", '’': "'", '‚': "'", '“': '"', '”': '"', '„': '"' };
const ENTITY: Record<string, string> = { amp: '&', lt: '<', gt: '>' };

/** Whether the command that `before` begins has an option of this name with two hyphens. */
export type LongOptionTest = (before: string, name: string) => boolean;

// Each look-up reads the command again, so a text full of long dashes gets only the first few.
const MOST_LOOK_UPS = 20;
const LONGEST_COMMAND = 1000;

interface Rule {
  /** It must have the sticky flag. */
  pattern: RegExp;
  /** Without a repair, the match is intended and is left as it is. */
  repair?: { name: string; to(match: RegExpExecArray, isLong: (name: string) => boolean): string };
}

// A phone writes "--" as an em dash. Web pages write "-" as an en dash, and now and then "--" too.
function hyphens([, dash, name = '']: RegExpExecArray, isLong: (name: string) => boolean): string {
  if (name.startsWith('-') || name.length === 1) return '-';
  const looksLong = dash === '—' || /^[a-z]{2,}[-=]|^(?:help|version)$/.test(name);
  return looksLong || isLong(name.replace(/=.*/, '')) ? '--' : '-';
}

const STRAY_CHARACTERS: Rule[] = [
  {
    pattern: /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/y,
    repair: { name: 'no-break spaces', to: () => ' ' },
  },
  {
    // Joiners are meant between emoji and in some scripts.
    pattern: /[\p{Bidi_Control}\u200b\u2060\ufeff\u00ad]|(?<![^\0-~])[\u200c\u200d]/uy,
    repair: { name: 'invisible characters', to: () => '' },
  },
  { pattern: /(?<!\S)([‐‑–—−])(?=([\w-][\w=-]{0,40}))/y, repair: { name: 'long dashes', to: hyphens } },
];

const OUTSIDE_QUOTES: Rule[] = [
  { pattern: /\\[ \t]+(?=\n)/y, repair: { name: 'spaces after a line-ending backslash', to: () => '\\' } },
  {
    // `cut -d \  -f1`, with exactly two spaces, means an escaped space.
    pattern: /(?<= )\\(?: | {3,80})(?=[^\s;|&)])/y,
    repair: { name: 'a line continuation without its line break', to: () => '' },
  },
  { pattern: /\\.|(?<![^\s;&|(])#.*|\$'(?:\\.|[^'\\])*'/y },
  // An apostrophe in a word would open a quotation that never ends.
  { pattern: /(?<=\p{L})’(?=\p{L})/uy },
  {
    pattern: /&(amp|lt|gt);/y,
    repair: { name: 'HTML entities', to: ([, name = '']) => ENTITY[name] ?? '' },
  },
  {
    pattern: /<((?:https?:\/\/|mailto:)[^\s|<>]+)(?:\|([^\s<>]+))?>/y,
    repair: { name: 'link markup', to: ([, url = '', label]) => linkAsTyped(url, label) },
  },
  {
    // In what is being printed, a lone dash is punctuation.
    pattern: /(?=[–—])(?<!\S|\b(?:echo|printf) [^\n;|&]{0,200})([–—])(?!\S)/y,
    repair: { name: 'long dashes', to: ([, dash]) => (dash === '—' ? '--' : '-') },
  },
  ...STRAY_CHARACTERS,
];

const HERE_DOCUMENT = /(?<!<)<<-?[ \t]*['"‘“\\]?([A-Za-z_][\w.-]*)/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function endOfHereDocument(text: string, from: number, delimiter: string): number {
  for (let at = from; at < text.length; ) {
    const end = text.indexOf('\n', at + 1) < 0 ? text.length : text.indexOf('\n', at + 1);
    if (text.slice(at, end).trim() === delimiter) return end;
    at = end;
  }
  return text.length;
}

/** Straightens a phone's or a web page's punctuation, except in straight quotes, comments and here-documents. */
export function repairPunctuation(text: string, isLongOption?: LongOptionTest): Cleaned {
  const repairs = new Set<string>();
  const delimiters: string[] = [];
  let quote: { mark: string; curly: boolean } | undefined;
  let out = '';
  let at = 0;
  const take = (length: number, replacement = text.slice(at, at + length), repair?: string): void => {
    if (repair) repairs.add(repair);
    out += replacement;
    at += length;
  };
  let lookUps = 0;
  const isLong = (name: string): boolean => {
    if (!isLongOption || lookUps++ >= MOST_LOOK_UPS) return false;
    const lines = out.slice(-LONGEST_COMMAND).split(/(?<!\\)\n/);
    return isLongOption(lines.at(-1) ?? '', name);
  };
  const applies = ({ pattern, repair }: Rule): boolean => {
    const match = matchAt(pattern, text, at);
    if (match) take(match[0].length, repair?.to(match, isLong), repair?.name);
    return match !== null;
  };
  const lastStraight: Record<string, number> = { "'": text.lastIndexOf("'"), '"': text.lastIndexOf('"') };

  while (at < text.length) {
    const character = text.charAt(at);
    const mark = STRAIGHT[character] ?? character;
    const curly = mark !== character;
    if (quote) {
      // A curly quote closes a straight one, but only if no straight quote follows.
      const repairable = quote.curly || (mark === quote.mark && (lastStraight[mark] ?? -1) < at);
      if (quote.curly && STRAY_CHARACTERS.some(applies)) continue;
      if (character === '\\' && quote.mark === '"') take(2);
      else if (curly && !repairable) take(1);
      else {
        if (mark === quote.mark) quote = undefined;
        take(1, mark, curly ? 'curly quotes' : undefined);
      }
    } else if (character === '\n' && delimiters.length > 0) {
      for (const delimiter of delimiters.splice(0)) take(endOfHereDocument(text, at, delimiter) - at);
    } else if (!OUTSIDE_QUOTES.some(applies)) {
      const delimiter = matchAt(HERE_DOCUMENT, text, at)?.[1];
      if (delimiter) delimiters.push(delimiter);
      if (mark === "'" || mark === '"') quote = { mark, curly };
      take(1, mark, curly ? 'curly quotes' : undefined);
    }
  }
  return { text: out, repairs: [...repairs] };
}
