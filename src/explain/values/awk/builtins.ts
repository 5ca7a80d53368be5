import { table } from '../wording.ts';

export const VARIABLES = table({
  NR: 'the line number (NR)',
  FNR: 'the line number within this file (FNR)',
  NF: 'the number of fields (NF)',
  FS: 'the input field separator (FS)',
  OFS: 'the output field separator (OFS)',
  RS: 'the input line separator (RS)',
  ORS: 'what print ends each line with (ORS)',
  OFMT: 'the format for printing numbers (OFMT)',
  FILENAME: "the current file's name",
  RSTART: 'where the last match began (RSTART)',
  RLENGTH: 'the length of the last match (RLENGTH)',
  ARGC: 'the number of arguments (ARGC)',
  length: "the line's length",
});

interface Builtin {
  /** The fewest arguments it takes. */
  least?: number;
  /** What a call gives, from its arguments in words. */
  value(args: string[]): string;
  /** What a call says as a condition. */
  test?(args: string[]): string;
  /** What a call does, where it changes something. */
  effect?(args: string[]): string;
}

const gives = (words: string): Builtin => ({ value: ([first = 'the line']) => `${words} ${first}` });
const does = (effect: (args: string[]) => string, result: string, least = 0): Builtin => ({
  least,
  effect,
  value: (args) => `${result} (${effect(args)})`,
});
const replaces = (which: string): Builtin =>
  does(
    ([pattern, text, target = 'the line']) =>
      `replace ${which} match of ${pattern} in ${target} with ${text}`,
    'the number of changes',
    2,
  );

export const FUNCTIONS = table<Builtin>({
  length: gives('the length of'),
  int: gives('the whole-number part of'),
  sqrt: gives('the square root of'),
  exp: gives('e to the power of'),
  log: gives('the natural logarithm of'),
  sin: gives('the sine of'),
  cos: gives('the cosine of'),
  atan2: { least: 2, value: ([y, x]) => `the arctangent of ${y} over ${x}` },
  tolower: { least: 1, value: ([text]) => `${text} in lowercase` },
  toupper: { least: 1, value: ([text]) => `${text} in uppercase` },
  rand: { value: () => 'a random number from 0 up to 1' },
  systime: { value: () => 'the time in seconds since 1970' },
  strftime: { value: ([format = 'a date', time = 'the current time']) => `${time} formatted as ${format}` },
  mktime: gives('the seconds since 1970 of the date'),
  index: {
    least: 2,
    test: ([text, part]) => `${text} contains ${part}`,
    value: ([text, part]) => `the position of ${part} in ${text}`,
  },
  match: {
    least: 2,
    test: ([text, pattern]) => `${text} matches ${pattern}`,
    value: ([text, pattern]) => `the position in ${text} of a match of ${pattern}`,
  },
  sprintf: {
    least: 1,
    value: ([format, ...values]) => `${values.join(', ') || 'text'} formatted as ${format}`,
  },
  gensub: {
    least: 3,
    value: ([pattern, text, , target = 'the line']) => `${target} with ${pattern} replaced by ${text}`,
  },
  substr: {
    least: 2,
    value: ([text, from, length]) =>
      length
        ? `the part of ${text} that starts at position ${from} and is ${length} long`
        : `${text} from position ${from} on`,
  },
  sub: replaces('the first'),
  gsub: replaces('every'),
  split: does(
    ([text, array, separator = 'the field separator']) =>
      `split ${text} into the array ${array}, cutting at ${separator}`,
    'the number of pieces',
    2,
  ),
  system: does(([command]) => `run ${command} as a shell command`, 'an exit status', 1),
  close: does(([file]) => `close ${file}`, 'its status', 1),
  fflush: does(() => 'write out any waiting output', 'its status'),
  srand: does(() => 'seed the random numbers', 'the previous seed'),
  asort: does(([array]) => `sort the values of ${array}`, 'their number', 1),
  asorti: does(([array]) => `sort the keys of ${array}`, 'their number', 1),
});

/** Each comparison, and its opposite. */
export const COMPARISONS = table<readonly [string, string]>({
  '==': ['is', 'is not'],
  '!=': ['is not', 'is'],
  '<': ['is less than', 'is at least'],
  '>=': ['is at least', 'is less than'],
  '>': ['is greater than', 'is at most'],
  '<=': ['is at most', 'is greater than'],
  '~': ['matches', 'does not match'],
  '!~': ['does not match', 'matches'],
  in: ['is a key of', 'is not a key of'],
});

export const ARITHMETIC = table({
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'divided by',
  '%': 'modulo',
  '^': 'to the power of',
  '**': 'to the power of',
});

export const ASSIGNMENTS = table<(target: string, value: string) => string>({
  '=': (target, value) => `set ${target} to ${value}`,
  '+=': (target, value) => `add ${value} to ${target}`,
  '-=': (target, value) => `subtract ${value} from ${target}`,
  '*=': (target, value) => `multiply ${target} by ${value}`,
  '/=': (target, value) => `divide ${target} by ${value}`,
  '%=': (target, value) => `set ${target} to its remainder when divided by ${value}`,
  '^=': (target, value) => `raise ${target} to the power of ${value}`,
});

export const KEYWORDS = new Set(
  'BEGIN END if else while for do in print printf next nextfile exit break continue return delete function'.split(
    ' ',
  ),
);
