import { quote } from '../base/wording.ts';
import { add, type Draft, type Meaning } from './draft.ts';
import type { Char, Word } from './model.ts';
import { maskExpansion } from './values/expansion-mask.ts';
import { decodeValue, type Language } from './values/languages.ts';
import type { Decoded } from './values/pieces.ts';
import { isComputed, spanOf } from './word.ts';

/** The word's text, with what the shell fills in made inert. */
export function maskedText({ text, chars }: Word): string {
  const isInert = (char: Char): boolean => isComputed(char) || char.expansion?.kind === 'brace';
  if (!chars.some(isInert)) return text;
  return chars.map((char, at) => (isInert(char) ? maskExpansion(text.charAt(at)) : text.charAt(at))).join('');
}

export function decode(language: Language | undefined, word: Word): Decoded | undefined {
  return language && decodeValue(language, maskedText(word));
}

export function addPieces(draft: Draft, word: Word, { pieces, source }: Decoded): void {
  for (const { start, end, explanation, known } of pieces) {
    const obvious = explanation === `The text ${quote(word.text.slice(start, end))}.` || undefined;
    add(draft, spanOf(word, start, end), {
      kind: 'detail',
      explanation,
      source: known ? source : undefined,
      obvious,
    });
  }
}

/** Adds a word as one part, with what it says in `language` after its role and the pieces under it. */
export function addDecoded(draft: Draft, word: Word, meaning: Meaning, language: Language | undefined): void {
  const decoded = decode(language, word);
  add(draft, word, { ...meaning, explanation: `${meaning.explanation} ${decoded?.summary ?? ''}`.trim() });
  if (decoded) addPieces(draft, word, decoded);
}
