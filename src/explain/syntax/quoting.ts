import { list } from '../../base/wording.ts';
import type { Word } from '../model.ts';

/** What the shell would have made of the quoted characters of a word. */
function dangers({ text, chars }: Word): string[] {
  const kept = chars.map((char, at) => (char.quoted && !char.expansion ? text.charAt(at) : '')).join('');
  const special = [...new Set(kept.match(/[*?|&;<>()`\\]|\[(?=[^\]]{0,80}\])|\$(?=[\w{(@#?!*$-])/g))].slice(
    0,
    4,
  );
  return [
    ...(/\s/.test(kept) ? ['the white space'] : []),
    ...(text.startsWith('#') ? ['#'] : []),
    ...special,
  ];
}

/** Why a word is quoted, or undefined where the quotes change nothing. */
export function describeQuotes(mark: string, word: Word): string | undefined {
  const kept = list(dangers(word));
  if (mark === '$')
    return "In $'…' quotes, the shell turns escapes such as \\n and \\t into the characters they stand for.";
  if (mark === '\\') return kept ? `The backslash keeps the shell from acting on ${kept}.` : undefined;
  if (
    mark === '"' &&
    word.chars.some(({ expansion }) => expansion?.quoted && expansion.kind !== 'placeholder')
  ) {
    return 'Double quotes: the shell fills in what is inside, but does not split the result at spaces.';
  }
  if (kept === 'the white space') return 'The quotes make this one word, spaces and all.';
  return kept ? `The quotes keep the shell from acting on ${kept}.` : undefined;
}
