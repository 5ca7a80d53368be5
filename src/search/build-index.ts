import { sum } from '../base/sum.ts';
import { VALUE_KINDS } from '../cards/card.ts';
import { DOCUMENT_KINDS, type SearchDocument } from './document.ts';
import { FORM_NAMES, formOf } from './question-form.ts';
import { findRelatedTerms } from './related-terms.ts';
import { type Cell, packRows, type SparseRows } from './sparse-rows.ts';
import { termsOf, tokensOf } from './tokens.ts';
import { countVerbs, type Verbs } from './verbs.ts';
import type { Vocabulary } from './vocabulary.ts';

/** How strongly a document is about a term, by where the term stands. */
export const STRENGTH = { oneWording: 0.6, name: 0.8, code: 0.55, body: 0.35 };

/** An inverted index that also keeps each wording whole, as the ranking compares a question with each. */
export interface SearchIndex {
  vocabulary: Vocabulary;
  terms: string[];
  /** By term: how rare it is among the documents. */
  rarity: Float32Array;
  /** By term: the number of documents that have it in a wording, manual pages apart. */
  uses: Uint16Array;
  /** By term: how often the other wordings of a document have it too, when one has. */
  recurrence: Float32Array;
  /** By term: the share of its uses in which it is the name of the document's command. */
  commandness: Float32Array;
  /** By term: the share of its uses that are in subjects that we do not cover. It is near 1 for "iphone". */
  foreignness: Float32Array;
  /** The words of the wordings as they are spelt, the commonest first. */
  spellings: string;
  /** By term: documents, with their strength. */
  postings: SparseRows;
  /** By term: terms that can stand for it, with their similarity. */
  related: SparseRows;
  /** By wording: its terms in order, noise included. */
  wordings: SparseRows;
  /** By document: its first wording. */
  firstWording: Uint32Array;
  /** By document: the terms of its names. */
  names: SparseRows;
  verbs: Verbs;
  kinds: Uint8Array;
  fame: Float32Array;
  position: Uint8Array;
  harmful: Uint8Array;
  /** By document, and then by form of question: the share of its wordings that are put in that form. */
  forms: Float32Array;
  /** By document: a bit for each of `VALUE_KINDS` that it takes. */
  takes: Uint32Array;
}

export const bitsOf = (kinds: readonly string[]): number =>
  VALUE_KINDS.reduce((bits, kind, at) => (kinds.includes(kind) ? bits | (1 << at) : bits), 0);

interface TermCounts {
  postings: Cell[];
  uses: number;
  named: number;
  outOfScope: number;
  recurrence: number;
  paraphrased: number;
}

/** Yields after each document, so that the caller can let other work in. */
export function* buildIndex(
  documents: SearchDocument[],
  vocabulary: Vocabulary,
): Generator<void, SearchIndex> {
  const ids = new Map<string, number>();
  const counts: TermCounts[] = [];
  const idOf = (term: string): number => {
    if (!ids.has(term))
      ids.set(
        term,
        counts.push({ postings: [], uses: 0, named: 0, outOfScope: 0, recurrence: 0, paraphrased: 0 }) - 1,
      );
    return ids.get(term) ?? 0;
  };
  const noise = new Set([...vocabulary.noise].map(idOf));
  const telling = (text = ''): number[] =>
    termsOf(text)
      .map(idOf)
      .filter((id) => !noise.has(id));

  const spellings = new Map<string, number>();
  const wordings: number[][][] = [];
  const names: number[][] = [];
  const forms: number[] = [];
  for (const [row, document] of documents.entries()) {
    const tokens = document.wordings.map(tokensOf);
    const own = tokens.map((each) => each.map(({ term }) => idOf(term)));
    const named = [...new Set(telling(document.names?.join(' ')))];
    const strengths = new Map<number, number>();
    for (const id of telling(document.body)) strengths.set(id, STRENGTH.body);
    for (const id of telling(document.code)) strengths.set(id, STRENGTH.code);
    for (const id of named) strengths.set(id, STRENGTH.name);
    for (const id of new Set(own.flat())) {
      const [term, share] = [counts[id], own.filter((each) => each.includes(id)).length];
      if (!term || noise.has(id)) continue;
      const strength = STRENGTH.oneWording + (1 - STRENGTH.oneWording) * Math.sqrt(share / (own.length + 1));
      strengths.set(id, Math.max(strength, strengths.get(id) ?? 0));
      if (document.kind === 'page') continue;
      term.uses++;
      term.outOfScope += Number(document.kind === 'out-of-scope');
      term.named += Number(named.includes(id));
      term.paraphrased += Number(own.length > 1);
      term.recurrence += (share - 1) / Math.max(1, own.length - 1);
    }
    for (const [id, strength] of strengths) counts[id]?.postings.push([row, strength]);
    if (document.kind !== 'page')
      for (const { text } of tokens.flat())
        if (/^[a-z]{3,}$/.test(text)) spellings.set(text, (spellings.get(text) ?? 0) + 1);
    const ownForms = document.wordings.map(formOf);
    forms.push(...FORM_NAMES.map((name) => sum(ownForms, (form) => form[name]) / ownForms.length));
    wordings.push(own);
    names.push(named);
    yield;
  }

  const paraphrases = wordings.map((own) => own.map((terms) => terms.filter((id) => !noise.has(id))));
  const related = yield* findRelatedTerms(paraphrases, counts.length);
  const cells = (row: number[]): Cell[] => row.map((id) => [id, Number(!noise.has(id))]);
  const firstWording = new Uint32Array(documents.length + 1);
  for (const [row, own] of wordings.entries()) firstWording[row + 1] = (firstWording[row] ?? 0) + own.length;
  // A word in the body of a document makes it less of a common word than one in its wordings.
  const frequency = ({ uses, postings }: TermCounts): number => uses + 0.2 * (postings.length - uses);
  return {
    vocabulary,
    terms: [...ids.keys()],
    rarity: Float32Array.from(counts, (term) => Math.log((documents.length + 9) / (frequency(term) + 4))),
    uses: Uint16Array.from(counts, ({ uses }) => uses),
    recurrence: Float32Array.from(counts, (term) => (term.recurrence + 0.15) / (term.paraphrased + 1)),
    commandness: Float32Array.from(counts, ({ named, uses }) => named / (uses + 1)),
    foreignness: Float32Array.from(counts, ({ outOfScope, uses }) => outOfScope / (uses || 1)),
    spellings: [...spellings]
      .sort((a, b) => b[1] - a[1])
      .map(([word]) => word)
      .join(' '),
    postings: packRows(counts.map(({ postings }) => postings)),
    related: packRows(related),
    wordings: packRows(wordings.flat().map(cells)),
    firstWording,
    names: packRows(names.map(cells)),
    verbs: countVerbs(
      paraphrases.flatMap((own, row) =>
        documents[row]?.kind === 'task' ? [own.flatMap((terms) => terms.slice(0, 1))] : [],
      ),
    ),
    kinds: Uint8Array.from(documents, ({ kind }) => DOCUMENT_KINDS.indexOf(kind)),
    fame: Float32Array.from(documents, ({ fame = 0 }) => fame),
    position: Uint8Array.from(documents, ({ position = 0 }) => position),
    forms: Float32Array.from(forms),
    harmful: Uint8Array.from(documents, ({ harmful }) => Number(harmful === true)),
    takes: Uint32Array.from(documents, ({ takes = [] }) => bitsOf(takes)),
  };
}
