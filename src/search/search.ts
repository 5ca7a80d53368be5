import type { SearchIndex } from './build-index.ts';
import { DOCUMENT_KINDS, type DocumentKind } from './document.ts';
import { featuresOf } from './features.ts';
import { evaluate, type Inputs, type Network, sigmoid } from './network.ts';
import { parseQuery, type Query } from './query.ts';
import { retrieve, weighTerms } from './retrieve.ts';
import { idsOf } from './sparse-rows.ts';
import { createSpeller } from './spelling.ts';
import type { Weights } from './weights.ts';
import type { Lexicon } from './word-forms.ts';

export interface Candidate {
  /** The document's place in the list that was indexed. */
  row: number;
  kind: DocumentKind;
  features: Inputs;
  harmUnasked: boolean;
  /** The term of its command, if it has one. */
  name: number | undefined;
}

export interface Scored extends Candidate {
  score: number;
}

export interface Hit extends Scored {
  /** From 0 to 1: how likely it is to answer the question. */
  confidence: number;
}

export function lexiconOf(index: SearchIndex): Lexicon {
  return {
    index,
    ids: new Map(index.terms.map((term, id) => [term, id])),
    mend: createSpeller(index.spellings),
  };
}

export function candidatesFor(index: SearchIndex, query: Query, terms: Network): Candidate[] {
  const weights = weighTerms(query, terms);
  const found = retrieve(index, query, weights);
  const features = featuresOf(index, query, weights, found);
  return found.map(({ row }, at) => ({
    row,
    kind: DOCUMENT_KINDS[index.kinds[row] ?? 0] ?? 'page',
    features: features[at] ?? [],
    name: idsOf(index.names, row)[0],
    harmUnasked: index.harmful[row] === 1 && !query.asksToDestroy,
  }));
}

/** The best first. What destroys something never leads, unless the question asks for that. */
export function rank<Each extends Candidate>(
  candidates: Each[],
  { ranking }: Pick<Weights, 'ranking'>,
): (Each & Scored)[] {
  const ranked = candidates
    .map((candidate) => ({ ...candidate, score: evaluate(ranking, candidate.features) }))
    .sort((a, b) => b.score - a.score);
  const firstSafe = ranked.findIndex(({ harmUnasked }) => !harmUnasked);
  return firstSafe < 0 ? [] : [...ranked.splice(firstSafe, 1), ...ranked];
}

/** What the confidence rests on: the document's own features, and how far it stands above the others. */
export function confidenceInputs(
  { score, features, kind, row, name }: Scored,
  place: number,
  ranked: Scored[],
): Inputs {
  const mass = (some: Scored[]): number => some.reduce((total, other) => total + Math.exp(other.score), 0);
  // A score of 0 stands for "no document answers this".
  const all = 1 + mass(ranked);
  return [
    ...features,
    {
      first: Number(place === 0),
      score: score / 4,
      share: Math.exp(score) / all,
      logShare: (score - Math.log(all)) / 2,
      noneShare: 1 / all,
      outOfScopeShare:
        mass(ranked.filter((other) => other.kind === 'out-of-scope' && other.row !== row)) / all,
      // Rivals that use the same command are often right too.
      commandShare:
        mass(ranked.filter((other) => other.row === row || (name !== undefined && other.name === name))) /
        all,
      kindShare: mass(ranked.filter((other) => other.kind === kind)) / all,
    },
  ];
}

const MOST_HITS = 20;

export function search(text: string, lexicon: Lexicon, weights: Weights): { query: Query; hits: Hit[] } {
  const query = parseQuery(text, lexicon);
  const ranked = rank(candidatesFor(lexicon.index, query, weights.terms), weights);
  const hits = ranked.slice(0, MOST_HITS).map((each, place) => ({
    ...each,
    confidence: sigmoid(evaluate(weights.confidence, confidenceInputs(each, place, ranked))),
  }));
  return { query, hits };
}
