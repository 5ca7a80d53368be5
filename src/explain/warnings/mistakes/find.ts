import type { Warning } from '../../explanation.ts';
import { hasOption, type Invocation, optionOf } from '../../model.ts';
import { isComputed } from '../../word.ts';
import { caution, on, type Rule, setOf } from '../rule.ts';

const FIND_ACTIONS = setOf(
  '-print -print0 -printf -fprint -fprintf -ls -fls -delete -exec -execdir -ok -okdir',
);

const COMMON_TEST = /^-(i?(name|path|regex)|type|size|perm|user|group|empty|newer|[acm](time|min))$/;

function findExecUnended(call: Invocation): Warning | undefined {
  const action = optionOf(call, '-exec', '-execdir', '-ok', '-okdir');
  const after = call.words.slice(call.words.findLastIndex(({ text }) => text === action?.name));
  if (
    !action ||
    after.some(({ text }) => text === ';' || text === '+') ||
    after.at(-1)?.chars.every(({ expansion }) => expansion?.kind === 'variable')
  )
    return undefined;
  return caution(
    `Nothing ends the command of ${action.name}, so find stops with "missing argument". End it with \\; as a word of its own, with a space before it.`,
  );
}

function findOrBindsLoosely(call: Invocation): Warning | undefined {
  const or = call.options.findLastIndex(({ name }) => name === '-o' || name === '-or');
  const action = call.options.findIndex(({ name }) => FIND_ACTIONS.has(name));
  // With no test between them, `A -o -print` is a way to say "not A".
  if (
    or < 0 ||
    action <= or + 1 ||
    hasOption(call, '-prune') ||
    call.words.some(({ text }) => text.startsWith('('))
  )
    return undefined;
  const name = call.options[action]?.name;
  return caution(
    `${name} applies only to the tests after the last -o, so files that match the earlier ones are left out. Group them: \\( … -o … \\) ${name}`,
  );
}

function findNameWithSlash({ options }: Invocation): Warning | undefined {
  const test = options.find(
    ({ name, values: [pattern] }) =>
      /^-i?name$/.test(name) &&
      pattern &&
      pattern.text !== '/' &&
      pattern.chars.some((char, at) => pattern.text[at] === '/' && !isComputed(char)),
  );
  return (
    test &&
    caution(
      `${test.name} looks at the last part of a path alone, so a pattern with a slash never matches. Use ${test.name.replace('name', 'path')}.`,
    )
  );
}

function findPrintsTooEarly({ options, words }: Invocation): Warning | undefined {
  const at = options.findLastIndex(({ name }) => FIND_ACTIONS.has(name));
  const action = options[at]?.name ?? '';
  const test = options.slice(at + 1).find(({ name }) => COMMON_TEST.test(name));
  if (!/^-(print[0f]?|ls)$/.test(action) || !test || words.some(({ text }) => /^(-o|-or|,)$/.test(text)))
    return undefined;
  return caution(
    `find works from left to right, so ${action} prints each file before ${test.name} is tried, and that test has no effect. Put ${action} last.`,
  );
}

export const FIND: readonly Rule[] = [
  findExecUnended,
  findOrBindsLoosely,
  findNameWithSlash,
  findPrintsTooEarly,
].map((rule) => on('find', rule));
