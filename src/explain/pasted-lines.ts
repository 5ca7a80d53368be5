import { addPieces } from './details.ts';
import { add, nested, type Scope, type Sheet } from './sheet.ts';
import { decodePastedLine } from './values/pasted/pasted-line.ts';
import { slice, type Word } from './word.ts';

/** Comments, and a crontab's variables, read just as they do in the shell. */
const SHELL_LIKE = /^(#|\w+=\S*$)/;

/** Explains the text as lines of a crontab, /etc/fstab and their like, if that is what it is. */
export function readPastedLines(sheet: Sheet, source: Word, scope: Scope): boolean {
  const lines = [];
  for (const { 0: text, index } of source.text.matchAll(/\S(?:.*\S)?/g)) {
    const decoded = decodePastedLine(text);
    if (!decoded && !SHELL_LIKE.test(text)) return false;
    lines.push({ line: slice(source, index, index + text.length), decoded });
  }
  if (!lines.some(({ decoded }) => decoded)) return false;
  const inner = { ...scope, interactive: false };
  for (const { line, decoded } of lines) {
    if (!decoded) {
      sheet.script(line, inner);
      continue;
    }
    add(sheet, line, { kind: 'value', explanation: decoded.summary, source: decoded.source });
    addPieces(sheet, line, decoded);
    if (decoded.command)
      sheet.script(slice(line, decoded.command.start, decoded.command.end), nested(inner, { depth: 0 }));
  }
  return true;
}
