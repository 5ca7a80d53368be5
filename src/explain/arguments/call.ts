import type { Invocation } from '../model.ts';
import type { Meaning, Scope, Sheet } from '../sheet.ts';
import { sentence } from '../values/wording.ts';
import type { Level } from './level.ts';

/** One command being explained, at one of its levels. */
export interface Call {
  sheet: Sheet;
  scope: Scope;
  invocation: Invocation;
  level: Level;
}

/** What every argument of the call has in common. */
export function placeIn({ invocation, scope }: Call): Pick<Meaning, 'command' | 'depth'> {
  return { command: invocation.command, depth: scope.depth + 1 };
}

/** A manual's phrase as a sentence. A first word that may be a name, such as "systemd" or "ls", keeps its case. */
export function quoted(summary: string, command: string): string {
  const text = summary.trim().replace(/[:;,]$/, '');
  if (/^[a-z]+[ ,]|^[a-z]+$|^[a-z]+-[a-z]+ /.test(text) && !text.startsWith(`${command} `))
    return sentence(text);
  return /[.!?]["”')]?$/.test(text) ? text : `${text}.`;
}
