import type { Question } from './question.ts';

/** Words that any prompt could have, and so point to no choice. */
const COMMON = new Set(
  `all and any are but can command does each file files for from has have here how into its not now one only out
   than that the their them then there they this was were what when which who why will with would you your`.split(
    /\s+/,
  ),
);

/** From this length a word counts inside another one too, as `addr` does in `address`. */
const PART = 4;

const stemOf = (word: string): string => word.replace(/(?<=...)(?:ing|ed|es|s|e)$/, '');

const wordsOf = (text: string): string[] =>
  (text.toLowerCase().match(/[a-z]{3,}/g) ?? []).filter((word) => !COMMON.has(word)).map(stemOf);

const holds = (choice: string, word: string): boolean =>
  word.length < PART ? wordsOf(choice).includes(word) : choice.toLowerCase().includes(word);

/** The words of the prompt that stand in every right choice and in no wrong one, and so give the answer away. */
export function echoedWords({ type, prompt, right, wrong }: Question): string[] {
  if (type === 'fill') return [];
  const asked = wordsOf(prompt);
  const others = wrong.map(({ choice }) => choice);
  // A prompt that names a wrong choice in full is listing the candidates.
  const isNamed = (choice: string): boolean =>
    /^\w+$/.test(choice) && asked.includes(stemOf(choice.toLowerCase()));
  if (others.some(isNamed)) return [];
  const shortened = right
    .flatMap(wordsOf)
    .filter((part) => part.length >= PART && asked.some((word) => word.startsWith(part)));
  return [...new Set([...asked, ...shortened])].filter(
    (word) => right.every((choice) => holds(choice, word)) && !others.some((choice) => holds(choice, word)),
  );
}
