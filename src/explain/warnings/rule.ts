import { shorten } from '../../base/wording.ts';
import type { Warning } from '../explanation.ts';
import type { Invocation, Model, Span } from '../model.ts';

/** What is known about the input when one of its commands is reached. */
export interface Context {
  model: Model;
  /** The `cd` just before the command, if there is one. */
  cd?: Invocation;
  /** Variables that an earlier command has set to plain text. */
  variables: ReadonlyMap<string, string>;
  /** Variables that an earlier command has tested, as in `[ -d "$d" ]` or `${d:?}`. */
  checked: ReadonlySet<string>;
  /** How often each command occurs in the input. */
  uses: ReadonlyMap<string, number>;
  /** The commands that run inside `$(...)` or `<(...)`. */
  substituted: ReadonlySet<Invocation>;
}

/** Looks at one command. */
export type Rule = (call: Invocation, context: Context) => Warning | undefined;

/** Looks at the commands of one pipeline, stage by stage. */
export type PipelineRule = (stages: Invocation[][], model: Model) => Warning | undefined;

/** Looks at the whole input. */
export type ScriptRule = (model: Model) => Warning[];

export const danger = (message: string): Warning => ({ level: 'danger', message });
export const caution = (message: string): Warning => ({ level: 'caution', message });
export const note = (message: string): Warning => ({ level: 'note', message });

/** A rule for the commands named, with spaces between them. */
export function on(commands: string, rule: Rule): Rule {
  const names = setOf(commands);
  return (call, context) => (names.has(call.command) ? rule(call, context) : undefined);
}

export function setOf(words: string): ReadonlySet<string> {
  return new Set(words.split(' '));
}

/** A stretch of the input as it was typed, quotes and all. */
export function typed({ input }: Model, { start, end }: Span): string {
  return shorten(input.slice(start, Math.min(end, start + 100)));
}

/** The first thing that `look` finds in any of the items. */
export function firstOf<Item, Found>(
  items: readonly Item[],
  look: (item: Item) => Found | undefined,
): Found | undefined {
  for (const item of items) {
    const found = look(item);
    if (found !== undefined) return found;
  }
  return undefined;
}
