import { posix } from 'node:path';
import type { Values } from './entry.ts';
import { PLACEHOLDER, shapeOf, standIn } from './placeholders.ts';

const CHANGES_FILES = /\b(?:rm|chown|chmod|mv|truncate)\b/;
/** The root, a folder straight below it, a home folder, or anything among the system's programs. */
const VITAL = /^(?:[/~.]*|\/+[^/]+\/*|\/home\/[^/]+\/*|\/(?:usr|s?bin|lib\w*|boot)\/(?!local\/.).*)$/;

function shellQuote(value: string): string {
  if (value.startsWith('~/')) return `~/${value.length > 2 ? shellQuote(value.slice(2)) : ''}`;
  return /^[\p{L}\p{N}_@%+=:,./-]+$/u.test(value) ? value : `'${value.replaceAll("'", "'\\''")}'`;
}

function valueFor(name: string, values: Values): string | undefined {
  const path = values.file ?? values.dir;
  return values[name] ?? (name === 'parent' && path ? posix.dirname(path) : undefined);
}

/** Each value becomes one word of the command, and never an option. */
export function fillCommand(command: string, values: Values): string {
  return command.replace(PLACEHOLDER, (_, name: string, __, at: number) => {
    const value = valueFor(name, values);
    if (value === undefined) return standIn(name);
    if (name === 'typed') return value;
    if (shapeOf(name) !== 'path') return shellQuote(value);
    if (CHANGES_FILES.test(command) && VITAL.test(posix.normalize(value))) return standIn(name);
    return shellQuote(value.startsWith('-') && command[at - 1] !== '/' ? `./${value}` : value);
  });
}

/** Values are shown as code. Between backticks they are part of a command, and so are quoted. */
export function fillProse(prose: string, values: Values): string {
  const asCode = (_: string, name: string): string => `\`${valueFor(name, values) ?? standIn(name)}\``;
  return prose
    .split('`')
    .map((piece, at) => (at % 2 ? fillCommand(piece, values) : piece.replace(PLACEHOLDER, asCode)))
    .join('`');
}
