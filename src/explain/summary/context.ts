import type { Part } from '../explanation.ts';
import type { Expansion, Step } from '../model.ts';

/** What is shared while one summary is written. */
export interface Notes {
  input: string;
  /** The part of each command's name, by where it starts. */
  names: ReadonlyMap<number, Part>;
  unknownParts: Part[];
  /** The substitutions that the clauses so far have shown as typed. */
  substitutions: Set<Expansion>;
  /** Whether anything is known about any of the commands. */
  informative: boolean;
}

/** Where a step stands. */
export interface Context {
  notes: Notes;
  /** What the {} of find, or the items of xargs, are called. */
  item?: string;
  /** Whether xargs adds those items as operands. */
  openEnded?: boolean;
  /** The stage of the pipeline that feeds it. */
  fedBy?: Step;
  /** The file or text that is its standard input. */
  stdin?: string;
  /** Steps hold commands and commands hold steps, so commands reach the steps from here. */
  clause(step: Step, context: Context): string;
}

/** A context for a command that another one starts afresh. */
export function fresh({ notes, clause, item }: Context): Context {
  return { notes, clause, item, openEnded: false, fedBy: undefined, stdin: undefined };
}
