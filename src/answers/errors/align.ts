import { placeholdersIn, shapeOf } from './placeholders.ts';
import type { Template } from './template.ts';
import type { ScannedText } from './template-index.ts';
import { type Word, weightOf } from './words.ts';

// These bound the work for one template, however long the text is.
const ANCHOR_WORDS = 3;
const PLACES_PER_ANCHOR = 3;
const REACH = 60;
const LONGEST_GAP = 40;
const MOST_SKIPPED = 6;

const EXTRA_WORD_COST = 0.6;
const SKIP_COST = 0.3;
/** Of two equal readings, the tighter one wins. */
const DISTANCE_COST = 0.005;

/** The template's word number `index`, found as the text's word number `at`. */
export interface Pair {
  index: number;
  at: number;
  word: Word;
  /** Of the best chain of pairs that ends here. */
  score: number;
  previous?: Pair;
}

/** The places where the template's words stand near its rarest ones, in the order of the text. */
function pairsOf(template: Template, { words, positions }: ScannedText): Pair[] {
  const places = template.words.map((word) => positions.get(word) ?? []);
  const anchors = places
    .filter(({ length }) => length > 0)
    .sort((a, b) => a.length - b.length)
    .slice(0, ANCHOR_WORDS)
    .flatMap((all) => [...all.slice(0, PLACES_PER_ANCHOR - 1), all.at(-1) ?? 0]);
  const pairs: Pair[] = [];
  for (const [index, all] of places.entries()) {
    const score = weightOf(template.words[index] ?? '');
    for (const at of all)
      if (anchors.some((anchor) => Math.abs(anchor - at) <= REACH))
        pairs.push({ index, at, word: words[at] as Word, score });
  }
  return pairs.sort((a, b) => a.at - b.at);
}

/** How many pieces of text the placeholders before each word can take, as a running total. */
function roomOf({ gaps }: Template): number[] {
  let room = 0;
  return gaps.map((gap) => {
    if (gap.includes('{'))
      for (const name of placeholdersIn(gap)) room += shapeOf(name) === 'text' ? LONGEST_GAP : 1;
    return room;
  });
}

function costOf(from: Pair, to: Pair, room: number[]): number {
  const between = to.at - from.at - 1;
  const allowed = (room[to.index] ?? 0) - (room[from.index] ?? 0);
  const extra = allowed > 0 ? Math.min(between, to.word.chunk - from.word.chunk - 1) - allowed : between;
  const emptyPlaceholder = allowed > 0 && between === 0 && to.word.chunk - from.word.chunk === 1;
  const skipped = to.index - from.index > 1 || emptyPlaceholder ? SKIP_COST : 0;
  return Math.max(extra, 0) * EXTRA_WORD_COST + skipped + between * DISTANCE_COST;
}

/** A local alignment: the best chain of the template's words in the text, with some missing or added. */
export function align(template: Template, scanned: ScannedText): Pair[] {
  const pairs = pairsOf(template, scanned);
  const room = roomOf(template);
  let best: Pair | undefined;
  for (const [place, pair] of pairs.entries()) {
    const own = pair.score;
    for (let back = place - 1; back >= 0; back--) {
      const from = pairs[back] as Pair;
      if (pair.at - from.at > LONGEST_GAP) break;
      if (from.at === pair.at || from.index >= pair.index || pair.index - from.index > MOST_SKIPPED) continue;
      const score = from.score + own - costOf(from, pair, room);
      if (score > pair.score) [pair.score, pair.previous] = [score, from];
    }
    if (!best || pair.score > best.score + 0.1) best = pair;
  }
  const chain: Pair[] = [];
  for (let pair = best; pair; pair = pair.previous) chain.unshift(pair);
  return chain;
}
