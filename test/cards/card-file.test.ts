import { expect, test } from 'vitest';
import { snippetOf } from '../../src/cards/card.ts';
import { readCardFile } from '../../src/cards/card-file.ts';
import { cardFolder, cardText } from './card-folder.ts';

const read = (examples, keys = {}) => readCardFile(cardFolder(cardText('cat', examples, keys)).file)[0];

test('an example keeps its shell text as written, apart from the lines that are about it', () => {
  const code = "cat <<END # a: b\n  'x'\n\n*y\nEND";
  const [first, second] = read(
    `# Print\nor: show; type out\nbefore: cd /\n${code}\nafter: pwd\n\n# Fail\ncat x\nstatus: 1`,
  ).examples;
  expect(first).toMatchObject({ task: 'Print', wordings: ['show', 'type out'], code });
  expect(snippetOf(first)).toBe(`cd /\n${code}\npwd`);
  expect(second).toMatchObject({ code: 'cat x', status: 1 });
});

test("the card's need holds for each example that names none", () => {
  const text = cardText('cat', '# A\ncat\n\n# B\ncat\nneeds: time\n\n# C\ncat\nneeds: nothing');
  const [{ examples }] = readCardFile(cardFolder(`${text}  needs: disk\n`).file);
  expect(examples.map(({ needs }) => needs)).toEqual(['disk', 'time', undefined]);
});

test.each([
  ['cat x', {}, 'must be "# " and a task'],
  ['# Print', {}, '"Print" has no command'],
  ['# Print\ncat\nneeds: luck', {}, 'needs "luck", which is none of'],
  ['# Print\ncat\nstatus: ok', {}, 'status that is not a number'],
  ['# Print\ncat\n\n'.repeat(121), {}, 'are more than 120'],
  ['# Print\ncat a\nfill: colour=a', {}, 'Write kind=value'],
  ['# Print\ncat a\nfill: file=b', {}, 'which is not in its command'],
  ['# Print\ncat', { relatives: 'tac reverses' }, 'must read "term :: meaning"'],
  ['# Print\ncat', { idea: 'cats' }, 'one of command, file and idea'],
  ['# Print\ncat', { command: undefined, file: '/etc/x' }, '/etc/x must have fields'],
  ['# Print\ncat', { pitfalls: undefined }, 'pitfalls: is missing'],
])('a fault is named, with its file and line: %j %j', (examples, keys, message) => {
  expect(() => read(examples, keys)).toThrow(message);
  expect(() => read(examples, keys)).toThrow(/cards\.yaml:\d+: /);
});

test('a file that is missing, or is not YAML, is named with the fix', () => {
  expect(() => readCardFile('absent.yaml')).toThrow('absent.yaml cannot be read');
  const { file } = cardFolder('- command: ls\n  keywords: *.txt');
  expect(() => readCardFile(file)).toThrow(/cards\.yaml: .*put quotes around a value/);
});
