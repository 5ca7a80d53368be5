// Control characters other than tab and newline, direction marks, Unicode line breaks and lone surrogates.
const HIDDEN = /[^\P{Cc}\t\n]|[\p{Bidi_Control}\p{Zl}\p{Zp}\p{Cs}]/gu;
const CONTROL_PICTURES = 0x2400;

/** Spells out the characters that a chat client would drop or obey: escape is ␛, U+202E is <U+202E>. */
export function visibleText(text: string): string {
  return text.replace(HIDDEN, (character) => {
    const point = character.charCodeAt(0);
    if (point < 0x20) return String.fromCharCode(CONTROL_PICTURES + point);
    return `<U+${point.toString(16).toUpperCase().padStart(4, '0')}>`;
  });
}

/** One line, never empty, of at most `limit` UTF-16 units: for a button, a title or a description. */
export function caption(text: string, limit: number): string {
  const line = visibleText(text).replace(/\s+/g, ' ').trim();
  if (line !== '' && line.length <= limit) return line;
  return `${line.slice(0, limit - 1).replace(/\p{Cs}$/u, '')}…`;
}
