import { expect, test } from 'vitest';
import { loadBank } from '../../../src/drills/bank/bank.ts';

// Rules for the built-in challenges that need no sandbox. `content verify` proves the rest.
const challenges = [...loadBank().challenges.values()];
const idsWhere = (isFaulty) => challenges.filter(isFaulty).map(({ id }) => id);

test('scratch files are allowed exactly where the prompt does not forbid them', () => {
  const forbids = /\b(?:leave no (?:\w+ ){1,2}files|(?:change|create) nothing else)\b/i;
  expect(
    idsWhere(
      ({ compare, prompt, scratch }) =>
        compare.includes('files') && forbids.test(prompt) === scratch.includes('.'),
    ),
  ).toEqual([]);
});

test('every inspection, and every run whose output is compared, names what it prints', () => {
  expect(
    idsWhere(({ inspect, run, compare }) =>
      [inspect, compare.includes('output') && run].some((code) => code && !/\babout /.test(code)),
    ),
  ).toEqual([]);
});

test('every challenge has answers that break one clause of its prompt', () => {
  expect(idsWhere(({ breaks }) => Object.keys(breaks).length === 0)).toEqual([]);
});
