import { list, quote, shorten } from '../../base/wording.ts';
import { decode } from '../details.ts';
import type { Word } from '../model.ts';
import type { Language } from '../values/languages.ts';
import { table } from '../values/wording.ts';
import { hasGlob } from '../warnings/calls.ts';
import { isComputed } from '../word.ts';

const PLACES = table({
  '.': 'the current directory',
  './': 'the current directory',
  '..': 'the parent directory',
  '../': 'the parent directory',
});
export const FILES_ONLY = ' (but no directories)';
const MOST_NAMED = 4;

export const isPlain = ({ chars }: Word): boolean => !chars.some(isComputed);

export const isItem = ({ chars }: Word): boolean =>
  chars.length > 0 && chars.every(({ expansion }) => expansion?.kind === 'placeholder');

/** A word that names a file. */
export function pathNoun(word: Word): string {
  const { text, chars } = word;
  if (chars[0]?.expansion?.kind === 'tilde' && /^~\/?$/.test(text)) return 'your home directory';
  if (hasGlob(word))
    return /^(\.\/)?\*$/.test(text)
      ? 'everything in the current directory that is not hidden'
      : `the files matching ${shorten(text)}`;
  return PLACES.get(text) ?? (/\s|^$/.test(text) && isPlain(word) ? quote(text) : shorten(text));
}

/** A word that is text. */
export function textNoun(word: Word): string {
  const [first] = word.chars;
  const whole = isComputed(first) && first?.expansion === word.chars.at(-1)?.expansion;
  if (!whole) return quote(word.text);
  if (isItem(word) || first?.expansion?.kind === 'blank') return shorten(word.text);
  return `${first?.expansion?.kind === 'command' ? 'the output' : 'the value'} of ${shorten(word.text)}`;
}

export function few(items: string[], conjunction = 'and'): string {
  const shown =
    items.length > MOST_NAMED + 1
      ? [...items.slice(0, MOST_NAMED), `${items.length - MOST_NAMED} more`]
      : items;
  return list(shown, conjunction);
}

/** A sentence as a part of another. */
export function asPhrase(sentence: string): string {
  return sentence.replace(/\.$/, '').replace(/^[A-Z](?![a-z]*[A-Z])/, (letter) => letter.toLowerCase());
}

/** What a value means in one of the small languages, unless any piece of it is in doubt. */
export function meaning(language: Language, word: Word | undefined): string | undefined {
  const decoded = word && decode(language, word);
  return decoded?.pieces.every(({ known }) => known) ? asPhrase(decoded.summary) : undefined;
}

/** A clause with words such as ", as root" after it, which must not seem to hold for its last step alone. */
export function qualified(clause: string, how: string): string {
  if (clause.endsWith(how.replace(/^,/, ''))) return clause;
  return clause + (/[,;] then |; if /.test(clause) ? how.replace(/^, (?=as |in )/, ', all of it ') : how);
}
