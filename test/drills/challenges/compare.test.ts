import { expect, test } from 'vitest';
import { differences } from '../../../src/drills/challenges/compare.ts';
import { inPlainText, marked } from '../../../src/drills/challenges/describe-difference.ts';
import { challengeOf } from '../bank/decks.ts';

const NOW = 1_800_000_000;
const observed = (parts) => ({
  data: { seed: 1, now: NOW },
  status: 0,
  output: '',
  errors: '',
  given: [],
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
  [{}, 'a\n', 'a\na\n', 'The output has 1 line that should not be there. Lines are repeated.\nextra:   a'],
  [{}, '3 a/b\n', '3 ./a/b\n\n', ''],
  [{}, 'a\n', '../a\n', 'is "../a", but should be "a". There is extra text at the start.'],
  [{}, 'a b\n', 'a\tb\n', 'is "a→b", but should be "a b". Only the spacing is wrong.'],
  [{}, '3 a\n', '   3 a\n', 'is "···3 a"'],
  [{ spacing: 'free' }, '3 a\n', '   3\ta\n', ''],
  [{ spacing: 'exact' }, 'a\n', 'a \n', 'is "a·"'],
  [{ compare: 'order' }, 'a\nb\nc\n', 'a\nc\nb\n', 'wrong order, from line 2.\nwanted: b\nyours:  c'],
  [{ compare: 'order' }, 'a\nb\nc\n', 'c\nb\na\n', 'has the right lines in reverse order.'],
  [{}, '0\n', '', 'The output is empty, but should be "0".'],
  [{}, 'a\nb\n', '', 'The output is empty, but should have 2 lines.'],
  [{}, '12\n', '12 f.txt\n', 'There is extra text at the end.'],
  [{}, 'd/a\nd/b\n', 'a\nb\n', 'The start is left out.'],
  [{}, 'a:b\nc:d\n', 'a b\nc d\n', 'Only the separators or the punctuation are wrong.'],
  [{}, 'a\nb\n', 'A\nb\n', 'Only upper and lower case are wrong.'],
  [{}, 'a\nb\n', 'a b\n', 'The words are right, but the line breaks are not.'],
  [{}, '3 a\n1 b\n', 'a 3\nb 1\n', 'The words are in the wrong order.'],
  [{ compare: 'order' }, 'y\nn\ny\n', 'y\ny\ny\n', 'The first difference is in line 2.'],
  [{}, 'd/a\nd/e/b c\n', 'd/a\n', 'Each missing line is in a deeper folder and has a space in it.'],
  [{}, '022\n', '22\n', 'Only the leading zeros are wrong.'],
  [{}, 'a\n', 'a\r\n', 'Carriage returns make the difference.'],
  [{}, 'a\n.b\n', 'a\n', 'Each missing line has a name that starts with a dot.'],
  [{}, 'd/a\n', 'd/a\nd/e/b\n', 'Each extra line is in a deeper folder.'],
])('with %j, %j against %j gives %j', (rules, expected, got, said) => {
  expect(between(rules, { output: expected }, { output: got })).toEqual(
    said && expect.stringContaining(said),
  );
});

test('the status and standard error count only where the task names them', () => {
  const got = { status: 1, errors: 'oops\n' };
  expect(between({}, {}, got)).toBe('');
  expect(between({ compare: ['status', 'errors'] }, {}, got)).toMatch(
    /^Standard error is "oops".*is 1, and should be 0.$/s,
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

test.each([
  ['12', '123'],
  ['5', '-5'],
  ['a\nb', 'A\nc'],
])('no one mistake is named for %j against %j', (expected, got) => {
  expect(between({}, { output: expected }, { output: got })).not.toMatch(/Only|extra text|left out/);
});

test('a part is compared by itself, and named by its title', () => {
  const parts = (shell, more = '') => ({
    inspected: `\x1eThe home\n/home/a\x1eThe shell\n${shell}\n${more}`,
  });
  expect(between({}, parts('bash'), parts('not bash', '\x1eThe note\nhi'))).toBe(
    'The shell is "not bash", but should be "bash".\nThe note is "hi", but there should be none.',
  );
});

test.each([
  [[], '.viminfo', ''],
  [[], 'd/.a.txt.swp', ''],
  [[], '.cache', ''],
  [[], 'tmp', 'tmp is new, and should not be there.'],
  [['.'], 'tmp', ''],
  [['.'], 'd/tmp', 'd/tmp is new, and should not be there.'],
  [['.', 'd/'], 'd/tmp', ''],
  [['.'], 'old', 'old is still there, but should be gone.'],
  [['.'], '.lesshst', '.lesshst is still there, but should be gone.'],
])('with scratch files allowed in %j, leaving %s gives %j', (scratch, path, said) => {
  const files = [file('.', { kind: 'directory' }), file('d', { kind: 'directory' })];
  const rules = { compare: 'files', ...(scratch.length > 0 && { scratch }) };
  const expected = { given: ['d', 'old', '.lesshst'], files };
  expect(between(rules, expected, { files: [...files, file(path)] })).toBe(said);
});

test('invisible characters are marked, and a long line is cut', () => {
  expect(marked(' a\u00a0b\u200b\0\x1b\r')).toBe('·a<U+00A0>b<U+200B>␀␛␍');
  expect(marked('x'.repeat(500))).toHaveLength(121);
});

test('lines that differ only far to the right are shown from there', () => {
  const start = 'x'.repeat(300);
  expect(between({}, { output: `${start}left` }, { output: `${start}right` })).toMatch(
    /is "…x+right", but should be "…x+left".$/,
  );
});
