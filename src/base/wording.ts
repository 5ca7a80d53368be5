const LONGEST_QUOTE = 48;
const LONGEST_LIST = 12;
const CONTROL_ESCAPES: Record<string, string> = {
  '\n': '\\n',
  '\t': '\\t',
  '\r': '\\r',
  '\0': '\\0',
  '\x1b': '\\e',
};

/** The first `most` UTF-16 units, and an ellipsis if there are more. It never ends on half a character. */
export function cut(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** Makes a user's text short and puts it on one line, so that it can stand in a sentence. */
export function shorten(text: string): string {
  return cut(text, LONGEST_QUOTE).replace(
    /\p{Cc}/gu,
    (char) => CONTROL_ESCAPES[char] ?? `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

export function quote(text: string): string {
  const short = shorten(text);
  return short.includes('"') && !short.includes("'") ? `'${short}'` : `"${short}"`;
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

/** A manual's phrase as a sentence. A first word that is plainly a name, such as "e2fsck", keeps its case. */
export function asSentence(summary: string): string {
  const text = summary.trim().replace(/[:;,]$/, '');
  const ended = /[.!?]["”')]?$/.test(text) ? text : `${text}.`;
  return /^[a-z][a-z'’-]*[ ,.;/]/.test(ended) ? ended.charAt(0).toUpperCase() + ended.slice(1) : ended;
}
