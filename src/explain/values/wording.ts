import { hasExpansion, isOnlyExpansion } from './expansion-mask.ts';

const LONGEST_QUOTE = 48;
const LONGEST_LIST = 12;

/** Longer than this, a summary is harder to read than the pieces under it. */
const LONGEST_SUMMARY = 220;

const CHARACTER_NAMES = new Map([
  [' ', 'a space'],
  ['\t', 'a tab'],
  ['\n', 'a newline'],
  ['\r', 'a carriage return'],
  ['\0', 'a NUL byte'],
  ['.', 'a dot'],
  [',', 'a comma'],
  [':', 'a colon'],
  [';', 'a semicolon'],
  ['/', 'a slash'],
  ['\\', 'a backslash'],
  ['"', 'a double quote'],
  ["'", 'a single quote'],
  ['`', 'a backtick'],
  ['-', 'a hyphen'],
  ['_', 'an underscore'],
]);

const CONTROL_ESCAPES = table({ '\n': '\\n', '\t': '\\t', '\r': '\\r', '\0': '\\0', '\x1b': '\\e' });

export function shorten(text: string): string {
  const cut =
    text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).replace(/[\ud800-\udbff]$/, '')}…` : text;
  return cut.replace(
    /\p{Cc}/gu,
    (char) => CONTROL_ESCAPES.get(char) ?? `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

export function quote(text: string): string {
  const short = shorten(text);
  return short.includes('"') && !short.includes("'") ? `'${short}'` : `"${short}"`;
}

/** Plain text as a noun: `a space`, `"abc"`, `the value of $name`. */
export function literal(text: string): string {
  if (isOnlyExpansion(text)) return `the value of ${shorten(text)}`;
  if (hasExpansion(text)) return `${quote(text)} (once the shell has filled it in)`;
  if (/^ {2,}$/.test(text)) return `${text.length} spaces`;
  return CHARACTER_NAMES.get(text) ?? quote(text);
}

export function list(items: readonly string[], conjunction = 'and'): string {
  if (items.length > LONGEST_LIST) {
    const rest = items.length - LONGEST_LIST + 1;
    return `${items.slice(0, LONGEST_LIST - 1).join(', ')} ${conjunction} ${rest} more`;
  }
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  const digits = String(Number(amount.toFixed(9))).replace(/^\d+/, (whole) =>
    whole.replace(/\B(?=(\d{3})+$)/g, ','),
  );
  return `${digits} ${amount === 1 ? noun : plural}`;
}

export function ordinal(position: number): string {
  const teen = position % 100 >= 11 && position % 100 <= 13;
  return `${position}${(!teen && ['th', 'st', 'nd', 'rd'][position % 10]) || 'th'}`;
}

/** Names that keep their small first letter at the start of a sentence. */
const NAMES = /^(sed|awk|cron|dd|chattr|systemd|ext\d|tmpfs|exFAT)\b/;

export function sentence(phrase: string): string {
  const text = NAMES.test(phrase) ? phrase : phrase.charAt(0).toUpperCase() + phrase.slice(1);
  return /\.$|[a-z]\?$/.test(text.slice(-2)) ? text : `${text}.`;
}

/** The full phrase where it is short enough to read, and otherwise the general one. */
export function briefly(full: string, general: string): string {
  return full.length <= LONGEST_SUMMARY ? full : general;
}

/** A table whose keys come from users, so that "constructor" finds nothing. */
export function table<T = string>(rows: Record<string, T>): ReadonlyMap<string, T> {
  return new Map(Object.entries(rows));
}
