import { BASH } from '../../manuals/manuals.ts';
import type { Argument } from '../arguments/argument.ts';
import type { Word } from '../model.ts';
import {
  BARE_STRING,
  BOTH,
  binaryTest,
  EITHER,
  NEGATION,
  testedOperand,
  unaryTest,
} from '../test-operators.ts';
import { table } from '../values/wording.ts';
import type { Grammar, Level } from './grammar.ts';
import { one } from './rules.ts';

const PREFIXES = table({ '!': NEGATION, '(': 'Starts a group of tests.' });
const SUFFIXES = table({ '-a': BOTH, '-o': EITHER, ')': 'Ends the group.' });

function operator(word: Word, explanation: string): Argument {
  return {
    type: 'token',
    word,
    kind: word.text.startsWith('-') ? 'option' : 'operator',
    explanation,
    source: BASH,
  };
}

const operand = (word: Word, text: string): Argument => ({ type: 'operand', word, role: one(text) });

/** The test that these words start with. */
function readTest(word: Word, second: Word | undefined, third: Word | undefined): Argument[] {
  const comparison = second && third && second.text !== '=~' && binaryTest(word, second.text, third);
  if (comparison) {
    const role = testedOperand(second.text);
    return [operand(word, role), operator(second, comparison), operand(third, role)];
  }
  const check = second && unaryTest(word.text, second);
  if (check) return [operator(word, check), operand(second, testedOperand(word.text))];
  return [
    second && /^-./.test(word.text) ? { type: 'unknown', word, name: word.text } : operand(word, BARE_STRING),
  ];
}

function scanTest({ path }: Level, all: readonly Word[]): Argument[] {
  const closing = path[0] === '[' && all.at(-1)?.text === ']' ? all.at(-1) : undefined;
  const words = closing ? all.slice(0, -1) : all;
  const found: Argument[] = [];
  let expectsTest = true;
  for (let word = words[0]; word; word = words[found.length]) {
    const joint: string | undefined = (expectsTest ? PREFIXES : SUFFIXES).get(word.text);
    if (joint) found.push(operator(word, joint));
    else if (expectsTest) found.push(...readTest(word, words[found.length + 1], words[found.length + 2]));
    else
      found.push({
        type: 'token',
        word,
        kind: 'operand',
        explanation: 'The test does not expect this here.',
      });
    expectsTest = joint !== undefined && word.text !== ')';
  }
  return closing ? [...found, operator(closing, 'Ends the test.')] : found;
}

export const TEST: Grammar = {
  says: 'A test: it succeeds if the condition is true, and fails if it is false.',
  scan: scanTest,
};
