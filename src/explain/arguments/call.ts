import type { Invocation } from '../model.ts';
import type { Meaning, Scope, Sheet } from '../sheet.ts';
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
