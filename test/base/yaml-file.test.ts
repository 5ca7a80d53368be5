import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { holdsCards, readCardFile } from '../../src/cards/card-file.ts';
import { readCorrections } from '../../src/manuals/building/correction-files.ts';
import { scratchFolder } from '../scratch-folder.ts';

function fileOf(text: string) {
  const file = join(scratchFolder(), 'own.yaml');
  writeFileSync(file, text);
  return file;
}

test.each([
  ['synopsis: frob FILE', '2: synopsis: must be a list, with "- " before each item'],
  ['summary: [a]', '2: summary: must be text. Put it in quotes'],
  ['options: -f', '2: options: must be lines of "key: value"'],
  ['options: { force: Do it }', '2: force: must be a head such as'],
  ['sumary: Frob', '2: frob.1: there is no key "sumary". Check the spelling'],
  ['borrow: [{ from: ls.1, list: all }]', '2: list: must be options or terms'],
  ['borrow: [{ list: terms }]', '2: from: is missing'],
  ['summary: One\n  summary: Two', '3: summary: is given twice. Keep one'],
  ['summary: One\n---\nls.1: {}', '3: a line of --- starts a second document'],
])('%j is refused in plain words', (lines, fault) => {
  const file = fileOf(`frob.1:\n  ${lines}\n`);
  expect(() => readCorrections(join(file, '..'))).toThrow(`${file}:${fault}`);
});

test('an empty list is refused in plain words', () => {
  expect(() => readCardFile(fileOf('[]'))).toThrow('must be at least 1 item');
});

test.each([
  ['- command: frob', true],
  ['command: frob', true],
  ['- command: frob\n  summary: [', true],
  ['objective: 103.1\nquestions: [', false],
  ['- id: one\n  prompt: Why?', false],
  ['', false],
])('whether %j is meant as cards: %s', (text, expected) => {
  expect(holdsCards(fileOf(text))).toBe(expected);
});
