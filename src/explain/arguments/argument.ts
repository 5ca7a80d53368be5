import type { Part } from '../explanation.ts';
import type { OptionRule, Role } from '../grammar/rules.ts';
import type { Word } from '../model.ts';

/** One or more of a command's words, sorted but not yet explained. */
export type Argument =
  | OptionArgument
  | { type: 'unknown'; word: Word; name: string; hint?: string }
  | { type: 'operand'; word: Word; role?: Role; kind?: 'value' }
  | { type: 'command'; words: Word[]; role: Role }
  | { type: 'token'; word: Word; kind: Part['kind']; explanation: string; source?: string };

export interface OptionArgument {
  type: 'option';
  word: Word;
  option: KnownOption;
  values: Word[];
  /** The value, where the option's own word is nothing else: the 3 of `head -3`. */
  implied?: Word;
}

/** An option as a manual and our own rows describe it between them. */
export interface KnownOption {
  name: string;
  spellings: string[];
  summary: string;
  source: string;
  /** The head of its entry, under which the page may define its values. */
  head?: string;
  value: 'none' | 'required' | 'attached';
  valueNames: string[];
  rule: OptionRule;
}
