import { expect, test } from 'vitest';
import { differences } from '../../../src/drills/challenges/compare.ts';
import { inPlainText, marked } from '../../../src/drills/challenges/difference.ts';
import { challengeOf } from '../bank/decks.ts';

const NOW = 1_800_000_000;
const observed = (parts) => ({
  data: { seed: 1, now: NOW },
  status: 0,
  output: '',
  errors: '',
  files: [],
  inspected: '',
  ...parts,
});
const between = (rules, expected, got) =>
  inPlainText(differences(challengeOf(rules), observed(expected), observed(got)));
const file = (path, more = {}) => ({
  path,
  kind: 'file',
  mode: '644',
  owner: '0:0',
  time: NOW,
  size: 1,
  sameAs: '',
  target: '',
  exact: 'a',
  tidy: 'a',
  ...more,
});

test.each([
  [{}, 'a\nb\n', 'b\na', ''],
  [{}, 'a\n', 'a\na\n', 'The output has 1 line that should not be there.\nextra:   a'],
  [{}, '3 a/b\n', '3 ./a/b\n\n', ''],
  [{}, 'a\n', '../a\n', 'lacks 1 line'],
  [{}, 'a b\n', 'a\tb\n', 'extra:   a→b'],
  [{}, '3 a\n', '   3 a\n', 'extra:   ···3 a'],
  [{ spacing: 'free' }, '3 a\n', '   3\ta\n', ''],
  [{ spacing: 'exact' }, 'a\n', 'a \n', 'extra:   a·'],
  [{ compare: 'order' }, 'a\nb\nc\n', 'a\nc\nb\n', 'wrong order, from line 2.\nwanted: b\nyours:  c'],
])('with %j, %j against %j gives %j', (rules, expected, got, said) => {
  expect(between(rules, { output: expected }, { output: got })).toEqual(
    said && expect.stringContaining(said),
  );
});

test('the status and standard error count only where the task names them', () => {
  const got = { status: 1, errors: 'oops\n' };
  expect(between({}, {}, got)).toBe('');
  expect(between({ compare: ['status', 'errors'] }, {}, got)).toMatch(
    /^Standard error has 1 .*is 1, and should be 0.$/s,
  );
});

test.each([
  ['files', { mode: '600', owner: '1:1', time: 0, exact: 'b' }, ''],
  ['files', { tidy: 'b', size: 2 }, 'f has the wrong contents. It has 2 bytes, and should have 1.'],
  ['files', { kind: 'symbolic link' }, 'f is a symbolic link, not a file.'],
  ['files', { sameAs: 'e' }, 'f is a hard link to e, not a file of its own.'],
  ['owners', { owner: '1:0' }, 'f has the user and group IDs 1:0, not 0:0.'],
  ['times', { time: NOW + 150 }, 'f is dated just now, not Fri, 15 Jan 2027 08:00:00 GMT.'],
])('comparing %s, a file with %j gives %j', (compare, changes, said) => {
  expect(between({ compare }, { files: [file('f')] }, { files: [file('f', changes)] })).toBe(said);
});

test('a missing folder is named once, and ignored paths not at all', () => {
  const files = [
    file('d', { kind: 'directory' }),
    file('d/a'),
    file('old.bak'),
    file('cache'),
    file('cache/x'),
  ];
  const root = file('.', { kind: 'directory' });
  expect(
    between({ compare: 'files', ignore: ['*.bak', 'cache'] }, { files: [root, ...files] }, { files: [root] }),
  ).toBe('d is missing.');
});

test('invisible characters are marked, and a long line is cut', () => {
  expect(marked(' a\u00a0b\u200b\0\x1b\r')).toBe('·a<U+00A0>b<U+200B>␀␛␍');
  expect(marked('x'.repeat(500))).toHaveLength(121);
});

test('lines that differ only far to the right are shown from there', () => {
  const start = 'x'.repeat(300);
  expect(between({}, { output: `${start}left` }, { output: `${start}right` })).toMatch(
    /missing: …x+left\nextra: +…x+right$/,
  );
});
