import { sum } from '../base/sum.ts';
import { bitsOf, type SearchIndex } from './build-index.ts';
import { wordingComparer } from './compare-wordings.ts';
import { DOCUMENT_KINDS } from './document.ts';
import type { Inputs } from './network.ts';
import type { Query } from './query.ts';
import { FORM_NAMES } from './question-form.ts';
import type { Retrieved } from './retrieve.ts';
import { idsOf } from './sparse-rows.ts';
import { isVerb } from './verbs.ts';

const LEADERS = 8;

const FORM_FEATURES = FORM_NAMES.map((name) => ({
  name,
  both: `both ${name}`,
  asked: `only asked ${name}`,
  own: `only own ${name}`,
}));

/** For each form of question: whether the query has it, the document's wordings have it, or both do. */
function compareForms({ forms }: SearchIndex, { form }: Query, row: number): Record<string, number> {
  const features: Record<string, number> = {};
  for (const [at, { name, both, asked, own }] of FORM_FEATURES.entries()) {
    const share = forms[row * FORM_NAMES.length + at] ?? 0;
    features[both] = form[name] * share;
    features[asked] = form[name] * Number(share === 0);
    features[own] = (1 - form[name]) * share;
  }
  return features;
}

/** What the ranking is told about each retrieved document. */
export function featuresOf(
  index: SearchIndex,
  query: Query,
  weights: number[],
  found: Retrieved[],
): Inputs[] {
  const terms = query.terms.map(({ id, clues, rarity }, at) => ({
    id,
    clues,
    rarity,
    at,
    weight: weights[at] ?? 0,
  }));
  const total = sum(terms, ({ weight }) => weight) + 1e-6;
  const highest = Math.max(...found.map(({ score }) => score));
  const compare = wordingComparer(index, query, weights);
  const given = bitsOf(query.values.flatMap(({ kinds }) => kinds.slice(0, 1)));
  const asked = terms.filter(({ clues }) => !clues.aside && !clues.value && !clues.setting);
  const ofQuery = {
    bias: 1,
    outOfScopeCoverage: Math.max(
      0,
      ...found.map(({ row, score }) =>
        DOCUMENT_KINDS[index.kinds[row] ?? 0] === 'out-of-scope' ? score / total : 0,
      ),
    ),
    foreignShare: sum(asked, ({ id }) => Number(id === undefined)) / (asked.length + 1),
    length: Math.log(1 + query.sequence.length) / 3,
    hasValue: Number(query.values.length > 0),
    namesCommand: Math.max(0, ...terms.map(({ clues }) => clues.command)),
    size: Math.log(1 + total) / 3,
    unknownShare: sum(asked, ({ clues }) => clues.unknown) / (asked.length + 1),
    tradeShare: sum(asked, ({ clues }) => clues.recurrence) / (asked.length + 1),
  };

  const verb = asked.find(({ id = -1 }) => isVerb(index, id));
  const { otherSystems } = index.vocabulary;
  const namesOtherSystem = query.terms.some(({ term }) => otherSystems.has(term));
  const forms = FORM_NAMES.filter((name) => query.form[name]);
  const ofKind = DOCUMENT_KINDS.map((kind) =>
    Object.fromEntries([[kind, 1], ...forms.map((name) => [`${kind} ${name}`, 1])]),
  );

  // A word that few of the candidates have is what decides between them.
  const leaders = found.toSorted((a, b) => b.score - a.score).slice(0, LEADERS);
  const amongLeaders = terms.map(
    ({ at }) => sum(leaders, ({ matches }) => matches[at] ?? 0) / leaders.length,
  );
  const bestHeld = terms.map(({ at }) => Math.max(...leaders.map(({ matches }) => matches[at] ?? 0)));

  return found.map(({ row, score, matches }) => {
    const names = idsOf(index.names, row);
    const held = (at: number): number => matches[at] ?? 0;
    const lacking = (at: number): number => Math.max(0, 1 - held(at) / 0.7);
    const most = (measure: (term: (typeof terms)[number]) => number): number =>
      terms.reduce((best, term) => Math.max(best, measure(term)), 0);
    const takes = index.takes[row] ?? 0;
    const own = {
      coverage: score / total,
      mass: Math.log(1 + score) / 2,
      ofHighest: score / highest,
      firmlyHeld: sum(terms, ({ weight, at }) => (held(at) > 0.7 ? weight : 0)) / total,
      termsHeld: Math.log(1 + sum(terms, ({ at }) => Number(held(at) > 0.5))) / 2,
      askedHeld: sum(asked, ({ rarity, at }) => rarity * held(at)) / (sum(asked, ({ rarity }) => rarity) + 1),
      deciding: sum(terms, ({ weight, at }) => weight * held(at) * (1 - (amongLeaders[at] ?? 0))) / total,
      heldByRival: most(({ weight, at }) => weight * Math.max(0, (bestHeld[at] ?? 0) - held(at))) / 3,
      lacksTopic:
        most(
          ({ clues, rarity, at }) =>
            clues.recurrence * rarity * lacking(at) * (1 - clues.aside) * (1 - clues.setting),
        ) / 6,
      worstLack: most(({ weight, at }) => weight * lacking(at)) / 4,
      allLack: Math.log(1 + sum(terms, ({ weight, at }) => weight * lacking(at))) / 2,
      namesIt: most(({ id, clues }) => (id !== undefined && names.includes(id) ? clues.command : 0)),
      namesAnother: most(({ clues, at }) => clues.command * lacking(at)),
      lacksVerb: verb ? lacking(verb.at) : 0,
      valueHeld: sum(terms, ({ clues, weight, at }) => clues.value * weight * held(at)) / total,
      lacksSign: most(({ clues, at }) => clues.sign * lacking(at)),
      foreignHeld: most(({ clues, at }) => clues.foreign * held(at)),
      foreignLacked: most(({ clues, at }) => clues.foreign * lacking(at) * (1 - clues.aside / 2)),
      foreignLack:
        Math.log(1 + sum(asked, ({ clues, at }) => clues.unknown * lacking(at))) / Math.log(2 + asked.length),
      otherSystem: Number(!namesOtherSystem && names.some((id) => otherSystems.has(index.terms[id] ?? ''))),
      fame: index.fame[row] ?? 0,
      early: 1 / (1 + (index.position[row] ?? 0) / 2),
      harmful: index.harmful[row] ?? 0,
      harmUnasked: query.asksToDestroy ? 0 : (index.harmful[row] ?? 0),
      takesValue: Number((takes & given) !== 0),
    };
    return [ofQuery, ofKind[index.kinds[row] ?? 0] ?? {}, compare(row), compareForms(index, query, row), own];
  });
}
