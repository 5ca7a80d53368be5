import { one, type Role, rowOf } from '../grammar/grammar.ts';
import { isComputed, type Word } from '../word.ts';
import type { Argument } from './argument.ts';
import { type Level, optionNamed } from './level.ts';
import { type Queue, readLetters, readOption, withValues } from './options.ts';

export interface Scanned {
  found: Argument[];
  /** The words from a subcommand on. */
  rest: readonly Word[];
}

function isOption(level: Level, { text, chars }: Word): boolean {
  if (text.length < 2 || level.grammar.notOptions?.test(text) || isComputed(chars[0])) return false;
  if (!text.startsWith('+')) return text.startsWith('-');
  return level.grammar.words
    ? level.grammar.negates === true
    : optionNamed(level, text.slice(0, 2)) !== undefined;
}

function readDashless(level: Level, word: Word, queue: Queue): Argument[] | undefined {
  const { dashless } = level.grammar;
  if (!dashless || !/^[A-Za-z]/.test(word.text)) return undefined;
  if (dashless === 'anywhere') return readLetters(level, word, queue, '', 0);
  return queue.at === 1 ? readLetters(level, word, queue, '-', 0) : undefined;
}

function readKeyword(level: Level, word: Word, queue: Queue): Argument[] | undefined {
  const row = rowOf(level.grammar.keywords, word.text);
  if (!row) return undefined;
  const [text, ...roles] = typeof row === 'string' ? [row] : row;
  const found: Argument[] = [{ type: 'operand', word, role: one(text) }];
  for (const role of roles) {
    const next = queue.words[queue.at];
    if (!next || role.match?.test(next.text) === false) continue;
    found.push({ type: 'operand', word: next, role, kind: 'value' });
    queue.at++;
  }
  return found;
}

/** The role of a command that starts at this operand, with `before` operands of fixed place before it. */
function commandRole({ grammar }: Level, before: number): Role | undefined {
  const role = grammar.operands?.filter(({ match }) => !match)[before];
  return role?.runs ? role : undefined;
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
  const queue: Queue = { words, at: 0 };
  const found: Argument[] = [];
  let options: 'open' | 'ended' | 'dashes' = 'open';
  let operands = 0;
  for (let word = words[queue.at++]; word; word = words[queue.at++]) {
    if (options === 'open' && word.text === '--' && !grammar.notOptions?.test('--')) {
      options = 'dashes';
      const explanation =
        'Ends the options: no word after it is taken for one, even if it starts with a dash.';
      found.push({ type: 'token', word, kind: 'option', explanation, source: 'getopt(3)' });
      continue;
    }
    const dash = options === 'open' && word.text === '-' ? optionNamed(level, '-') : undefined;
    let read: Argument[] | undefined = dash && [withValues(dash, word, undefined, queue)];
    if (options === 'open')
      read ??= isOption(level, word) ? readOption(level, word, queue) : readDashless(level, word, queue);
    if (!read && operands === 0 && startsSubcommand(word)) return { found, rest: words.slice(queue.at - 1) };
    read ??= readKeyword(level, word, queue);
    if (read) {
      for (const argument of read) found.push(argument);
      continue;
    }
    const { text } = word;
    const floating = grammar.operands?.find(({ match }) => match?.test(text));
    const role = floating ? undefined : commandRole(level, operands++);
    if (role)
      return { found: [...found, { type: 'command', words: words.slice(queue.at - 1), role }], rest: [] };
    found.push({ type: 'operand', word, role: (options === 'dashes' && grammar.afterDashes) || floating });
    if (optionsFirst && options === 'open') options = 'ended';
  }
  return { found, rest: [] };
}
