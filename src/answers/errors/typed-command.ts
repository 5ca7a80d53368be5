import type { Values } from './entry.ts';
import { escapeRegex, fitsPlaceholder, PLACEHOLDER, placeholdersIn } from './placeholders.ts';
import { isChatter } from './words.ts';

/** How far from its error a command is looked for. */
const REACH = 1500;
const PROMPT = /^(?:\(\S{1,40}\) )?(?:\[[^\]]{1,80}\]|\S{1,60}@\S{1,120}(?: \S{1,80} ?)?)?[$#%❯] +(\S.*)$/;
/** One command with plain words, which means the same with sudo before it. */
const SIMPLE = /^(?!sudo )[\w./~][\w ./~:=,+@%*-]{0,160}$/;

/** The command after the last prompt before `position`, if it is safe to show as part of a fix. */
export function commandBefore(text: string, position: number): string | undefined {
  const lines = text
    .slice(Math.max(position - REACH, 0), position)
    .split('\n')
    .slice(0, -1);
  const command = lines.map((line) => PROMPT.exec(line.trim())?.[1]).findLast(Boolean);
  return command && SIMPLE.test(command) ? command : undefined;
}

function regexOf(pattern: string, values: Values): RegExp {
  const source = pattern.split(PLACEHOLDER).map((piece = '', at) => {
    if (at % 3 === 0) return piece.split('*').map(escapeRegex).join('[^\\n]{0,100}?');
    if (at % 3 === 2) return '';
    const known = values[piece];
    return `(${known ? escapeRegex(known) : '"[^"\\n]{0,80}"|[^\\s`]{1,80}'})`;
  });
  return new RegExp(`(?<![\\w/.-])${source.join('')}(?<!:)(?=[\\s\`'",;)]|[.?!]+(?:\\s|$)|$)`, 'i');
}

/** The values of the first pattern that fits a command near `position`, added to those already known. */
export function matchTyped(
  patterns: string[],
  text: string,
  position: number,
  values: Values,
): Values | undefined {
  const near = text.slice(Math.max(position - REACH, 0), position + REACH);
  for (const pattern of patterns) {
    const found = regexOf(pattern, values).exec(near);
    if (!found) continue;
    const more = placeholdersIn(pattern)
      .map((name, at) => [name, found[at + 1]?.replace(/^(["'])(.*)\1$/, '$2') ?? ''] as const)
      .filter(([name, value]) => fitsPlaceholder(name, value) && !(name === 'command' && isChatter(value)));
    return { ...Object.fromEntries(more), ...values };
  }
  return undefined;
}
