import { commandNames } from '../../explain/syntax/command-names.ts';
import { commandOf, type Question } from './question.ts';

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Where `name` stands in `text` as a whole: a command, an option or a path, and not part of another. */
export function placesOf(name: string, text: string): number[] {
  const start = /^[\w.-]/.test(name) ? '(?<![\\w.-])' : '';
  const end = /\w$/.test(name) ? '(?![\\w-]|\\.\\w)' : '';
  return [...text.matchAll(new RegExp(start + escaped(name) + end, 'g'))].map(({ index }) => index);
}

/** All that a learner must understand to get it right. Wrong choices and explanations do not count. */
export function substanceOf({ prompt, listing = '', code = '', right }: Question): string {
  return [prompt, listing, code, ...right].join('\n');
}

const spansIn = (prose: string): string[] => [...prose.matchAll(/`([^`]+)`/g)].map(([, span = '']) => span);

/** The commands that a question is about: those it uses and talks of, not those that set the scene. */
export function commandsOf(question: Question): string[] {
  if (question.commands) return question.commands;
  const { prompt, right, wrong, prose, explanation, proof, code = '' } = question;
  const answers = prose ? right.flatMap(spansIn) : proof.kind === 'prints' ? [] : right;
  const asked = [...spansIn(prompt), ...answers].map(
    (span) => span.replace(/^sudo /, '').split(/\s/)[0] ?? '',
  );
  const used = commandNames(commandOf(question) ?? code);
  const teaching = [explanation, ...wrong.map(({ why }) => why)].flatMap(spansIn).join('\n');
  const taught = used.filter((name) => placesOf(name, teaching).length > 0);
  const page =
    proof.kind === 'manual' ? /^help (\S+)$|^(\S+)\([18]\)$/.exec(proof.page)?.slice(1) : undefined;
  const names = [...asked, ...(taught.length > 0 ? taught : used), ...(page ?? [])];
  return [...new Set(names)].filter((name) => name && /^(?:[a-z][\w+-]*(?:\.\w+)?|[.[X])$/.test(name));
}
