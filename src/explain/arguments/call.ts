import type { Draft, Meaning, Scope } from '../draft.ts';
import type { Level } from '../grammar/grammar.ts';
import type { Invocation } from '../model.ts';

/** One command being explained, at one of its levels. */
export interface Call {
  draft: Draft;
  scope: Scope;
  invocation: Invocation;
  level: Level;
}

/** What every argument of the call has in common. */
export function placeIn({ invocation, scope }: Call): Pick<Meaning, 'command' | 'depth'> {
  return { command: invocation.command, depth: scope.depth + 1 };
}
