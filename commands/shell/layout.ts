import type { Screen } from '../../src/machines/terminal/emulator.ts';

// With the buttons and a diagnosis, these fit one message on both platforms.
const PAGE_LINES = 40;
const PAGE_CHARACTERS = 2000;
const SCREEN_CHARACTERS = 2400;
const TAB_WIDTH = 8;

/** Chat clients give a tab four columns, which would break the columns of ls. */
export function expandTabs(text: string): string {
  return text.replace(/([^\t\n]*)\t|[^\t\n]+/g, (whole, before?: string) =>
    before === undefined ? whole : before + ' '.repeat(TAB_WIDTH - ([...before].length % TAB_WIDTH)),
  );
}

/** Cuts text into pages, between lines where it can. */
export function pagesOf(text: string): string[] {
  const pieces = text.match(new RegExp(`[^\\n]{1,${PAGE_CHARACTERS / 2}}\\n?|\\n`, 'gu')) ?? [];
  const pages: string[][] = [];
  let room = 0;
  for (const piece of pieces) {
    if (piece.length > room || pages.at(-1)?.length === PAGE_LINES) {
      pages.push([]);
      room = PAGE_CHARACTERS;
    }
    pages.at(-1)?.push(piece);
    room -= piece.length;
  }
  return pages.map((page) => page.join(''));
}

/** From the newest line that starts with the prompt. What stands above it has been shown in earlier replies. */
export function sincePrompt(text: string, prompt: string): string {
  return prompt.trim() ? text.slice(text.lastIndexOf(`\n${prompt}`) + 1) : text;
}

/** The screen for a chat: with its cursor, and without the rows that hold nothing. */
export function screenText({ text, cursor }: Screen, withCursor: boolean): string {
  const lines = text.split('\n');
  if (withCursor) {
    while (lines.length <= cursor.row) lines.push('');
    const line = lines[cursor.row] ?? '';
    // A block would hide the character under the cursor, so that gets a caret below it.
    lines[cursor.row] =
      [...line].length <= cursor.column
        ? `${line}${' '.repeat(cursor.column - [...line].length)}█`
        : `${line}\n${' '.repeat(cursor.column)}^`;
  }
  const compact = lines
    .join('\n')
    .replace(/^(~\n~\n)(?:~\n)+/gm, '$1')
    .replace(/\n{4,}/g, '\n\n\n')
    .replace(/^\n+/, '');
  if (compact.length <= SCREEN_CHARACTERS) return compact;
  const tail = compact.slice(-SCREEN_CHARACTERS);
  return tail.slice(tail.indexOf('\n') + 1);
}
