import type { ManualEntry } from '../manuals.ts';
import { isAbout, sentencesOf, shortened } from './summary.ts';

/** "-S, --since, -U, --until" is two options. Each gets an entry, and the sentence about it alone if there is one. */
export function withPairsApart(entry: ManualEntry): ManualEntry[] {
  const { spellings } = entry;
  const pairs = spellings.flatMap((_, index) => (index % 2 === 0 ? [spellings.slice(index, index + 2)] : []));
  const isPair = (pair: typeof spellings): boolean =>
    pair.some(({ name }) => /^-\w$/.test(name)) && pair.some(({ name }) => name.startsWith('--'));
  if (pairs.length < 2 || !pairs.every(isPair)) return [entry];
  const sentences = sentencesOf(entry.text);
  return pairs.map((pair) => {
    const names = pair.map(({ name }) => name);
    const own = sentences.find((sentence) => !/this option/i.test(sentence) && isAbout(sentence, names));
    return { ...entry, spellings: pair, summary: own ? shortened(own) : entry.summary };
  });
}

/** In "--sign, --no-sign", the text tells what the first does, so the second gets an entry that says so. */
export function withNegationsApart(entry: ManualEntry): ManualEntry[] {
  const positiveOf = (name: string): string => name.replace(/^(--?|\+|)no-?|^-(?=\w\w)/, '$1');
  const negations = entry.spellings.filter(({ name }, index) =>
    entry.spellings.slice(0, index).some((earlier) => earlier.name === positiveOf(name)),
  );
  const [negation] = negations;
  const tellsBoth = /\bor (?:do not|don't|not|disable|off)|\[(?:do not|don't|no)|(?<![\w-])[-+]+no/i.test(
    entry.summary,
  );
  if (!negation || tellsBoth) return [entry];
  return [
    { ...entry, spellings: entry.spellings.filter((spelling) => !negations.includes(spelling)) },
    {
      ...entry,
      spellings: negations,
      summary: `The opposite of ${positiveOf(negation.name)}: ${entry.summary}`,
    },
  ];
}
