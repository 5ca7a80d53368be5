import { asSentence, shorten } from '../../base/wording.ts';
import { OUR_WORDS } from '../../manuals/manuals.ts';
import { needsFullNames } from '../grammar/full-names.ts';
import type { Level } from '../grammar/grammar.ts';
import type { Word } from '../model.ts';
import { isComputed, slice } from '../word.ts';
import type { Argument, KnownOption, OptionArgument } from './argument.ts';
import { optionNamed, optionNames, wordsOf } from './level.ts';

/** The words not yet read. An option takes its values from here. */
export interface WordQueue {
  words: readonly Word[];
  at: number;
}

const LONGEST_NAME = 40;

/** An option with its values: `attached` if it has text, and then as many of the next words as it needs. */
export function withValues(
  option: KnownOption,
  word: Word,
  attached: Word | undefined,
  queue: WordQueue,
): OptionArgument {
  const values = attached ? [attached] : [];
  const { takes, more } = option.rule;
  let wanted = option.value === 'required' ? 1 : 0;
  if (typeof takes === 'number') wanted = takes;
  else if (takes) wanted = Number(takes.test(queue.words[queue.at]?.text ?? '-'));
  for (let next = queue.words[queue.at]; next; next = queue.words[++queue.at]) {
    if (values.length >= wanted && !more?.test(next.text)) break;
    values.push(next);
  }
  return { type: 'option', word, option, values };
}

function negated(level: Level, name: string): KnownOption | undefined {
  const [, sign, rest] = /^(--|\+)no-?(.+)$/.exec(name) ?? [];
  const option = level.grammar.negates && rest ? optionNamed(level, `${sign}${rest}`) : undefined;
  if (!option) return undefined;
  const summary = `Turns off ${option.name}, which means: ${option.summary}`;
  return { ...option, name, spellings: [name], summary, value: 'none', rule: {} };
}

function abbreviated(level: Level, typed: string): KnownOption | undefined {
  if (typed.replace(/^[-+]+/, '') === '') return undefined;
  const [first, ...others] = optionNames(level).filter((name) => name.startsWith(typed));
  const option = first === undefined ? undefined : optionNamed(level, first);
  return others.every((name) => option?.spellings.includes(name)) ? option : undefined;
}

function readWhole(level: Level, word: Word, queue: WordQueue, loosely: boolean): Argument | undefined {
  const exact = optionNamed(level, word.text);
  if (exact) return withValues(exact, word, undefined, queue);
  const equals = word.text.indexOf('=');
  const name = equals < 0 ? word.text : word.text.slice(0, equals);
  // In -d=, the sign is the value of a letter.
  if (name.length < 3 && !level.grammar.words) return undefined;
  const option =
    optionNamed(level, name) ?? negated(level, name) ?? (loosely ? abbreviated(level, name) : undefined);
  if (!option) return undefined;
  if (equals < 0) return withValues(option, word, undefined, queue);
  return withValues(option, slice(word, 0, equals + 1), slice(word, equals + 1), queue);
}

function unknownWhole(level: Level, word: Word): Argument {
  const [name = ''] = word.text.split('=');
  const longer =
    name.length > 2 ? [...new Set(optionNames(level).filter((other) => other.startsWith(name)))] : [];
  let hint: string | undefined;
  if (longer.length > 1) hint = `It could be the start of ${longer.slice(0, 4).join(' or ')}.`;
  else if (longer[0] && needsFullNames(level.path)) hint = `If you mean ${longer[0]}, write it in full.`;
  return { type: 'unknown', word, name, hint };
}

/** A spelling of several letters with its value run on, as in `nmap -PS22`. */
function readPrefixed(level: Level, word: Word, queue: WordQueue): Argument | undefined {
  const shortest = level.grammar.words === 'exact' ? 2 : 3;
  for (let length = Math.min(word.text.length - 1, LONGEST_NAME); length >= shortest; length--) {
    const option = optionNamed(level, word.text.slice(0, length));
    if (!option || option.value === 'none') continue;
    return withValues(option, slice(word, 0, length), slice(word, length), queue);
  }
  return undefined;
}

/** One of a family of long options, which the manual gives as one: dpkg's --force-THING. */
function readFamily(level: Level, word: Word): Argument | undefined {
  const stem = /^--(no-)?[a-z]+-/.exec(word.text)?.[0];
  const option = stem && stem !== '--no-' ? optionNamed(level, stem) : undefined;
  return (
    option && {
      type: 'option',
      word: slice(word, 0, option.name.length),
      option,
      values: [slice(word, option.name.length)],
    }
  );
}

