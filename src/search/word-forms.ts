import type { SearchIndex } from './build-index.ts';
import { eachCell } from './sparse-rows.ts';
import { stem, type Token } from './tokens.ts';

const LONGEST_PHRASE = 3;
/** How well each of these stands for the word that was typed. */
export const SIMILARITY = { joined: 1, mended: 0.85, synonym: 0.55, borneOut: 0.95, valueKind: 0.6 };

export interface Lexicon {
  index: SearchIndex;
  ids: Map<string, number>;
  mend(word: string): string | undefined;
}

/** A rare word that is two common ones written together, such as "cronjob", is read as those two. */
export function splitCompound(token: Token, { index, ids }: Lexicon): Token[] {
  const usesOf = (term: string): number =>
    index.vocabulary.noise.has(term) ? 0 : (index.uses[ids.get(term) ?? -1] ?? 0);
  const { text, term, at } = token;
  if (
    text.length > 20 ||
    index.vocabulary.noise.has(term) ||
    usesOf(term) > 2 ||
    (index.commandness[ids.get(term) ?? -1] ?? 0) > 0
  )
    return [token];
  for (let cut = 3; cut <= text.length - 3; cut++) {
    const parts = [text.slice(0, cut), text.slice(cut)].map((part, place) => ({
      text: part,
      term: stem(part.toLowerCase()),
      at: at + place * cut,
    }));
    if (parts.every((part) => usesOf(part.term) >= 8)) return parts;
  }
  return [token];
}

/** For each token, the terms that stand for it or for a phrase that it is in. */
export function formsOf(
  tokens: Token[],
  { index, ids, mend }: Lexicon,
): { id?: number; forms: Map<number, number> }[] {
  const read = tokens.map(({ text, term }) => {
    const isKnown =
      (index.uses[ids.get(term) ?? -1] ?? 0) > 0 ||
      index.vocabulary.noise.has(term) ||
      index.vocabulary.synonyms.has(term);
    const mended = isKnown || (ids.has(term) && text.length < 7) ? undefined : mend(text.toLowerCase());
    return { typed: term, term: mended ? stem(mended) : term, forms: new Map<number, number>() };
  });
  for (const [at, { typed, term, forms }] of read.entries()) {
    const add = (id: number | undefined, similarity: number, to = forms): void => {
      if (id !== undefined && similarity > (to.get(id) ?? 0)) to.set(id, similarity);
    };
    add(ids.get(typed), 1);
    add(ids.get(term), SIMILARITY.mended);
    eachCell(index.related, ids.get(term) ?? index.terms.length, add);
    const learntForms = new Map(forms);
    for (let end = at + 1; end <= Math.min(read.length, at + LONGEST_PHRASE); end++) {
      const phrase = read.slice(at, end);
      const synonyms = index.vocabulary.synonyms.get(phrase.map((each) => each.term).join(' ')) ?? [];
      // "user name" is "username", and "un zip" is "unzip".
      const joined =
        end === at + 2
          ? stem(
              tokens
                .slice(at, end)
                .map(({ text }) => text.toLowerCase())
                .join(''),
            )
          : '';
      for (const each of phrase) {
        for (const synonym of synonyms) {
          const id = ids.get(synonym) ?? -1;
          // Where the wordings bear the synonym out, it is as good as the word itself.
          const learnt = phrase.length === 1 ? (learntForms.get(id) ?? 0) : 0;
          add(ids.get(synonym), Math.min(SIMILARITY.borneOut, SIMILARITY.synonym + learnt), each.forms);
        }
        if (joined.length > 4) add(ids.get(joined), SIMILARITY.joined, each.forms);
      }
    }
  }
  return read.map(({ term, forms }) => ({ id: ids.get(term), forms }));
}
