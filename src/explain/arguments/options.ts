import { OUR_WORDS } from '../sheet.ts';
import { shorten } from '../values/wording.ts';
import { isComputed, slice, type Word } from '../word.ts';
import type { Argument, KnownOption, OptionArgument } from './argument.ts';
import { type Level, optionNamed, optionNames } from './level.ts';

/** The words not yet read. An option takes its values from here. */
export interface Queue {
  words: readonly Word[];
  at: number;
}

const LONGEST_NAME = 40;

/** An option with its values: `attached` if it has text, and then as many of the next words as it needs. */
export function withValues(
  option: KnownOption,
  word: Word,
  attached: Word | undefined,
  queue: Queue,
): OptionArgument {
  const values = attached ? [attached] : [];
  const { takes } = option.rule;
  let wanted = option.value === 'required' ? 1 : 0;
  if (typeof takes === 'number') wanted = takes;
  else if (takes) wanted = Number(takes.test(queue.words[queue.at]?.text ?? '-'));
  for (let next = queue.words[queue.at]; next && values.length < wanted; next = queue.words[++queue.at])
    values.push(next);
  return { type: 'option', word, option, values };
}

function negated(level: Level, name: string): KnownOption | undefined {
  const [, sign, rest] = /^(--|\+)no-?(.+)$/.exec(name) ?? [];
  const option = level.grammar.negates && rest ? optionNamed(level, `${sign}${rest}`) : undefined;
  if (!option) return undefined;
  const summary = `Turns off ${option.name}, of which the manual says: ${option.summary}`;
  return { ...option, name, spellings: [name], summary, value: 'none', rule: {} };
}

function abbreviated(level: Level, typed: string): KnownOption | undefined {
  if (typed.replace(/^[-+]+/, '') === '') return undefined;
  const [first, ...others] = optionNames(level).filter((name) => name.startsWith(typed));
  const option = first === undefined ? undefined : optionNamed(level, first);
  return others.every((name) => option?.spellings.includes(name)) ? option : undefined;
}

function readWhole(level: Level, word: Word, queue: Queue, loosely: boolean): Argument | undefined {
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
  const hint = longer.length > 1 ? `It could be the start of ${longer.slice(0, 4).join(' or ')}.` : undefined;
  return { type: 'unknown', word, name, hint };
}

/** A spelling of several letters with its value run on, as in `nmap -PS22`. */
function readPrefixed(level: Level, word: Word, queue: Queue): Argument | undefined {
  const shortest = level.grammar.words ? 2 : 3;
  for (let length = Math.min(word.text.length - 1, LONGEST_NAME); length >= shortest; length--) {
    const option = optionNamed(level, word.text.slice(0, length));
    if (
      !option ||
      option.value === 'none' ||
      (level.grammar.words && length === 2 && level.grammar.words === 'abbreviated')
    )
      continue;
    return withValues(option, slice(word, 0, length), slice(word, length), queue);
  }
  return undefined;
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
    summary: shorthand.says ?? (language ? short : `${short} ${long?.summary ?? ''}`.trim()),
    source: long && !shorthand.says ? long.source : OUR_WORDS,
    value: 'none',
    valueNames: [],
    rule: { language },
  };
  return { type: 'option', word: slice(word, at === 1 ? 0 : at, at + length), option, values: [], implied };
}

/** A group of letters such as -xzf. `sign` is what the manual puts before each; `from` is where they start. */
export function readLetters(level: Level, word: Word, queue: Queue, sign: string, from: number): Argument[] {
  const found: Argument[] = [];
  // Only in a dashed group, or one of BSD's, is the rest of the word a value. In `tar cfz a`, it is more letters.
  const attaches = from > 0 || sign === '';
  for (let at = from; at < word.text.length; ) {
    const shorthand = from > 0 ? readShorthand(level, word, at) : undefined;
    const letter = String.fromCodePoint(word.text.codePointAt(at) ?? 0);
    const end = at + (shorthand?.implied?.text.length ?? letter.length);
    const start = at === from ? 0 : at;
    if (!shorthand && isComputed(word.chars[at])) {
      const hint = 'Which options these are is only known when the line runs.';
      return [
        ...found,
        { type: 'unknown', word: slice(word, start), name: sign + word.text.slice(at), hint },
      ];
    }
    const own = slice(word, start, end);
    const option = optionNamed(level, sign + letter);
    if (shorthand) found.push(shorthand);
    else if (!option) found.push({ type: 'unknown', word: own, name: sign + letter });
    else if (option.value !== 'none' && attaches && (end < word.text.length || own.end < word.end)) {
      return [...found, withValues(option, own, slice(word, end), queue)];
    } else found.push(withValues(option, own, undefined, queue));
    at = end;
  }
  return found;
}

/** Reads a word that starts with a dash or a plus, and any values that it takes. */
export function readOption(level: Level, word: Word, queue: Queue): Argument[] {
  const { words, shorthand } = level.grammar;
  if (word.text.startsWith('--')) return [readWhole(level, word, queue, true) ?? unknownWhole(level, word)];
  const short = shorthand?.pattern.test(word.text.slice(1, LONGEST_NAME));
  const whole = short
    ? undefined
    : (readWhole(level, word, queue, words === 'abbreviated') ?? readPrefixed(level, word, queue));
  if (whole) return [whole];
  if (words && !short) return [unknownWhole(level, word)];
  const before = queue.at;
  const letters = readLetters(level, word, queue, word.text.charAt(0), 1);
  // One dash too few, as in `ls -color`, reads better as one slip than as a heap of letters.
  if (
    word.text.length > 3 &&
    letters.some(({ type }) => type === 'unknown') &&
    optionNamed(level, `-${word.text}`)
  ) {
    queue.at = before;
    return [unknownWhole(level, word)];
  }
  return letters;
}
