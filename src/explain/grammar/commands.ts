import { FIND } from './find.ts';
import { type Grammar, indexOf, type Rows, rowOf } from './grammar.ts';
import { TEST } from './test.ts';

const GRAMMARS: Rows<Grammar> = { find: FIND, 'test [': TEST };

/** The commands that have a row, which are the likelier ones for a slip to have meant. */
export const COMMON_COMMANDS: readonly string[] = [...indexOf(GRAMMARS).keys()];

/** By a command's name, or by the path of one that lies outside the usual folders. */
export function grammarOf(name: string): Grammar | undefined {
  return rowOf(GRAMMARS, name) ?? rowOf(GRAMMARS, name.replace(/(?<=\/)[^/]+$/, '*'));
}
