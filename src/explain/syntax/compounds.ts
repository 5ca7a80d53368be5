import type {
  ArithmeticExpression,
  ArithmeticFor,
  Case,
  CompoundCommand,
  CompoundList,
  For,
  If,
  Select,
  Word as WordNode,
} from 'unbash';
import { shorten } from '../../base/wording.ts';
import { BASH } from '../../manuals/manuals.ts';
import { addDecoded } from '../details.ts';
import { nested, type Scope } from '../draft.ts';
import type { Loop, Step, Word } from '../model.ts';
import type { Language } from '../values/languages.ts';
import { table } from '../values/wording.ts';
import { readArithmetic } from './arithmetic.ts';
import { readCondition } from './conditions.ts';
import { expandAll } from './expansions.ts';
import { keyword, pass, place, type Reader, say, skip, typed } from './reader.ts';
import { readWord } from './words.ts';

/** Reads the commands inside a compound command. */
export type ReadList = (reader: Reader, list: CompoundList, scope: Scope) => Step;

const CASE_ENDS = table({
  ';;': 'Ends this branch; no other is tried.',
  ';&': 'Ends this branch, and falls through to the commands of the next.',
  ';;&': 'Ends this branch, and goes on to try the next patterns.',
});

function word(
  reader: Reader,
  node: WordNode,
  explanation: string,
  scope: Scope,
  as: 'argument' | 'value' | Language,
): Word {
  pass(reader, node, scope);
  const read = readWord(reader, node, scope, as === 'argument' ? as : 'value');
  const language = as === 'argument' || as === 'value' ? undefined : as;
  addDecoded(
    reader.draft,
    read,
    { kind: 'operand', explanation, source: BASH, depth: scope.depth + 1 },
    language,
  );
  return read;
}

function calculate(reader: Reader, expression: ArithmeticExpression | undefined, scope: Scope): void {
  reader.later.push(() => readArithmetic(reader, expression, (parts) => expandAll(reader, parts, scope)));
}

function loopBody(
  reader: Reader,
  { pos, body }: { pos: number; body: CompoundList },
  head: Pick<Loop, 'keyword' | 'words'>,
  scope: Scope,
  readList: ReadList,
): Step {
  const start = 'Starts the commands to repeat.';
  const braced = !keyword(reader, 'do', start, scope) && keyword(reader, '{', start, scope);
  const steps = readList(reader, body, nested(scope));
  keyword(reader, braced ? '}' : 'done', 'Ends the loop.', scope);
  reader.draft.loops.push({
    ...head,
    ...place(reader, { pos, end: reader.cursor }),
    piped: scope.pipeline !== undefined,
  });
  return steps;
}

function readIf(reader: Reader, node: If, scope: Scope, readList: ReadList): Step {
  const branches = [node, ...node.elif].map((branch) => {
    if (branch === node)
      keyword(
        reader,
        'if',
        'Runs the next command as a condition: an exit status of 0 counts as true.',
        scope,
      );
    else keyword(reader, 'elif', 'Otherwise, tries this condition.', scope);
    const condition = readList(reader, branch.clause, nested(scope));
    keyword(reader, 'then', 'What follows runs if the condition was true.', scope);
    return { condition, body: readList(reader, branch.then, nested(scope)) };
  });
  if (node.else) keyword(reader, 'else', 'What follows runs if no condition was true.', scope);
  const otherwise = node.else && readList(reader, node.else, nested(scope));
  keyword(reader, 'fi', 'Ends the if.', scope);
  return { type: 'if', branches, otherwise };
}

function readFor(reader: Reader, node: For | Select, scope: Scope, readList: ReadList): Step {
  const items = node.wordlist ? 'item of the list' : 'argument of the script or function';
  if (node.type === 'For') keyword(reader, 'for', `A loop: runs its commands once for each ${items}.`, scope);
  else
    keyword(
      reader,
      'select',
      `Shows a numbered menu with each ${items}, and runs its commands after each choice.`,
      scope,
    );
  const held = node.type === 'For' ? 'each item in turn' : 'the chosen item';
  word(reader, node.name, `The variable that holds ${held}, as $${shorten(node.name.text)}.`, scope, 'value');
  if (node.wordlist) keyword(reader, 'in', 'The list follows.', scope);
  const words = (node.wordlist ?? []).map((item) =>
    word(reader, item, 'Part of the list.', scope, 'argument'),
  );
  const body = loopBody(
    reader,
    node,
    { keyword: node.type === 'For' ? 'for' : 'select', words },
    scope,
    readList,
  );
  if (node.type === 'Select')
    return { type: 'other', clause: 'shows a menu, and runs commands after each choice' };
  return { type: 'for', name: node.name.text, words: node.wordlist && words, body };
}

