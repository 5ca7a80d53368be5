import { DEEPEST_NESTING } from '../../draft.ts';
import type { GivenOption, Invocation } from '../../model.ts';
import { negate, testPhrase } from './find-tests.ts';

export type Expression =
  | { type: 'test'; name: string; phrase: string }
  /** `runs` is the place of its command among those that find runs. A command that ends in ; is also a test. */
  | { type: 'action'; option: GivenOption; runs: number; canFail: boolean }
  | { type: 'and' | 'or'; terms: Expression[] };

type Token = Expression | '(' | ')' | '!' | '-o';

const ACTION = /^-(f?print[0f]?|f?ls|delete|prune|quit|(exec|ok)(dir)?)$/;
const RUNNING = /^-(exec|ok)(dir)?$/;
const SETTING =
  /^-(-|[HLPOd]|a|and|m(ax|in)depth|depth|xdev|mount|follow|daystart|regextype|noleaf|(no)?warn|ignore_readdir_race)$/;

/** The operators are no options, so they are put back between the options by their places. */
function tokensOf({ words, options, operands, runs }: Invocation): Token[] | undefined {
  const tokens: Token[] = [];
  let [next, commands, byCalendar] = [0, 0, false];
  let inExpression = false;
  for (let at = 1; ; ) {
    const word = words[at++];
    if (!word) return tokens;
    const { text } = word;
    if (!inExpression && operands.includes(word)) continue;
    inExpression ||= !/^-[HLP-]$/.test(text);
    if (text === '(' || text === ')' || text === '!') {
      tokens.push(text);
      continue;
    }
    const option = options[next++];
    if (option?.name !== text) return undefined;
    at += option.values.length;
    byCalendar ||= text === '-daystart';
    const phrase = testPhrase(text, option.values[0], byCalendar);
    const action: Token = { type: 'action', option, runs: commands, canFail: false };
    if (phrase) tokens.push({ type: 'test', name: text, phrase });
    else if (/^-(not|or?)$/.test(text)) tokens.push(text === '-not' ? '!' : '-o');
    else if (ACTION.test(text)) tokens.push(action);
    else if (!SETTING.test(text)) return undefined;
    if (!RUNNING.test(text)) continue;
    const command = runs[commands++];
    if (command?.type !== 'command') return undefined;
    at += command.invocation.words.length;
    action.canFail = words[at]?.text === ';';
    if (!/^[;+]$/.test(words[at++]?.text ?? '')) return undefined;
  }
}

export function opposite(expression: Expression): Expression | undefined {
  if (expression.type === 'action') return undefined;
  if (expression.type === 'test') return { ...expression, name: '!', phrase: negate(expression.phrase) };
  const terms = expression.terms.flatMap((term) => opposite(term) ?? []);
  return terms.length === expression.terms.length
    ? { type: expression.type === 'and' ? 'or' : 'and', terms }
    : undefined;
}

function readTerm(tokens: Token[], depth: number): Expression | undefined {
  const token = depth < DEEPEST_NESTING ? tokens.pop() : undefined;
  if (typeof token !== 'string') return token;
  if (token === '!') {
    const term = readTerm(tokens, depth + 1);
    return term && opposite(term);
  }
  const branches = token === '(' ? readBranches(tokens, depth + 1) : undefined;
  if (!branches || tokens.pop() !== ')' || branches.some((terms) => terms.length === 0)) return undefined;
  const terms = branches.map(
    (each): Expression => (each.length === 1 && each[0]) || { type: 'and', terms: each },
  );
  return terms.length === 1 ? terms[0] : { type: 'or', terms };
}

/** Reads from the end of `tokens`, which are reversed. */
function readBranches(tokens: Token[], depth: number): Expression[][] | undefined {
  const branches: Expression[][] = [[]];
  while (tokens.length > 0 && tokens.at(-1) !== ')') {
    if (tokens.at(-1) === '-o') {
      tokens.pop();
      branches.push([]);
      continue;
    }
    const term = readTerm(tokens, depth);
    if (!term) return undefined;
    branches.at(-1)?.push(...(term.type === 'and' ? term.terms : [term]));
  }
  return branches;
}

/** The alternatives that -o separates, each as its terms in order. Undefined if any word is not understood. */
export function readExpression(invocation: Invocation): Expression[][] | undefined {
  const tokens = tokensOf(invocation)?.reverse();
  const branches = tokens && readBranches(tokens, 0);
  const complete =
    tokens?.length === 0 && (branches?.length === 1 || branches?.every((terms) => terms.length > 0));
  return complete ? branches : undefined;
}
