import { ASKING, formOf, type QuestionForm, SETTING } from './question-form.ts';
import { stem, type Token, tokensOf } from './tokens.ts';
import { findValues, type OwnValue } from './values.ts';
import { formsOf, type Lexicon, SIMILARITY, splitCompound } from './word-forms.ts';

const MOST_TOKENS = 120;
const LONG_MESSAGE = 14;
const MOST_TERMS = 32;
const UNKNOWN_RARITY = 6;
/** A value stands for the word that a wording would have in its place. */
const KIND_WORDS: Partial<Record<string, string>> = {
  dir: 'directory',
  ext: 'extension',
  device: 'disk',
  mode: 'permission',
};

/** One thing that the question speaks of. */
export interface QueryTerm {
  term: string;
  /** Its own number in the index, or that of the word that it is a slip for. */
  id: number | undefined;
  /** The terms that can stand for it, itself among them, with their similarity. */
  forms: Map<number, number>;
  rarity: number;
  /** Where it stands and what it is, from which `weighTerms` tells the question from the chatter. */
  clues: Record<Clue, number>;
}

type Clue =
  | 'asking'
  | 'aside'
  | 'distance'
  | 'questionMark'
  | 'first'
  | 'last'
  | 'setting'
  | 'value'
  | 'negated'
  | 'repeated'
  | 'length'
  | 'recurrence'
  | 'uses'
  | 'command'
  | 'foreign'
  | 'unknown'
  | 'sign';

export interface Query {
  terms: QueryTerm[];
  /** Every term in order, noise included. */
  sequence: (number | undefined)[];
  form: QuestionForm;
  values: OwnValue[];
  asksToDestroy: boolean;
}

/** Where each token stands: in a sentence that asks, how long after the asking began, and before a question mark. */
function placesOf(
  text: string,
  tokens: Token[],
): Pick<QueryTerm['clues'], 'asking' | 'aside' | 'distance' | 'questionMark'>[] {
  const cues = [...text.matchAll(ASKING)].map(({ index }) => index);
  const ends = [...text.matchAll(/[.?!]+(?=\s|$)|\n/g)];
  let since = 0;
  return tokens.map(({ at }, position) => {
    const start = ends.findLast(({ index }) => index < at)?.index ?? -1;
    const cue = cues.findLast((index) => index <= at && index > start);
    const opens = cue === at || (tokens[position - 1]?.at ?? -1) <= start;
    since = opens ? 0 : since + 1;
    return {
      asking: Number(cue !== undefined),
      aside: Number(cue === undefined && cues.length > 0),
      distance: Math.log(1 + since / 4),
      questionMark: Number(ends.find(({ index }) => index >= at)?.[0].includes('?') ?? false),
    };
  });
}

export function parseQuery(text: string, lexicon: Lexicon): Query {
  const { index, ids } = lexicon;
  const { noise, destructive } = index.vocabulary;
  const all = tokensOf(text).flatMap((token) => splitCompound(token, lexicon));
  // In a long message, the question is at the start or at the end.
  const tokens =
    all.length > MOST_TOKENS ? [...all.slice(0, MOST_TOKENS / 2), ...all.slice(-MOST_TOKENS / 2)] : all;
  const values = findValues(text, (word) => {
    const [term, id = -1] = [stem(word.toLowerCase()), ids.get(stem(word.toLowerCase()))];
    return (
      noise.has(term) ||
      index.vocabulary.synonyms.has(term) ||
      ((index.uses[id] ?? 0) > 0 && (index.commandness[id] ?? 0) < 0.5)
    );
  });
  const [read, places] = [formsOf(tokens, lexicon), placesOf(text, tokens)];

  const settings = [...text.matchAll(SETTING)];

  const terms = new Map<string, QueryTerm>();
  let asksToDestroy = false;
  for (const [position, { text: typed, term: typedTerm, at }] of tokens.entries()) {
    const [{ id, forms } = { forms: new Map<number, number>() }, place] = [read[position], places[position]];
    const term = index.terms[id ?? -1] ?? typedTerm;
    const negated = tokens
      .slice(Math.max(0, position - 2), position)
      .some((each) => /^(?:not|without)$/.test(each.term));
    const phrase = `${term} ${tokens[position + 1]?.term}`;
    asksToDestroy ||=
      (destructive.has(term) || destructive.has(phrase)) && tokens[position - 1]?.term !== 'without';
    if (noise.has(term) || !place) continue;
    const value = values.find((each) => at >= each.at && at < each.at + each.text.length);
    const [kind = ''] = value?.kinds ?? [];
    const kindId = ids.get(stem(KIND_WORDS[kind] ?? kind));
    if (kindId !== undefined && !forms.has(kindId)) forms.set(kindId, SIMILARITY.valueKind);
    const earlier = terms.get(term);
    if (earlier) {
      earlier.clues = { ...earlier.clues, ...(place.asking > earlier.clues.asking && place), repeated: 1 };
      continue;
    }
    const uses = index.uses[id ?? -1] ?? 0;
    terms.set(term, {
      term,
      id,
      forms,
      rarity: Math.min(UNKNOWN_RARITY, index.rarity[id ?? -1] ?? UNKNOWN_RARITY),
      clues: {
        ...place,
        value: Number(value !== undefined),
        first: Number(tokens.length > LONG_MESSAGE && position < tokens.length / 3),
        last: Number(tokens.length > LONG_MESSAGE && position > (2 * tokens.length) / 3),
        setting: Number(settings.some(({ 0: words, index: from }) => at >= from && at < from + words.length)),
        negated: Number(negated),
        repeated: 0,
        length: Math.log(tokens.length / 10),
        recurrence: 3 * (index.recurrence[id ?? -1] ?? 0),
        uses: Math.log(1 + uses) / 3,
        command: index.commandness[id ?? -1] ?? 0,
        foreign: value ? 0 : (index.foreignness[id ?? -1] ?? 0),
        unknown: Number(uses === 0),
        sign: Number(/^\W|[<>]/.test(typed)),
      },
    });
  }
  const chosen = [...terms.values()].sort((a, b) => a.clues.aside - b.clues.aside).slice(0, MOST_TERMS);
  return { terms: chosen, sequence: read.map(({ id }) => id), form: formOf(text), values, asksToDestroy };
}
