import type { TestCommand, TestExpression, Word as WordNode } from 'unbash';
import { BASH } from '../../manuals/manuals.ts';
import { addDecoded } from '../details.ts';
import { add, nested, type Scope } from '../draft.ts';
import type { Step, Word } from '../model.ts';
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
import { slice } from '../word.ts';
import { keyword, pass, place, type Reader, take } from './reader.ts';
import { readWord } from './words.ts';

/** A pass over one test, which collects its words and operators for the model. */
interface Test {
  reader: Reader;
  words: Word[];
}

function operator(
  { reader, words }: Test,
  name: string,
  explanation: string | undefined,
  scope: Scope,
): boolean {
  const range = take(reader, name, scope);
  if (!range) return false;
  words.push(slice(reader.source, range.pos, range.end));
  add(reader.draft, place(reader, range), {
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
  { reader, words }: Test,
  node: WordNode,
  word: Word,
  role: string,
  scope: Scope,
  language?: Language,
): void {
  pass(reader, node, scope);
  words.push(word);
  const meaning = {
    kind: 'operand',
    command: '[[',
    explanation: role,
    source: BASH,
    depth: scope.depth,
  } as const;
  addDecoded(reader.draft, word, meaning, language);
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

function readExpression(test: Test, node: TestExpression, scope: Scope): void {
  const { reader } = test;
  if (node.type === 'TestUnary') {
    const word = readWord(reader, node.operand, scope, 'value');
    const written =
      node.pos < node.operand.pos && operator(test, node.operator, unaryTest(node.operator, word), scope);
    operand(test, node.operand, word, written ? testedOperand(node.operator) : BARE_STRING, scope);
  } else if (node.type === 'TestBinary') {
    const left = readWord(reader, node.left, scope, 'value');
    const right = readWord(reader, node.right, scope, 'value');
    const language = patternLanguage(node.operator, right);
    const matches = `True if the left side ${node.operator === '!=' ? 'does not match' : 'matches'} the pattern on the right.`;
    const role = testedOperand(node.operator);
    operand(test, node.left, left, role, scope);
    operator(
      test,
      node.operator,
      language === 'glob-path' ? matches : binaryTest(left, node.operator, right),
      scope,
    );
    operand(
      test,
      node.right,
      right,
      language || node.operator === '=~' ? 'The pattern.' : role,
      scope,
      language,
    );
  } else if (node.type === 'TestLogical') {
    for (const [index, side] of node.operands.entries()) {
      if (index > 0) operator(test, node.operator, node.operator === '&&' ? BOTH : EITHER, scope);
      readExpression(test, side, scope);
    }
  } else if (node.type === 'TestNot') {
    for (const _ of node.negations) operator(test, '!', NEGATION, scope);
    readExpression(test, node.operand, scope);
  } else {
    operator(test, '(', 'Starts a group of tests.', scope);
    readExpression(test, node.expression, nested(scope));
    operator(test, ')', 'Ends the group.', scope);
  }
}

export function readCondition(reader: Reader, node: TestCommand, scope: Scope): Step {
  const words = [slice(reader.source, node.pos, node.pos + 2)];
  keyword(reader, '[[', 'Bash’s own test: it succeeds if the condition inside is true.', scope);
  readExpression({ reader, words }, node.expression, nested(scope));
  keyword(reader, ']]', 'Ends the test.', scope);
  const invocation = Object.assign(reader.draft.invoke([], scope), place(reader, node), {
    command: '[[',
    words,
  });
  return { type: 'command', invocation };
}
