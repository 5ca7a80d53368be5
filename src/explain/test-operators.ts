import { shorten } from '../base/wording.ts';
import type { Word } from './model.ts';
import { table } from './values/wording.ts';

const UNARY = table({
  '-a': 'exists',
  '-b': 'exists and is a block device, such as a disk',
  '-c': 'exists and is a character device, such as a terminal',
  '-d': 'exists and is a directory',
  '-e': 'exists, whatever kind of file it is',
  '-f': 'exists and is a regular file',
  '-g': 'exists and has its set-group-ID bit set',
  '-h': 'exists and is a symbolic link',
  '-k': 'exists and has its sticky bit set',
  '-n': 'is not empty: its length is not zero',
  '-o': 'is a shell option that is switched on',
  '-p': 'exists and is a named pipe',
  '-r': 'exists and is readable by you',
  '-s': 'exists and is not empty: its size is greater than zero',
  '-t': 'is a stream that is open on a terminal',
  '-u': 'exists and has its set-user-ID bit set',
  '-v': 'is the name of a variable that is set',
  '-w': 'exists and is writable by you',
  '-x': 'exists and is executable by you',
  '-z': 'is empty: its length is zero',
  '-G': 'exists and belongs to your group',
  '-L': 'exists and is a symbolic link',
  '-N': 'exists and was modified since it was last read',
  '-O': 'exists and is owned by you',
  '-R': 'is a variable that refers to another by name',
  '-S': 'exists and is a socket',
});

const BINARY = table({
  '=': 'is equal, as text, to',
  '==': 'is equal, as text, to',
  '!=': 'is not equal, as text, to',
  '<': 'sorts, as text, before',
  '>': 'sorts, as text, after',
  '=~': 'matches the extended regular expression',
  '-eq': 'is equal to the number',
  '-ne': 'is not equal to the number',
  '-lt': 'is less than',
  '-le': 'is less than or equal to',
  '-gt': 'is greater than',
  '-ge': 'is greater than or equal to',
  '-nt': 'is newer, by modification time, than',
  '-ot': 'is older, by modification time, than',
  '-ef': 'is the same file (the same device and inode) as',
});

export const NEGATION = 'Not: true if the test after it is false.';
export const BOTH = 'And: true only if the tests on both sides are true.';
export const EITHER = 'Or: true if the test on either side is true.';
export const BARE_STRING = 'On its own, text counts as true unless it is empty.';

const shown = ({ text }: Word): string => shorten(text) || 'the empty string';

export function unaryTest(operator: string, operand: Word): string | undefined {
  const claim = UNARY.get(operator);
  return claim && `True if ${shown(operand)} ${claim}.`;
}

export function binaryTest(left: Word, operator: string, right: Word): string | undefined {
  const claim = BINARY.get(operator);
  return claim && `True if ${shown(left)} ${claim} ${shown(right)}.`;
}

/** The role of a word beside this operator. */
export function testedOperand(operator: string): string {
  if (/^-(eq|ne|lt|le|gt|ge)$/.test(operator)) return 'A whole number to compare.';
  if (/^-(nt|ot|ef)$/.test(operator)) return 'A file to compare.';
  if (/^-[nzovRt]$/.test(operator)) return 'What is tested.';
  return operator.startsWith('-') ? 'The file to test.' : 'Text to compare.';
}
