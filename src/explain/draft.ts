import { closest } from '../base/closest.ts';
import type { Manuals } from '../manuals/manuals.ts';
import type { Part } from './explanation.ts';
import type { Invocation, Model, Span, Step, Word } from './model.ts';

export const DEEPEST_NESTING = 32;
// Each search reads thousands of names, so an input full of unknown words gets only the first few.
const MOST_SEARCHES = 12;

/** One explanation in the making. */
export interface Draft extends Model {
  manuals: Manuals;
  /** Until they are arranged, `depth` counts from the part that encloses each. */
  parts: Part[];

  errors: { at: number; message: string }[];
  /** The functions that the input has defined so far. */
  functions: Set<string>;
  /** The text on standard input that a shell has already read as its script. */
  consumed: Set<Word>;
  /** How many suggestions have been searched for. */
  searches: number;
  // Scripts hold commands and commands hold scripts, so each side reaches the other from here.
  script(source: Word, scope: Scope): Step;
  invoke(words: Word[], scope: Scope): Invocation;
}

/** Where a command stands. */
export interface Scope extends Pick<Invocation, 'wrapper' | 'pipeline' | 'inFunction' | 'background'> {
  depth: number;
  nesting: number;
  /** Where each stream leads, in words, by its number. */
  streams: ReadonlyMap<number, string>;
  /** Whether this may have been typed at a prompt, where `!` recalls history. */
  interactive: boolean;
  /** Set by a wrapper that passes over functions, and for a program over builtins too. */
  startedAs?: 'program' | 'builtin' | 'module';
  /** The here-document or here-string that is its standard input. */
  input?: Word;
  /** Whether a wrapper adds operands of its own, as xargs does. */
  openEnded?: boolean;
}

export class TooDeep extends Error {}

export function nested(scope: Scope, changes: Partial<Scope> = {}): Scope {
  if (scope.nesting >= DEEPEST_NESTING) throw new TooDeep();
  return { ...scope, depth: scope.depth + 1, nesting: scope.nesting + 1, ...changes };
}

export type Meaning = Omit<Part, 'start' | 'end' | 'known' | 'depth'> & Partial<Pick<Part, 'depth'>>;

/** A part is known exactly when it has a source. */
export function add(draft: Draft, { start, end }: Span, meaning: Meaning): void {
  const { kind, command, name, explanation, source, suggestion, obvious, depth = 0 } = meaning;
  const known = source !== undefined;
  if (start < end)
    draft.parts.push({
      start,
      end,
      kind,
      command,
      name,
      known,
      explanation,
      source,
      suggestion,
      obvious,
      depth,
    });
}

export function suggest(draft: Draft, typed: string, candidates: () => Iterable<string>): string | undefined {
  return draft.searches++ < MOST_SEARCHES ? closest(typed, candidates()) : undefined;
}
