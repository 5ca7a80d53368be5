import { groupBy } from '../../base/group-by.ts';
import { sum } from '../../base/sum.ts';
import { votesOn } from '../../store/queries/answers.ts';
import { answersIn } from '../../store/queries/daily-posts.ts';
import type { Channel } from '../../store/queries/schedules.ts';
import type { Store } from '../../store/store.ts';
import type { AskedQuestion } from '../asked-question.ts';
import type { Question } from '../bank/question.ts';
import type { DrillDependencies } from '../dependencies.ts';
import { addDays } from '../local-time.ts';

const LEADERS = 5;

/** How a channel answered one question. What members typed stays private. */
export interface Votes {
  answers: number;
  rights: number;
  /** For each choice, in the order shown. */
  counts: number[];
}

export interface Recap {
  /** Its Monday. */
  week: string;
  answers: number;
  learners: number;
  leaders: { name: string; rights: number; rank: number }[];
  /** Undefined if nobody missed any. */
  hardest?: { question: Question; answers: number; rights: number };
}

export async function votesOf(store: Store, { id, choices }: AskedQuestion): Promise<Votes> {
  const groups = await votesOn(store, id);
  const total = (some: typeof groups): number => sum(some, ({ count }) => count);
  return {
    answers: total(groups),
    rights: total(groups.filter(({ correct }) => correct)),
    counts: choices.map((choice) => total(groups.filter(({ given }) => JSON.parse(given).includes(choice)))),
  };
}

function tally<Row extends { correct: number }>(
  rows: Row[],
  keyOf: (row: Row) => string,
): (Row & { answers: number; rights: number })[] {
  return [...groupBy(rows, keyOf).values()].flatMap((group) =>
    group[0] ? { ...group[0], answers: group.length, rights: sum(group, ({ correct }) => correct) } : [],
  );
}

/** A week of one channel's drills. */
export async function recapOf(
  { bank, store }: DrillDependencies,
  channel: Channel,
  week: string,
): Promise<Recap> {
  const rows = await answersIn(store, channel, week, addDays(week, 6));
  const learners = tally(rows, ({ userId }) => userId);
  const leaders = learners
    .flatMap(({ name, rights }) => (name !== null && rights > 0 ? [{ name, rights }] : []))
    .sort((a, b) => b.rights - a.rights || a.name.localeCompare(b.name))
    .slice(0, LEADERS);
  const [hardest] = tally(rows, ({ questionId }) => questionId)
    .flatMap(({ questionId, answers, rights }) => {
      const question = bank.questions.get(questionId);
      return question && rights < answers ? [{ question, answers, rights }] : [];
    })
    .sort((a, b) => a.rights / a.answers - b.rights / b.answers || b.answers - a.answers);
  return {
    week,
    answers: rows.length,
    learners: learners.length,
    leaders: leaders.map((each) => ({
      ...each,
      rank: leaders.findIndex(({ rights }) => rights === each.rights) + 1,
    })),
    hardest,
  };
}
