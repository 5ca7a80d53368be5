/** A line of a page. `fonts` has one letter for each character of `text`: b(old), i(talic) or r(oman). */
export interface Line {
  text: string;
  fonts: string;
}

export type Font = 'b' | 'i' | 'r';

export function lineOf(text: string, font: Font = 'r'): Line {
  return { text, fonts: font.repeat(text.length) };
}

export function slice(line: Line, start: number, end?: number): Line {
  return { text: line.text.slice(start, end), fonts: line.fonts.slice(start, end) };
}

export function trim(line: Line): Line {
  return slice(line, line.text.length - line.text.trimStart().length, line.text.trimEnd().length);
}

export function concat(...lines: Line[]): Line {
  return { text: lines.map(({ text }) => text).join(''), fonts: lines.map(({ fonts }) => fonts).join('') };
}

/** Blanks out what matches, which keeps every other character's font in place. */
export function erase(line: Line, pattern: RegExp): Line {
  return { text: line.text.replace(pattern, (found) => ' '.repeat(found.length)), fonts: line.fonts };
}

export function squeeze(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
