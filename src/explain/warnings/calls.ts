import { hasOption, type Invocation, optionOf, type Redirection, type Word } from '../model.ts';
import { expansionsOf, slice } from '../word.ts';
import { setOf } from './rule.ts';

/** Their first operand is a pattern or a program, unless an option gives it. */
const SCRIPTED = setOf('grep egrep fgrep zgrep sed awk gawk mawk jq perl');
const READERS = setOf(
  'cat tac sort uniq head tail cut paste join comm nl fmt fold pr rev shuf expand unexpand column iconv base64 od xxd strings wc diff zcat bzcat xzcat',
);

export interface Write {
  target: Word;
  /** Whether what was there is kept. */
  appends: boolean;
  /** Set where it is the shell that opens the file. */
  redirection?: Redirection;
}

/** The commands that run this one, from the nearest outwards. */
export function wrappersOf({ wrapper }: Invocation): Invocation[] {
  return wrapper ? [wrapper, ...wrappersOf(wrapper)] : [];
}

export function runsUnder(call: Invocation, ...commands: string[]): Invocation | undefined {
  return wrappersOf(call).find(({ command }) => commands.includes(command));
}

export function hasGlob(word: Word): boolean {
  return word.chars.some(({ expansion }) => expansion?.kind === 'glob');
}

/** The commands that substitutions in the word run. */
export function substitutedIn(word: Word): Invocation[] {
  return expansionsOf(word).flatMap(({ invocations }) => invocations);
}

export function valueOfOption(call: Invocation, ...spellings: string[]): Word | undefined {
  return optionOf(call, ...spellings)?.values[0];
}

/** The value of one of dd's operands, such as `of`. */
export function ddValue({ words }: Invocation, name: string): Word | undefined {
  const word = words.findLast(({ text }) => text.startsWith(`${name}=`));
  return word && slice(word, name.length + 1);
}

export function isOutput({ operator, target }: Redirection): boolean {
  return operator === '>&' ? !/^(\d+-?|-|\$.*)$/.test(target?.text ?? '-') : /^&?>/.test(operator);
}

/** The files that a command surely reads. */
export function readsOf(call: Invocation): Word[] {
  const redirected = call.redirections.flatMap(({ operator, target }) => (operator === '<' && target) || []);
  if (READERS.has(call.command)) return [...redirected, ...call.operands];
  if (!SCRIPTED.has(call.command)) return redirected;
  return [...redirected, ...call.operands.slice(hasOption(call, '-e', '-f') ? 0 : 1)];
}

function operandWrites(call: Invocation): Write[] {
  const replacing = (...targets: (Word | undefined)[]): Write[] =>
    targets.flatMap((target) => (target ? { target, appends: false } : []));
  const copies = call.operands.length === 2 && !hasOption(call, '-t', '-n');
  switch (call.command) {
    case 'tee':
      return call.operands.map((target) => ({ target, appends: hasOption(call, '-a') }));
    case 'dd':
      return replacing(ddValue(call, 'of'));
    case 'cp':
    case 'mv':
      return copies ? replacing(call.operands[1]) : [];
    case 'ln':
      return copies && hasOption(call, '-f') ? replacing(call.operands[1]) : [];
    case 'truncate':
    case 'shred':
      return replacing(...call.operands);
    default:
      return [];
  }
}

/** The files that a command surely writes. */
export function writesOf(call: Invocation): Write[] {
  const redirected = call.redirections.flatMap((redirection) => {
    const { target, operator } = redirection;
    return target && isOutput(redirection) ? { target, appends: operator.endsWith('>>'), redirection } : [];
  });
  return [...redirected, ...operandWrites(call)];
}

export function hasWord({ words }: Invocation, ...texts: string[]): boolean {
  return words.some(({ text }) => texts.includes(text));
}
