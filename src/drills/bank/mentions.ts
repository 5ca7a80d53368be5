import { memoize } from '../../base/memoize.ts';
import { commandNames } from '../../explain/syntax/command-names.ts';
import { commandOf, type Question } from './question.ts';

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Where `name` stands in `text` as a whole: a command, an option or a path, and not part of another. */
export function positionsOf(name: string, text: string): number[] {
  const start = /^[\w.-]/.test(name) ? '(?<![\\w.-])' : '';
  const end = /\w$/.test(name) ? '(?![\\w-]|\\.\\w)' : '';
  return [...text.matchAll(new RegExp(start + escaped(name) + end, 'g'))].map(({ index }) => index);
}

/** All that a learner must understand to get it right. Wrong choices and explanations do not count. */
export const essentialText = memoize(({ prompt, listing = '', code = '', right }: Question): string =>
  [prompt, listing, code, ...right].join('\n'),
);

export const spansIn = (prose: string): string[] =>
  [...prose.matchAll(/`([^`]+)`/g)].map(([, span = '']) => span);

const isName = (word: string | undefined): boolean =>
  /^(?:[a-z][\w+-]*|(?:mkfs|fsck)\.\w+|update-rc\.d|[.[X])$/.test(word ?? '');

/** The commands that a question is about, without those that only prepare its example. */
export const commandsOf = memoize((question: Question): string[] => {
  if (question.commands) return question.commands;
  const { prompt, right, wrong, prose, explanation, proof, code = '' } = question;
  const answers = prose ? right.flatMap(spansIn) : proof.kind === 'prints' ? [] : right;
  const headOf = (span: string): string => span.replace(/^sudo /, '').split(/\s/)[0] ?? '';
  const used = commandNames(commandOf(question) ?? code);
  const teaching = [prompt, explanation, ...wrong.map(({ why }) => why)].join('\n');
  const page =
    proof.kind === 'manual' ? /^help (\S+)$|^(\S+)\([18]\)$/.exec(proof.page)?.slice(1) : undefined;
  const taught = used.filter((name) => positionsOf(name, teaching).length > 0);
  const named = [...spansIn(prompt), ...answers];
  const called = named.filter((span) => span.includes(' ')).map(headOf);
  const sure = [...called, ...(taught.length > 0 ? taught : used), ...(page ?? [])].filter(isName);
  // A word on its own is as often a file or a user, so it counts only where nothing else does.
  return [...new Set(sure.length > 0 ? sure : named.filter(isName).slice(0, 1))];
});
