import type { Knowledge } from '../../src/answers/knowledge.ts';
import { STRENGTH } from '../../src/search/build-index.ts';
import { evaluate, type Network, sigmoid } from '../../src/search/network.ts';
import { parseQuery, type Query } from '../../src/search/query.ts';
import { matchTerm, termInputs } from '../../src/search/retrieve.ts';
import {
  type Candidate,
  candidatesFor,
  confidenceInputs,
  type Hit,
  rank,
  type Scored,
} from '../../src/search/search.ts';
import type { Weights } from '../../src/search/weights.ts';
import { fitNetwork, type Group } from './fit-network.ts';
import { isRight, type Labelled } from './labelled.ts';

const FOLDS = 4;
/** The confidence is also asked of the runners-up, to choose the guesses. */
const JUDGED_PLACES = 4;

type Judged = Candidate & { right: boolean };

interface Case {
  labelled: Labelled;
  query: Query;
  fold: number;
}

/** How a message fares with weights that were fitted without it. */
export interface Outcome {
  labelled: Labelled;
  ranked: (Judged & Hit)[];
}

const fitTerms = (groups: Group[]): Network =>
  fitNetwork(groups, { hiddenUnits: 0, epochs: 6, decay: 1e-4, leastUses: 6 });
const fitRanking = (lists: Judged[][]): Network =>
  fitNetwork(
    lists.map((list) => list.map(({ features, right }) => ({ inputs: features, right }))),
    { hiddenUnits: 8, epochs: 14, decay: 1.5e-3 },
  );
const fitConfidence = (rankings: (Judged & Scored)[][]): Network =>
  fitNetwork(
    rankings.flatMap((ranked) =>
      ranked
        .slice(0, JUDGED_PLACES)
        .map((each, place) => [{ inputs: confidenceInputs(each, place, ranked), right: each.right }]),
    ),
    { hiddenUnits: 4, epochs: 12, decay: 1e-3 },
  );

/** Each stage is fitted to what the stage before gives for messages that it has not seen. */
function crossFit<Item>(
  cases: Case[],
  items: Item[],
  fitTo: (items: Item[]) => Network,
): { whole: Network; without(at: number): Network } {
  const whole = fitTo(items);
  const networks = Array.from({ length: FOLDS }, (_, fold) =>
    fitTo(items.filter((_item, at) => cases[at]?.fold !== fold)),
  );
  return { whole, without: (at) => networks[cases[at]?.fold ?? 0] ?? whole };
}

/** `earlier` serves only to choose, among the right entries for a message, the one whose words are learnt from. */
export function fitWeights(
  messages: Labelled[],
  { lexicon, entries }: Knowledge,
  earlier: Weights,
): { weights: Weights; outcomes: Outcome[] } {
  const { index } = lexicon;
  const cases = messages.map((labelled, at) => ({
    labelled,
    query: parseQuery(labelled.text, lexicon),
    fold: at % FOLDS,
  }));
  const judged = ({ labelled, query }: Case, terms: Network): Judged[] =>
    candidatesFor(index, query, terms).map((candidate) => {
      const entry = entries[candidate.row];
      return { ...candidate, right: entry !== undefined && isRight(labelled, entry) };
    });

  const termGroups = cases.map((each): Group[] => {
    const best = rank(judged(each, earlier.terms), earlier).find(({ right }) => right);
    if (!best) return [];
    return each.query.terms.map((term) => [
      { inputs: termInputs(term), right: (matchTerm(index, term)[best.row] ?? 0) > STRENGTH.body + 0.1 },
    ]);
  });
  const terms = crossFit(cases, termGroups, (some) => fitTerms(some.flat()));
  const lists = cases.map((each, at) => judged(each, terms.without(at)));
  const ranking = crossFit(cases, lists, fitRanking);
  const rankings = lists.map((list, at) => rank(list, { ranking: ranking.without(at) }));
  const confidence = crossFit(cases, rankings, fitConfidence);

  const outcomes = cases.map(({ labelled }, at) => {
    const ranked = rankings[at] ?? [];
    const confidenceOf = (each: Scored, place: number): number =>
      sigmoid(evaluate(confidence.without(at), confidenceInputs(each, place, ranked)));
    return {
      labelled,
      ranked: ranked.map((each, place) => ({ ...each, confidence: confidenceOf(each, place) })),
    };
  });
  return {
    weights: { terms: terms.whole, ranking: ranking.whole, confidence: confidence.whole },
    outcomes,
  };
}
