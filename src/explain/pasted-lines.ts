import { addPieces } from './details.ts';
import { add, type Draft, nested, type Scope } from './draft.ts';
import type { Word } from './model.ts';
import { decodePastedLine } from './values/pasted/pasted-line.ts';
import { slice } from './word.ts';

/** Comments, and a crontab's variables, read just as they do in the shell. */
const SHELL_LIKE = /^(#|\w+=\S*$)/;

/** cron turns \% into % before the shell sees the command. */
function unescaped({ text, chars, start, end }: Word): Word {
  const kept = chars.flatMap((char, at) => {
    if (text.startsWith('\\%', at)) return [];
    return at > 0 && text.startsWith('\\%', at - 1) ? { ...char, start: char.start - 1 } : char;
  });
  return { text: text.replaceAll('\\%', '%'), chars: kept, start, end };
}

/** Explains the text as lines of a crontab, /etc/fstab and their like, if that is what it is. */
export function readPastedLines(draft: Draft, source: Word, scope: Scope): boolean {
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
      draft.script(line, inner);
      continue;
    }
    add(draft, line, { kind: 'value', explanation: decoded.summary, source: decoded.source });
    addPieces(draft, line, decoded);
    if (decoded.command)
      draft.script(
        unescaped(slice(line, decoded.command.start, decoded.command.end)),
        nested(inner, { depth: 0 }),
      );
  }
  return true;
}
