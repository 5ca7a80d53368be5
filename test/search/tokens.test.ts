import { expect, test } from 'vitest';
import { termsOf } from '../../src/search/tokens.ts';

test.each([
  ['delete', 'deleted deletes deleting'],
  ['directory', 'directories Directory'],
  ['process', 'processes'],
  ['run', 'running ran runs'],
  ['copy', 'copied copies copying'],
  ['use', 'used uses using'],
  ['not', "can't cant doesn’t cannot"],
])('the forms of %j are one term', (word, forms) => {
  expect(new Set(termsOf(`${word} ${forms}`)).size).toBe(1);
});

test.each(['terminal terminate', 'container contain', 'user use', '-r -R', '$@ $*', '> >>'])(
  '%j are two terms',
  (words) => {
    expect(new Set(termsOf(words)).size).toBe(2);
  },
);

test('the signs of the shell are terms, and punctuation is not', () => {
  expect(termsOf('what?! is 2>&1, or `$?` (or ~)... ok!!')).toEqual([
    'what',
    'is',
    '2>&1',
    'or',
    '$?',
    'or',
    '~',
    'ok',
  ]);
});
