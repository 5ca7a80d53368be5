import { OUR_WORDS } from '../../manuals/manuals.ts';
import type { Argument } from '../arguments/argument.ts';
import { optionNamed } from '../arguments/level.ts';
import { type WordQueue, withValues } from '../arguments/options.ts';
import { optionOf, type Word } from '../model.ts';
import type { Language } from '../values/languages.ts';
import { table } from '../values/wording.ts';
import { isComputed, slice } from '../word.ts';
import type { Grammar, Level } from './grammar.ts';
import { many, type OptionRule, runs } from './rules.ts';

const START = many('Where to search: find looks at this and everything below it.');

const OPERATORS = table({
  '(': 'Starts a group of tests, which count as one.',
  ')': 'Ends the group.',
  '!': 'Not: true if the test after it is false.',
  ',': 'Tries the expressions on both sides for each file, whatever the first one gives.',
});

const ENDINGS = table({
  ';': 'Ends the command, which runs once for each file.',
  '+': 'Ends the command, which runs with as many files at a time as fit.',
});

const FOUND_FILE = runs('program', {
  placeholder: { find: () => /\{\}/g, meaning: 'find puts the path of each file it has found here.' },
});

const token = (word: Word, explanation: string, source?: string): Argument => ({
  type: 'token',
  word,
  kind: 'operator',
  explanation,
  source,
});

function readCommand(queue: WordQueue): Argument[] {
  const words: Word[] = [];
  for (let word = queue.words[queue.at++]; word; word = queue.words[queue.at++]) {
    // A plus ends the command only straight after the braces.
    const ending =
      word.text !== '+' || words.at(-1)?.text.includes('{}') ? ENDINGS.get(word.text) : undefined;
    if (ending) return [{ type: 'command', words, role: FOUND_FILE }, token(word, ending, OUR_WORDS)];
    words.push(word);
  }
  const plus = words.at(-1)?.text === '+' ? words.splice(-1) : [];
  const explanation = 'This does not end the command: a plus does so only straight after {}.';
  return [{ type: 'command', words, role: FOUND_FILE }, ...plus.map((word) => token(word, explanation))];
}

function readPrimary(level: Level, word: Word, queue: WordQueue): Argument[] {
  if (/^-O\d$/.test(word.text)) {
    const optimise = optionNamed(level, '-O');
    if (optimise) return [withValues(optimise, slice(word, 0, 2), slice(word, 2), queue)];
  }
  const option = optionNamed(level, word.text);
  if (!option) {
    const next = queue.words[queue.at];
    const unknown: Argument = { type: 'unknown', word, name: word.text };
    if (!next || /^[-(),!]/.test(next.text)) return [unknown];
    queue.at++;
    return [unknown, { type: 'token', word: next, kind: 'value', explanation: 'Perhaps its value.' }];
  }
  const primary = withValues(option, word, undefined, queue);
  return /^-(exec|ok)(dir)?$/.test(word.text) ? [primary, ...readCommand(queue)] : [primary];
}

function stray(word: Word): Argument {
  if (word.chars.some(isComputed))
    return { type: 'operand', word, role: many('More of the expression, filled in when the line runs.') };
  const explanation =
    'find does not expect this here: the places to search come before the tests, and each test takes one value.';
  return { type: 'token', word, kind: 'operand', explanation };
}

function scanFind(level: Level, words: readonly Word[]): Argument[] {
  const queue: WordQueue = { words, at: 0 };
  const found: Argument[][] = [];
  let inExpression = false;
  for (let word = words[queue.at++]; word; word = words[queue.at++]) {
    const operator = OPERATORS.get(word.text);
    const dashed = /^-./.test(word.text);
    if (operator) found.push([token(word, operator, OUR_WORDS)]);
    else if (dashed) found.push(readPrimary(level, word, queue));
    else found.push([inExpression ? stray(word) : { type: 'operand', word, role: START }]);
    inExpression ||= operator !== undefined || (dashed && !/^-([HLPD-]|O\d)$/.test(word.text));
  }
  return found.flat();
}

const regex: OptionRule = {
  language: (invocation): Language => {
    const type = optionOf(invocation, '-regextype')?.values[0]?.text ?? 'emacs';
    if (/extended|egrep|awk/.test(type)) return 'regex-path-extended';
    return /basic|grep|^s?ed$/.test(type) ? 'regex-path-basic' : 'regex-emacs';
  },
};

const TIMES = { a: 'last read', B: 'created', c: 'last changed, in content or status,', m: 'last modified' };

/** The manual gives -newermt and its like as one entry, -newerXY. */
const newer = Object.entries(TIMES).flatMap(([own, event]): [string, OptionRule][] => [
  [
    `-newer${own}t`,
    { says: `True if the file was ${event} after this time.`, takes: 1, language: 'date-string' },
  ],
  ...Object.entries(TIMES).map(([other, otherEvent]): [string, OptionRule] => [
    `-newer${own}${other}`,
    {
      says: `True if the file was ${event} after this other file was ${otherEvent.replace(/,$/, '')}.`,
      takes: 1,
    },
  ]),
]);

export const FIND: Grammar = {
  scan: scanFind,
  under: /tests|actions|global options|positional options/i,
  options: {
    '--': { says: 'Ends the options that come before the places to search.' },
    '-not': { says: 'Not: true if the test after it is false.' },
    '-exec': { says: 'Executes the command that follows on the files found.', takes: 0 },
    '-execdir': {
      says: 'Executes the command that follows on the files found, from the directory that holds each.',
      takes: 0,
    },
    '-ok': { says: 'Executes the command that follows on each file found, but asks you first.', takes: 0 },
    '-okdir': {
      says: 'Executes the command that follows from each file’s directory, but asks you first.',
      takes: 0,
    },
    '-name': 'glob-name',
    '-iname': 'glob-name-any-case',
    '-path -wholename -lname': 'glob-path',
    '-ipath -iwholename -ilname': 'glob-path-any-case',
    '-regex -iregex': regex,
    '-mtime': 'find-mtime',
    '-atime': 'find-atime',
    '-ctime': 'find-ctime',
    '-mmin': 'find-mmin',
    '-amin': 'find-amin',
    '-cmin': 'find-cmin',
    '-size': 'find-size',
    '-perm': 'find-perm',
    '-type -xtype': 'find-type',
    '-printf': 'find-printf',
    '-fprintf': { takes: 2, language: 'find-printf' },
    '-links -inum -uid -gid': 'find-number',
    '-fstype': 'filesystem-type',
    ...Object.fromEntries(newer),
  },
};