function readShorthand(level: Level, word: Word, at: number): OptionArgument | undefined {
  const { shorthand } = level.grammar;
  if (!shorthand) return undefined;
  const rest = word.text.slice(at, at + LONGEST_NAME);
  const length = isComputed(word.chars[at])
    ? word.text.length - at
    : shorthand.pattern.exec(rest)?.[0].length;
  if (!length) return undefined;
  const implied = slice(word, at, at + length);
  const name = `-${implied.text}`;
  const long = shorthand.of === undefined ? undefined : optionNamed(level, shorthand.of);
  const language = shorthand.language ?? long?.rule.language;
  const short = `Short for ${shorthand.of} ${shorten(implied.text)}.`;
  const option: KnownOption = {
    name,
    spellings: [name, ...(long?.spellings ?? [])],
    summary: shorthand.says ?? (language ? short : `${short} ${long ? asSentence(long.summary) : ''}`.trim()),
    source: long && !shorthand.says ? long.source : OUR_WORDS,
    value: 'none',
    valueNames: [],
    rule: { language, last: shorthand.last },
  };
  return { type: 'option', word: slice(word, at === 1 ? 0 : at, at + length), option, values: [], implied };
}

function undone(level: Level, letter: string): KnownOption | undefined {
  const option = level.grammar.plusUndoes ? optionNamed(level, `-${letter}`) : undefined;
  const summary = `Turns off -${letter}, which means: ${option?.summary}`;
  return option && { ...option, name: `+${letter}`, spellings: [`+${letter}`], summary };
}

/** The first letter, with its repeats where the manual gives them a meaning of their own, as in `lspci -nnk`. */
function letterAt(level: Level, text: string, sign: string): string {
  const letter = String.fromCodePoint(text.codePointAt(0) ?? 0);
  const repeats = [letter.repeat(3), letter.repeat(2)];
  return repeats.find((run) => text.startsWith(run) && optionNamed(level, sign + run)) ?? letter;
}

/** Reads the letter at `at`, and gives the place after it and any value in the same word. */
function readLetter(
  level: Level,
  word: Word,
  queue: WordQueue,
  sign: string,
  at: number,
): [Argument, number] {
  const dashed = /^[-+]/.test(word.text);
  const start = dashed && at === 1 ? 0 : at;
  const shorthand = dashed ? readShorthand(level, word, at) : undefined;
  if (shorthand) return [shorthand, at + (shorthand.implied?.text.length ?? 1)];
  if (isComputed(word.chars[at])) {
    const hint = 'Which options these are is only known when the line runs.';
    return [{ type: 'unknown', word: slice(word, start), name: sign + word.text.slice(at), hint }, Infinity];
  }
  const letter = letterAt(level, word.text.slice(at, at + 3), sign);
  const end = at + letter.length;
  const option = optionNamed(level, sign + letter) ?? (sign === '+' ? undone(level, letter) : undefined);
  if (!option) return [{ type: 'unknown', word: slice(word, start, end), name: sign + letter }, end];
  // In `tar cfz a`, what follows the f is more letters and not its value.
  const attaches = option.value !== 'none' && (dashed || sign === '');
  let length = attaches ? word.text.length - end : 0;
  if (option.rule.attached)
    length = option.rule.attached.exec(word.text.slice(end, end + LONGEST_NAME))?.[0].length ?? 0;
  const value = length > 0 ? slice(word, end, end + length) : undefined;
  return [withValues(option, slice(word, start, end), value, queue), end + length];
}

/** A group of letters such as -xzf. `sign` is what the manual puts before each. */
export function readLetters(level: Level, word: Word, queue: WordQueue, sign: string): Argument[] {
  const found: Argument[] = [];
  for (let at = /^[-+]/.test(word.text) ? 1 : 0; at < word.text.length; ) {
    const [argument, next] = readLetter(level, word, queue, sign, at);
    found.push(argument);
    at = next;
  }
  return found;
}

/** Reads a word that starts with a dash or a plus, and any values that it takes. */
export function readOption(level: Level, word: Word, queue: WordQueue): Argument[] {
  const { shorthand } = level.grammar;
  const words = wordsOf(level);
  const short = shorthand?.pattern.test(word.text.slice(1, LONGEST_NAME));
  if (word.text.startsWith('--') && !short) {
    const long = readWhole(level, word, queue, !needsFullNames(level.path));
    return [long ?? readFamily(level, word) ?? unknownWhole(level, word)];
  }
  const whole = short
    ? undefined
    : (readWhole(level, word, queue, words === 'abbreviated') ?? readPrefixed(level, word, queue));
  if (whole) return [whole];
  if (words && !short) return [unknownWhole(level, word)];
  const before = queue.at;
  const letters = readLetters(level, word, queue, word.text.charAt(0));
  const unknown = letters.filter(({ type }) => type === 'unknown');
  // One dash too few, as in `ls -help`, or a foreign option with its value, reads better whole than as a heap of letters.
  const dashless = unknown.length > 0 && word.text.length > 3 && optionNamed(level, `-${word.text}`);
  if (dashless || (unknown.length > 1 && unknown[0] === letters[0])) {
    queue.at = before;
    return [unknownWhole(level, word)];
  }
  return letters;
}
