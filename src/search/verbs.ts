import { groupBy } from '../base/group-by.ts';

/** Each count is drawn towards the overall rate by this many imagined wordings. */
const SMOOTHING = 15;

/** What the wordings of the tasks tell about the words that they start with. */
export interface Verbs {
  /** By term: the number of wordings that start with it. */
  starts: Map<number, number>;
  total: number;
  /** By the first term of a title: the same counts, among the other wordings of such tasks. */
  byTitle: Map<number, { starts: Map<number, number>; total: number }>;
}

function countOf(terms: number[]): { starts: Map<number, number>; total: number } {
  return {
    starts: new Map([...groupBy(terms, (term) => term)].map(([term, { length }]) => [term, length])),
    total: terms.length,
  };
}

/** Each task is given as the first terms of its wordings, the title's first. */
export function countVerbs(tasks: number[][]): Verbs {
  const byTitle = [...groupBy(tasks, ([title = 0]) => title)].map(
    ([title, some]) => [title, countOf(some.flat())] as const,
  );
  return { ...countOf(tasks.flat()), byTitle: new Map(byTitle) };
}

/** Above 0 if people say `asked` for tasks whose title starts with `title`, and below 0 if they do not: "make" is no "check". */
export function verbAgreement({ starts, total, byTitle }: Verbs, asked: number, title: number): number {
  const [overall, own] = [(starts.get(asked) ?? 0) / total, byTitle.get(title)];
  if (!overall || !own) return 0;
  return Math.log(((own.starts.get(asked) ?? 0) + SMOOTHING * overall) / (own.total + SMOOTHING) / overall);
}

/** Whether wordings often start with the term. */
export function isVerb({ verbs, uses }: { verbs: Verbs; uses: Uint16Array }, term: number): boolean {
  return (verbs.starts.get(term) ?? 0) > 0.3 * (uses[term] ?? 0);
}
