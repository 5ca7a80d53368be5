import type { ManualEntry, Spelling } from '../manuals.ts';
import { isAbout, sentencesOf, shortened } from './summary.ts';

function isPair(spellings: Spelling[]): boolean {
  return (
    spellings.some(({ name }) => /^-\w$/.test(name)) && spellings.some(({ name }) => name.startsWith('--'))
  );
}

/**
 * "-S, --since, -U, --until" is two options, and so is "--size, --time" if the text has a sentence on each.
 * Each gets an entry, with its own sentence if there is one.
 */
export function withOptionsApart(entry: ManualEntry): ManualEntry[] {
  const { spellings } = entry;
  const pairs = spellings.flatMap((_, index) => (index % 2 === 0 ? [spellings.slice(index, index + 2)] : []));
  const arePairs = pairs.length > 1 && pairs.every(isPair);
  const areAlike =
    spellings.length > 1 && [/^--/, /^-\w/].some((kind) => spellings.every(({ name }) => kind.test(name)));
  if (!arePairs && !areAlike) return [entry];

  const groups = arePairs ? pairs : spellings.map((spelling) => [spelling]);
  const sentences = sentencesOf(entry.text).filter(
    (sentence) => !/this (?:option|flag|switch)/i.test(sentence),
  );
  const own = groups.map((group) =>
    sentences.find((sentence) =>
      isAbout(
        sentence,
        group.map(({ name }) => name),
      ),
    ),
  );
  if (!arePairs && new Set(own.filter(Boolean)).size < 2) return [entry];
  return groups.map((group, index) => ({
    ...entry,
    spellings: group,
    summary: shortened(own[index] ?? entry.summary),
  }));
}

/** In "--sign, --no-sign", the text tells what the first does, so the second gets an entry that says so. */
export function withNegationsApart(entry: ManualEntry): ManualEntry[] {
  const positiveOf = (name: string): string => name.replace(/^(--?|\+|)(?:no-?|dont-)|^-(?=\w\w)/, '$1');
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
      summary: `The opposite of ${positiveOf(negation.name)}, which means: ${entry.summary}`,
    },
  ];
}
