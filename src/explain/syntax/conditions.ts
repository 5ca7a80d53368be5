import type { TestCommand, TestExpression, Word as WordNode } from 'unbash';
import { addDecoded } from '../details.ts';
import { add, BASH, nested, type Scope } from '../sheet.ts';
import {
  BARE_STRING,
  BOTH,
  binaryTest,
  EITHER,
  NEGATION,
  testedOperand,
  unaryTest,
} from '../test-operators.ts';
import type { Language } from '../values/languages.ts';
import type { Word } from '../word.ts';
import { keyword, pass, place, type Reader, take } from './reader.ts';
import { readWord } from './words.ts';

function operator(reader: Reader, name: string, explanation: string | undefined, scope: Scope): boolean {
  const range = take(reader, name, scope);
  if (!range) return false;
  add(reader.sheet, place(reader, range), {
    kind: name.startsWith('-') ? 'option' : 'operator',
    command: '[[',
    name,
    explanation: explanation ?? 'Bash has no such test.',
    source: explanation && BASH,
    depth: scope.depth,
  });
  return true;
}

function operand(
  reader: Reader,
  node: WordNode,
  word: Word,
  role: string,
  scope: Scope,
  language?: Language,
): void {
  pass(reader, node, scope);
  const meaning = {
    kind: 'operand',
    command: '[[',
    explanation: role,
    source: BASH,
    depth: scope.depth,
  } as const;
  addDecoded(reader.sheet, word, meaning, language);
}

/** On the right, what is quoted is plain text and the rest is a pattern. */
function patternLanguage(test: string, { text, chars }: Word): Language | undefined {
  const special = test === '=~' ? /[\\^$.*+?()[{|]/g : /[*?[(]/g;
  const marks = [...text.matchAll(special)]
    .map(({ index }) => chars[index])
    .filter((char) => !char?.expansion);
  if (marks.some((char) => char?.quoted)) return undefined;
  if (test === '=~') return 'regex-text';
  return marks.length > 0 && /^(==?|!=)$/.test(test) ? 'glob-path' : undefined;
}

function readExpression(reader: Reader, node: TestExpression, scope: Scope): void {
  if (node.type === 'TestUnary') {
    const word = readWord(reader, node.operand, scope, 'value');
    const written =
      node.pos < node.operand.pos && operator(reader, node.operator, unaryTest(node.operator, word), scope);
    operand(reader, node.operand, word, written ? testedOperand(node.operator) : BARE_STRING, scope);
  } else if (node.type === 'TestBinary') {
    const left = readWord(reader, node.left, scope, 'value');
    const right = readWord(reader, node.right, scope, 'value');
    const language = patternLanguage(node.operator, right);
    const matches = `True if the left side ${node.operator === '!=' ? 'does not match' : 'matches'} the pattern on the right.`;
    const role = testedOperand(node.operator);
    operand(reader, node.left, left, role, scope);
    operator(
      reader,
      node.operator,
      language === 'glob-path' ? matches : binaryTest(left, node.operator, right),
      scope,
    );
    operand(
      reader,
      node.right,
      right,
      language || node.operator === '=~' ? 'The pattern.' : role,
      scope,
      language,
    );
  } else if (node.type === 'TestLogical') {
    for (const [index, side] of node.operands.entries()) {
      if (index > 0) operator(reader, node.operator, node.operator === '&&' ? BOTH : EITHER, scope);
      readExpression(reader, side, scope);
    }
  } else if (node.type === 'TestNot') {
    for (const _ of node.negations) operator(reader, '!', NEGATION, scope);
    readExpression(reader, node.operand, scope);
  } else {
    operator(reader, '(', 'Starts a group of tests.', scope);
    readExpression(reader, node.expression, nested(scope));
    operator(reader, ')', 'Ends the group.', scope);
  }
}

export function readCondition(reader: Reader, node: TestCommand, scope: Scope): void {
  keyword(reader, '[[', 'Bash’s own test: it succeeds if the condition inside is true.', scope);
  readExpression(reader, node.expression, nested(scope));
  keyword(reader, ']]', 'Ends the test.', scope);
}