function readCountingFor(reader: Reader, node: ArithmeticFor, scope: Scope, readList: ReadList): Step {
  keyword(reader, 'for', 'A counting loop.', scope);
  skip(reader, scope);
  const pos = reader.cursor;
  const last = Math.max(pos, ...[node.initialize, node.test, node.update].map((step) => step?.end ?? 0));
  const close = reader.text.indexOf('))', last);
  reader.cursor = close < 0 ? reader.end : Math.min(close + 2, reader.end);
  const explanation =
    'Three calculations: one made at the start, one that must be true before each round, and one made after each round.';
  say(reader, { pos, end: reader.cursor }, 'keyword', explanation, scope.depth + 1);
  for (const step of [node.initialize, node.test, node.update]) calculate(reader, step, scope);
  loopBody(reader, node, { keyword: 'for', words: [] }, scope, readList);
  return { type: 'other', clause: 'repeats commands in a counting loop' };
}

function readCase(reader: Reader, node: Case, scope: Scope, readList: ReadList): Step {
  keyword(
    reader,
    'case',
    'Compares a word with patterns, and runs the branch of the first that matches.',
    scope,
  );
  const compared = word(reader, node.word, 'The word to compare.', scope, 'value');
  keyword(reader, 'in', 'The branches follow.', scope);
  const branch = nested(scope);
  for (const { pattern, body, terminator } of node.items) {
    keyword(reader, '(', 'Starts the patterns of a branch.', branch);
    for (const [index, choice] of pattern.entries()) {
      if (index > 0) keyword(reader, '|', 'Or: either pattern may match.', branch);
      const language = /^[^'"\\]*[*?[(][^'"\\]*$/.test(choice.text) ? 'glob-path' : 'value';
      if (choice.text === '*')
        word(reader, choice, 'Matches anything, so this is the default branch.', scope, 'value');
      else word(reader, choice, 'A pattern for this branch.', scope, language);
    }
    keyword(reader, ')', 'Ends the patterns; the commands of the branch follow.', branch);
    readList(reader, body, nested(branch));
    if (terminator) keyword(reader, terminator, CASE_ENDS.get(terminator) ?? '', branch);
  }
  keyword(reader, 'esac', 'Ends the case.', scope);
  return { type: 'case', word: compared };
}

export function readCompound(reader: Reader, node: CompoundCommand, scope: Scope, readList: ReadList): Step {
  if (node.type === 'If') return readIf(reader, node, scope, readList);
  if (node.type === 'For' || node.type === 'Select') return readFor(reader, node, scope, readList);
  if (node.type === 'ArithmeticFor') return readCountingFor(reader, node, scope, readList);
  if (node.type === 'Case') return readCase(reader, node, scope, readList);
  if (node.type === 'TestCommand') return readCondition(reader, node, scope);
  if (node.type === 'While') {
    const until = node.kind === 'until';
    keyword(
      reader,
      node.kind,
      `A loop: repeats ${until ? 'until' : 'for as long as'} the next command succeeds.`,
      scope,
    );
    const condition = readList(reader, node.clause, nested(scope));
    const body = loopBody(reader, node, { keyword: node.kind, words: [] }, scope, readList);
    return { type: 'while', until, condition, body };
  }
  if (node.type === 'Subshell') {
    keyword(
      reader,
      '(',
      'Starts a subshell: a copy of the shell, whose changes of directory or variables do not last.',
      scope,
    );
    const body = readList(reader, node.body, nested(scope));
    keyword(reader, ')', 'Ends the subshell.', scope);
    return { type: 'subshell', body };
  }
  if (node.type === 'BraceGroup') {
    keyword(reader, '{', 'Starts a group of commands that run as one, in this shell.', scope);
    const body = readList(reader, node.body, nested(scope));
    keyword(reader, '}', 'Ends the group.', scope);
    return body;
  }
  pass(reader, node, scope);
  say(
    reader,
    node,
    'keyword',
    'An arithmetic command: calculates with whole numbers, and succeeds unless the result is 0.',
    scope.depth,
  );
  calculate(reader, node.expression, scope);
  return { type: 'other', clause: `calculates ${shorten(typed(reader, node))}` };
}
