import { BASH, OUR_WORDS } from '../../manuals/manuals.ts';
import type { Level } from '../grammar/grammar.ts';
import { one, type Role, rowOf } from '../grammar/rules.ts';
import type { Word } from '../model.ts';
import { isComputed, join } from '../word.ts';
import type { Argument } from './argument.ts';
import { optionNamed } from './level.ts';
import { readLetters, readOption, type WordQueue, withValues } from './options.ts';

export interface Scanned {
  found: Argument[];
  /** The words from a subcommand on. */
  rest: readonly Word[];
}

const END_OF_OPTIONS = 'Ends the options: no word after it is taken for one, even if it starts with a dash.';

const HOLDS_OPTIONS = /^\$\{?\w{0,40}(opts|options|flags)(\[@\])?\}?$/i;
const BLANK_FOR_OPTIONS = /^[[<{ ]+(options?|flags?)\W+$/i;
const HELD_OPTIONS = 'Options, to judge by the name. Which ones is only known when the line runs.';

function isOption(level: Level, { text, chars }: Word): boolean {
  const { notOptions, words, negates, plusUndoes } = level.grammar;
  if (text.length < 2 || notOptions?.test(text) || isComputed(chars[0])) return false;
  if (!text.startsWith('+')) return text.startsWith('-');
  return Boolean(words ? negates : plusUndoes) || optionNamed(level, text.slice(0, 2)) !== undefined;
}

function readAsOptions(level: Level, word: Word, queue: WordQueue): Argument[] | undefined {
  const { dashless, undashed, notOptions } = level.grammar;
  if (word.text === '--' && !notOptions?.test('--')) {
    return [{ type: 'token', word, kind: 'option', explanation: END_OF_OPTIONS, source: BASH }];
  }
  const dash = word.text === '-' ? optionNamed(level, '-') : undefined;
  if (dash) return [withValues(dash, word, undefined, queue)];
  if (HOLDS_OPTIONS.test(word.text) && isComputed(word.chars[0]) && !notOptions) {
    return [{ type: 'token', word, kind: 'option', explanation: HELD_OPTIONS }];
  }
  if (BLANK_FOR_OPTIONS.test(word.text) && word.chars[0]?.expansion?.kind === 'blank') {
    return [{ type: 'token', word, kind: 'option', explanation: 'Any options go here.', source: OUR_WORDS }];
  }
  if (undashed?.test(word.text)) return readLetters(level, word, queue, '');
  if (isOption(level, word)) return readOption(level, word, queue);
  if (!dashless || !/^[A-Za-z]/.test(word.text)) return undefined;
  if (dashless === 'anywhere') return readLetters(level, word, queue, '');
  return queue.at === 1 ? readLetters(level, word, queue, '-') : undefined;
}

/** An operand with its own role, and the words that belong to it. */
function withFollowers(word: Word, role: Role, followers: Role[], queue: WordQueue): Argument[] {
  const found: Argument[] = [{ type: 'operand', word, role }];
  for (const follower of followers) {
    const next = queue.words[queue.at];
    if (!next || follower.match?.test(next.text) === false) continue;
    found.push({ type: 'operand', word: next, role: { ...follower, otherwise: role.text }, kind: 'value' });
    queue.at++;
  }
  return found;
}

/** An operand that is known by its look and not by its place. `placed` others have come before it. */
function readFloating(
  { grammar }: Level,
  word: Word,
  queue: WordQueue,
  placed: number,
): Argument[] | undefined {
  const keyword = rowOf(grammar.keywords, word.text);
  if (keyword) {
    const [text, ...followers] = typeof keyword === 'string' ? [keyword] : keyword;
    return withFollowers(word, one(text), followers, queue);
  }
  const role = grammar.operands?.find(
    ({ match, after = 0, before = Infinity }) => placed >= after && placed < before && match?.test(word.text),
  );
  return role && withFollowers(word, role, role.followedBy ? [role.followedBy] : [], queue);
}

function readRest(first: Word, role: Role, queue: WordQueue): Argument {
  const rest: Word[] = [];
  for (
    let next = queue.words[queue.at];
    next && !role.until?.test(next.text);
    next = queue.words[++queue.at]
  ) {
    rest.push(next);
  }
  return role.runs === 'phrase'
    ? { type: 'operand', word: join(first, rest), role }
    : { type: 'command', words: [first, ...rest], role };
}

/** Sorts a command's words into options and operands, up to a subcommand if `startsSubcommand` sees one. */
export function scan(
  level: Level,
  words: readonly Word[],
  startsSubcommand: (word: Word) => boolean,
): Scanned {
  const { grammar, pages } = level;
  if (grammar.scan) return { found: grammar.scan(level, words), rest: [] };
  const optionsFirst = grammar.optionsFirst ?? pages[0]?.source.startsWith('help ');
  const places = grammar.operands?.filter(({ match }) => !match) ?? [];
  const queue: WordQueue = { words, at: 0 };
  const found: Argument[][] = [];
  let open = true;
  let afterDashes: Role | undefined;
  let placed = 0;
  for (let word = words[queue.at++]; word; word = words[queue.at++]) {
    // After an option that ends the options, a -- is still allowed: `kill -9 -- -1`.
    const dashes = word.text === '--' && found.at(-1)?.at(-1)?.type === 'option';
    const options: Argument[] | undefined = open || dashes ? readAsOptions(level, word, queue) : undefined;
    if (options) {
      found.push(options);
      if (word.text === '--') afterDashes = grammar.afterDashes;
      open = word.text !== '--' && !options.some((one) => one.type === 'option' && one.option.rule.last);
      continue;
    }
    if (placed === 0 && startsSubcommand(word))
      return { found: found.flat(), rest: words.slice(queue.at - 1) };
    const floating = readFloating(level, word, queue, placed);
    const place = floating ? undefined : places[placed++];
    found.push(
      floating ?? [place?.runs ? readRest(word, place, queue) : { type: 'operand', word, role: afterDashes }],
    );
    if (optionsFirst || place?.runs) open = false;
  }
  return { found: found.flat(), rest: [] };
}
