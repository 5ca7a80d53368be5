import { sum } from '../base/sum.ts';
import type { SearchIndex } from './build-index.ts';
import { directionsIn } from './direction.ts';
import type { Query } from './query.ts';
import { idsOf } from './sparse-rows.ts';
import { isVerb, verbAgreement } from './verbs.ts';

/** "From the command line" is weak support for a wording that speaks of a command or a line. */
const SETTING_SHARE = 0.4;

type Comparison = Record<string, number>;

/** Gives a function that measures how alike the query is to each whole wording of a document. */
export function wordingComparer(
  index: SearchIndex,
  query: Query,
  weights: number[],
): (row: number) => Comparison {
  const base = index.terms.length + 1;
  const total = weights.reduce((sum, weight) => sum + weight, 1e-6);
  const holders = new Map<number, [term: number, similarity: number][]>();
  for (const [at, { forms, clues }] of query.terms.entries())
    for (const [id, similarity] of forms)
      holders.set(id, [...(holders.get(id) ?? []), [at, similarity * (clues.setting ? SETTING_SHARE : 1)]]);
  const similarities = new Map(
    [...holders].map(([id, held]) => [id, Math.max(...held.map(([, similarity]) => similarity))]),
  );
  const heldBy = (id: number): number => similarities.get(id) ?? 0;
  // Noise is indexed first.
  const isTelling = (id: number): boolean => id >= index.vocabulary.noise.size;
  const weightOf = (id: number): number => (index.rarity[id] ?? 0) * (0.3 + (index.recurrence[id] ?? 0));
  const pairsOf = (ids: number[]): number[] => ids.slice(1).map((id, at) => (ids[at] ?? 0) * base + id);
  const sequence = query.sequence.map((id) => id ?? base - 1);
  const askedDirections = directionsIn(index, sequence);
  const askedPairs = new Set(pairsOf(sequence));
  const askedTellingPairs = new Set(pairsOf(sequence.filter(isTelling)));
  // A task starts with what is to be done.
  const verb = query.terms.find(({ clues }) => !clues.aside && !clues.unknown)?.forms;

  const verbs = query.terms.flatMap(({ id = -1, clues }) => (!clues.aside && isVerb(index, id) ? id : []));

  return (row) => {
    const [first = 0, end = 0] = index.firstWording.subarray(row, row + 2);
    const shares = new Map<number, number>();
    const [pairs, tellingPairs] = [new Set<number>(), new Set<number>()];
    const fits: { precision: number; recall: number; both: number; unasked: number }[] = [];
    let [sameVerb, direction] = [0, 0];
    for (let wording = first; wording < end; wording++) {
      const all = Array.from(idsOf(index.wordings, wording));
      const telling = all.filter(isTelling);
      const covered = weights.map(() => 0);
      let [held, whole] = [0, 1e-6];
      for (const id of new Set(telling)) {
        shares.set(id, (shares.get(id) ?? 0) + 1 / (end - first + 1));
        whole += weightOf(id);
        held += weightOf(id) * heldBy(id);
        for (const [at, similarity] of holders.get(id) ?? [])
          covered[at] = Math.max(covered[at] ?? 0, similarity);
      }
      const precision = held / whole;
      const recall =
        covered.reduce((sum, similarity, at) => sum + similarity * (weights[at] ?? 0), 0) / total;
      fits.push({ precision, recall, both: Math.sqrt(precision * recall), unasked: whole - held });
      for (const pair of pairsOf(all)) if (askedPairs.has(pair)) pairs.add(pair);
      for (const pair of pairsOf(telling)) if (askedTellingPairs.has(pair)) tellingPairs.add(pair);
      if (askedDirections.size > 0)
        for (const [id, way] of directionsIn(index, all)) direction += way * (askedDirections.get(id) ?? 0);
      sameVerb = Math.max(sameVerb, verb?.get(telling[0] ?? -1) ?? 0);
    }

    // What most of its wordings say is what the document is about. A question that lacks it asks for something else.
    let [core, coreHeld, coreMissing] = [1e-6, 0, 0];
    for (const [id, share] of shares) {
      const weight = share * share * (index.rarity[id] ?? 0);
      core += weight;
      coreHeld += weight * heldBy(id);
      coreMissing = Math.max(coreMissing, weight * (1 - heldBy(id)));
    }
    // A title's words that were not asked for mark a special case of the task.
    const titleTerms = [...new Set(idsOf(index.wordings, first))].filter(isTelling);
    const unasked = titleTerms.map(
      (id) => (1 - heldBy(id)) * Math.sqrt(shares.get(id) ?? 0) * (index.rarity[id] ?? 0),
    );
    const [title] = fits;
    const highestRecall = Math.max(0, ...fits.map(({ recall }) => recall));
    const titleVerb = idsOf(index.wordings, first).find(isTelling) ?? -1;
    const agreements = verbs.map((asked) => verbAgreement(index.verbs, asked, titleVerb) / 3);
    const [best, second = best] = fits.toSorted((a, b) => b.both - a.both);
    return {
      bestFit: best?.both ?? 0,
      bestPrecision: best?.precision ?? 0,
      bestRecall: best?.recall ?? 0,
      secondFit: second?.both ?? 0,
      meanFit: fits.reduce((sum, { both }) => sum + both, 0) / (fits.length || 1),
      highestPrecision: Math.max(0, ...fits.map(({ precision }) => precision)),
      titlePrecision: title?.precision ?? 0,
      titleRecall: title?.recall ?? 0,
      titleLength: Math.log(1 + titleTerms.length) / 2,
      titleUnasked: Math.log(1 + sum(unasked, (each) => each)) / 2,
      titleMostUnasked: Math.max(0, ...unasked) / 3,
      titleWordsUnasked: Math.log(1 + titleTerms.filter((id) => heldBy(id) < 0.3).length),
      leastUnasked: Math.log(
        1 +
          Math.min(
            9,
            ...fits
              .filter(({ recall }) => recall >= 0.8 * highestRecall)
              .map(({ unasked: weight }) => weight),
          ),
      ),
      highestRecall,
      coreHeld: coreHeld / core,
      coreMissing: coreMissing / 3,
      pairs: Math.log(1 + pairs.size) / 2,
      tellingPairs: Math.log(1 + tellingPairs.size),
      sameVerb,
      direction: Math.tanh(direction / 2),
      titleVerbHeld: heldBy(titleVerb),
      firstVerbAgrees: agreements[0] ?? 0,
      bestVerbAgrees: agreements.length > 0 ? Math.max(...agreements) : 0,
      hasVerb: Number(verbs.length > 0),
      wordings: Math.log(end - first) / 2,
    };
  };
}
