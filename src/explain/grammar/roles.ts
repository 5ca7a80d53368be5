import { type Grammar, takes } from './grammar.ts';
import { many, type OptionRule, one, type Role } from './rules.ts';

/** Roles that several commands share. Each says more where the path is a well-known one. */
export const path = (text: string): Role => one(text, 'known-path');
export const paths = (text: string): Role => many(text, 'known-path');

const STANDARD_INPUT = { '-': 'A lone dash means standard input.' };
export const inputs = (text = 'A file to read.'): Role => ({ ...paths(text), choices: STANDARD_INPUT });
export const TO_STANDARD_OUTPUT: OptionRule = {
  choices: { '-': 'A dash means standard output (the screen, or a pipe), so no file is written.' },
};
export const FILTER: Grammar = takes(inputs());

export const USER = one('The user account.');
export const GROUP = one('The group.');
export const PIDS = many('A process, by its ID.');
export const HOST = one('The host to reach, by name or address.');
export const DEVICE = path('The device or partition.');

export const SCRIPT: OptionRule = { script: true };

export const SIGNAL_SHORTHAND: NonNullable<Grammar['shorthand']> = {
  pattern: /^(\d+|(SIG)?[A-Z]{2}[A-Z\d+-]*|(sig)?(hup|int|quit|kill|term|usr[12]|stop|cont))$/,
  says: 'The signal to send.',
  language: 'signal',
};

/** `-5` for `OPTION 5`. */
export const numberFor = (of: string): Grammar['shorthand'] => ({ pattern: /^\d+/, of });

/** For an option whose value is optional, and yet may stand in the next word. */
export const NEXT_WORD: OptionRule = { takes: /^[^-+]/ };
export const NO_VALUE: OptionRule = { takes: 0 };

/** The word after a keyword, where the keyword says it all. */
export const VALUE = one('');
export const ADDRESS = one('', 'cidr');
export const INTERFACE = many('The network interface.');
export const SCRIPT_ARGUMENTS = many('An argument for the script.', { foreign: true });
