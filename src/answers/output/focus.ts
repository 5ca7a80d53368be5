import type { Column, Finding } from './reading.ts';
import type { RecognisedOutput } from './recognise.ts';

/** After one of these, a short word such as "us", "hi" or "s" is a name and not English. */
const POINTS_AT_NAME = new Set('is are does whats what the and or why about high that this'.split(' '));
const NEVER_A_NAME = new Set('a i to on in so is it from and of'.split(' '));

const singular = (word: string): string => (word.length > 3 ? word.replace(/s$/, '') : word);
const keyOf = (name: string): string => singular(name.toLowerCase().replace(/^\W+|\W+$/g, ''));

function namesIn(question: string): Set<string> {
  const words = question.toLowerCase().replace(/['’]/g, '').split(/\s+/);
  const isName = (key: string, at: number): boolean =>
    !NEVER_A_NAME.has(key) && (key.length > 2 || (key !== '' && POINTS_AT_NAME.has(words[at - 1] ?? '')));
  return new Set(words.map((word) => keyOf(word.slice(0, 40))).filter(isName));
}

/** The findings and columns that a question names, as "is wa bad" names `wa`. */
export function focusOf(
  output: RecognisedOutput,
  question: string,
): { findings: Finding[]; columns: Column[] } {
  const named = namesIn(question);
  const isNamed = (name: string): boolean => named.has(keyOf(name));
  return {
    findings: output.findings.filter(({ about }) => about.some(isNamed)),
    columns: output.columns.filter(({ name }) => name.split(', ').some(isNamed)),
  };
}
