import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BankReader, loadBank } from '../../../src/drills/bank/bank.ts';
import { commandsOf } from '../../../src/drills/bank/mentions.ts';
import { commandOf } from '../../../src/drills/bank/question.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { deckFile, questionOf, written, writtenChallenge, wrong } from './decks.ts';

const DECK = `objective: week-3
title: Café talk
questions:
  - id: own-umask
    level: 2
    prompt: Which?
    code: |
      one
      two
    right: 022
    wrong:
      - { choice: no, why: No. }
      - { choice: 1.10, why: No. }
    explanation: So.
    proof: none
`;

const read = (deck, cacheDir = undefined) => new BankReader(cacheDir).read([deckFile(deck)]);
const faultOf = (deck) =>
  read(deck)
    .faults.join()
    .replace(/^\S*\//gm, '');

test('the curriculum has 42 objectives, whose weights make two exams of 60, and 10 further topics', () => {
  const all = [...new BankReader().bank.objectives.values()];
  const weights = (name) => all.filter(({ exam }) => exam === name).map(({ weight }) => weight);
  expect(['101', '102'].map((exam) => weights(exam).reduce((a, b) => a + b))).toEqual([60, 60]);
  expect([all.length, weights(undefined).length]).toEqual([52, 10]);
});

describe("an instructor's deck", () => {
  test('joins the bank with a topic of its own, and its choices stay text', () => {
    const bank = loadBank({ folders: [dirname(deckFile(DECK))] });
    expect(bank.objectives.get('week-3').title).toBe('Café talk');
    expect(bank.questions.get('own-umask')).toMatchObject({
      right: ['022'],
      wrong: [{ choice: 'no' }, { choice: '1.10' }],
    });
    expect(bank.questions.has('sort-compares-text')).toBe(true);
  });

  const windows = `\ufeff${DECK.replaceAll('\n', '\r\n')}`;
  test.each([
    ['UTF-8', Buffer.from(windows)],
    ['UTF-16', Buffer.from(windows, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(windows, 'utf16le').swap16()],
  ])('loads the same from %s with a byte-order mark and CRLF', (_, bytes) => {
    expect(read(bytes).decks[0].questions).toEqual(read(DECK).decks[0].questions);
  });

  test.each([
    ['level: 2', 'level: hard', 'deck.yaml:5: level: must be 1 (easy), 2 or 3 (hard)'],
    ['right: 022', 'right: { a }', 'deck.yaml:10: right: must be text'],
    ['right: 022', 'right: #!', 'deck.yaml:10: right: is empty. Put it in quotes'],
    ['right: 022', 'right: no', 'deck.yaml:12: wrong: two choices are the same'],
    ['right: 022', 'right: [a, b]', 'deck.yaml:10: right: is a list, which needs type: multiple'],
    ['proof: none', 'proof: runs', 'deck.yaml:15: proof: must be prints, works, claims, manual or none'],
    ['    proof: none\n', '', 'deck.yaml:4: proof: must be prints'],
    ['proof: none', 'proof: { kind: works, run: ls, output: a }', 'deck.yaml:15: proof: run must hold ___'],
    ['title: Café talk\n', '', 'deck.yaml:1: objective: week-3 is not in the curriculum'],
    [
      'Which?',
      '`ls` does what?',
      'deck.yaml:6: Plain value cannot start with reserved character `. Indent with spaces, and put quotes',
    ],
    [DECK, '', 'deck.yaml:1: must have an objective'],
    ['Which?', 'x'.repeat(501), 'deck.yaml:6: prompt: is longer than 500 characters'],
  ])('is refused with its line and the fix, in case %#', (good, bad, message) => {
    expect(faultOf(DECK.replace(good, bad))).toContain(message);
  });

  test('may not reuse an id, within a file or across files and kinds', () => {
    expect(faultOf({ questions: [written(), written()] })).toMatch(
      /yaml:12: id: own-question is taken in this file/,
    );
    const first = deckFile({ questions: [written()] });
    const second = deckFile({ challenges: [writtenChallenge({ id: 'own-question' })] });
    expect(new BankReader().read([first, second]).faults).toEqual([
      expect.stringContaining(`taken in ${first}`),
    ]);
  });

  test('must be in a folder that is there and holds YAML', () => {
    const folder = scratchFolder();
    expect(() => loadBank({ folders: [folder] })).toThrow('holds no .yaml files');
    expect(() => loadBank({ folders: [join(folder, 'no')] })).toThrow('SHELLCOACH_CONTENT_DIRS');
  });
});

test('the cache is used while a file is unchanged, and never hides an edit or stops a load', () => {
  const [file, cacheDir] = [deckFile(DECK), scratchFolder()];
  const cache = join(cacheDir, 'content-cache.json');
  const prompt = () => new BankReader(cacheDir).read([file]).decks[0].questions[0].prompt;
  expect(prompt()).toBe('Which?');
  writeFileSync(cache, readFileSync(cache, 'utf8').replace('Which?', 'Cached'));
  expect(prompt()).toBe('Cached');
  writeFileSync(file, DECK.replace('Which?', 'Edited'));
  expect(prompt()).toBe('Edited');
  writeFileSync(cache, '{"torn');
  expect(prompt()).toBe('Edited');
});

test('a question is about the commands that it teaches, not those that set its scene', () => {
  const question = questionOf({
    code: 'printf a | sort | head -1',
    explanation: 'Use `sort -n`.',
    proof: 'prints',
  });
  expect(commandsOf(question)).toEqual(['sort']);
  expect(commandsOf(questionOf({ prompt: 'How is `memo` sorted?', right: 'sort memo' }))).toEqual(['sort']);
  expect(commandsOf(questionOf({ right: 'sudo chage -l ann' }))).toContain('chage');
});

test('the command to explain has the answer in its blank, and is never a sentence', () => {
  expect(commandOf(questionOf({ code: 'tee ___ log', right: '-a' }))).toBe('tee -a log');
  expect(
    commandOf(questionOf({ choices: 'prose', right: 'it is full', wrong: wrong('no') })),
  ).toBeUndefined();
});
