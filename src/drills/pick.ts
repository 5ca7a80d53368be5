import type { Random } from '../base/clock.ts';
import type { ReviewSummary } from '../store/queries/reviews.ts';
import type { Bank } from './bank/bank.ts';
import type { Question } from './bank/question.ts';
import { drawWeighted } from './random.ts';
import { byObjective } from './topics.ts';

type Reviews = Map<string, ReviewSummary>;

export interface Choice {
  question: Question;
  /** `early` is a review that is not due yet, chosen because nothing else is left. */
  reason: 'due' | 'new' | 'early';
  /** How many are due, this one included. */
  due: number;
}

/** The share of answers missed. It starts at a third, so that one answer does not decide it. */
export function missRate(questions: Question[], reviews: Reviews): number {
  let [misses, tries] = [1, 3];
  for (const { id } of questions) {
    const review = reviews.get(id);
    tries += review?.tries ?? 0;
    misses += review ? review.tries - review.rights : 0;
  }
  return misses / tries;
}

function pickNew(bank: Bank, questions: Question[], reviews: Reviews, random: Random): Question | undefined {
  const groups = [...byObjective(questions)].map(([objective, all]) => ({
    unseen: all.filter(({ id }) => !reviews.has(id)),
    weight: (bank.objectives.get(objective)?.weight ?? 1) * missRate(all, reviews),
  }));
  const open = groups.filter(({ unseen }) => unseen.length > 0);
  const group = drawWeighted(open, ({ weight }) => weight, random);
  // Within an objective, each level is a third as likely as the one below.
  return group && drawWeighted(group.unseen, ({ level }) => 3 ** -level, random);
}

/** The review longest overdue; else a new question; else the one answered longest ago. */
export function pickQuestion(
  bank: Bank,
  questions: Question[],
  reviews: Reviews,
  now: number,
  random: Random,
): Choice | undefined {
  const seen = questions.flatMap((question) => {
    const review = reviews.get(question.id);
    return review ? [{ question, review }] : [];
  });
  const due = seen
    .filter(({ review }) => review.dueAt <= now)
    .sort((a, b) => a.review.dueAt - b.review.dueAt);
  if (due[0]) return { question: due[0].question, reason: 'due', due: due.length };
  const fresh = pickNew(bank, questions, reviews, random);
  if (fresh) return { question: fresh, reason: 'new', due: 0 };
  const [oldest] = seen.sort((a, b) => a.review.reviewedAt - b.review.reviewedAt);
  return oldest && { question: oldest.question, reason: 'early', due: 0 };
}
