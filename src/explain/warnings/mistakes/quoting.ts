import { shorten } from '../../../base/wording.ts';
import type { Warning } from '../../explanation.ts';
import { hasOption, type Invocation, type Word } from '../../model.ts';
import { expansionsOf, isComputed } from '../../word.ts';
import { hasGlob, runsUnder, valueOfOption } from '../calls.ts';
import { type Context, caution, firstOf, note, on, type Rule } from '../rule.ts';

const FIND_PATTERNS = /^-i?(name|path|wholename|lname|regex)$/;

function expandsPattern(command: string, pattern: Word | undefined): Warning | undefined {
  if (!pattern || !hasGlob(pattern)) return undefined;
  const text = shorten(pattern.text);
  const quoted = pattern.chars.some(isComputed) ? `"${text}"` : `'${text}'`;
  return caution(
    `If files here match ${text}, the shell puts their names in its place before ${command} sees it. Quote it: ${quoted}`,
  );
}

function findPattern({ options }: Invocation): Warning | undefined {
  return firstOf(options, ({ name, values }) =>
    FIND_PATTERNS.test(name) ? expandsPattern('find', values[0]) : undefined,
  );
}

function grepPatternOf(call: Invocation): Word | undefined {
  return valueOfOption(call, '-e') ?? (hasOption(call, '-f') ? undefined : call.operands[0]);
}

function globAsRegex(call: Invocation): Warning | undefined {
  const pattern = grepPatternOf(call);
  const extension = /^\*\.(\w{1,12})$/.exec(pattern?.text ?? '')?.[1];
  if (!extension || hasOption(call, '-F')) return expandsPattern(call.command, pattern);
  return caution(
    `${call.command} takes a regular expression, not a file pattern: there * repeats what comes before it. For lines that end in .${extension}, write '\\.${extension}$'`,
  );
}

function quotedTilde({ operands, command }: Invocation): Warning | undefined {
  const word = operands.find(({ text, chars }) => text.startsWith('~/') && chars[0]?.quoted);
  if (!word) return undefined;
  return caution(
    `In quotes, ~ is not your home folder, so ${command} looks for a folder named ~. Write "${shorten(`$HOME${word.text.slice(1)}`)}"`,
  );
}

function quotedGlob(call: Invocation): Warning | undefined {
  const word = call.operands.find(
    ({ text, chars }) =>
      chars.some((char, at) => text[at] === '*' && char.quoted && !char.expansion) &&
      /(^|\/)\*(\.\w+)?$/.test(text),
  );
  if (!word || runsUnder(call, 'ssh', 'watch', 'eval')) return undefined;
  return note(
    `In quotes, * is a plain character, so ${call.command} looks for a file really named ${shorten(word.text)}. Leave the * outside the quotes.`,
  );
}

/** sh -c 'cmd {}' makes each file's name part of the script. */
function namesInScript(call: Invocation): Warning | undefined {
  const script = valueOfOption(call, '-c') ?? (hasOption(call, '-c') ? call.operands[0] : undefined);
  const mark = script && expansionsOf(script).some(({ kind }) => kind === 'placeholder');
  if (!mark) return undefined;
  return note(
    `Each name is pasted into the script, so one with quotes or $(…) in it runs as code. Pass it as an argument: ${call.command} -c '… "$1"' _ {}`,
  );
}

function variableInRange({ words }: Invocation, { model }: Context): Warning | undefined {
  return firstOf(words, (word) => rangeWithVariable(word, model.input));
}

export function rangeWithVariable(word: Word, input: string): Warning | undefined {
  const [, from, to] =
    /^\{(\d+|\$\{?\w+\}?)\.\.(\d+|\$\{?\w+\}?)\}$/.exec(input.slice(word.start, word.end)) ?? [];
  if (!from || !to || !(from + to).includes('$')) return undefined;
  return caution(
    `Bash expands braces before variables, so ${shorten(word.text)} stays one word and counts nothing. Use $(seq ${shorten(from)} ${shorten(to)})`,
  );
}

export const QUOTING: readonly Rule[] = [
  on('find', findPattern),
  on('grep egrep zgrep', globAsRegex),
  on('tr', ({ operands }) => firstOf(operands, (set) => expandsPattern('tr', set))),
  on('locate', ({ operands }) => expandsPattern('locate', operands[0])),
  on('cd ls cat cp mv rm mkdir touch source . find chmod', quotedTilde),
  on('ls cat cp mv rm chmod', quotedGlob),
  on('sh bash dash', namesInScript),
  variableInRange,
];
