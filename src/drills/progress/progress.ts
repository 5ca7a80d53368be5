import { sum } from '../../base/sum.ts';
import { solvedBy } from '../../store/queries/challenge-tries.ts';
import {
  changeLearner,
  enrol,
  findLearner,
  type Learner,
  zoneOfServer,
} from '../../store/queries/learners.ts';
import { type ReviewSummary, reviewsOf } from '../../store/queries/reviews.ts';
import { ALL_TIME, pointsOf } from '../../store/queries/scores.ts';
import type { Objective } from '../bank/curriculum.ts';
import type { DrillDependencies } from '../dependencies.ts';
import { localDay, parseZone } from '../local-time.ts';
import { missRate } from '../pick.ts';
import { loadReviewScheduler } from '../review-scheduler.ts';
import { recountStreak, streakOn } from '../streak.ts';
import { byObjective } from '../topics.ts';

const MASTERED = 0.9;
const SUGGESTIONS = 3;

export interface Mastery {
  objective: Objective;
  questions: number;
  seen: number;
  /** The share of all its questions that the learner would be expected to get right now, from 0 to 1. */
  mastery: number;
  /** What there is to gain: more for a heavy objective, a large gap, and many misses. */
  need: number;
}

export interface Report {
  zone: string;
  zoneIsOwn: boolean;
  streak: number;
  bestStreak: number;
  studiedToday: boolean;
  answers: number;
  rights: number;
  points: number;
  challenges: { solved: number; of: number };
  due: number;
  /** Until the next review, if none is due. */
  nextDueInMs?: number;
  /** Every objective that has questions, in the order of the curriculum. */
  objectives: Mastery[];
  studyNext: Mastery[];
}

export interface Progress {
  report(learner: Learner): Promise<Report>;
  /** Also counts the streak again, by that zone's days. */
  setZone(learner: Learner, zone: string): Promise<void>;
}

/** The mean mastery of some objectives, by weight. */
export function overall(objectives: Mastery[]): number {
  const weights = sum(objectives, ({ objective }) => objective.weight);
  return weights && sum(objectives, ({ objective, mastery }) => objective.weight * mastery) / weights;
}

/** The objectives grouped by exam, followed by those that belong to no exam. */
export function byExam(objectives: Mastery[]): { exam?: string; name: string; objectives: Mastery[] }[] {
  return [...new Set(objectives.map(({ objective }) => objective.exam))].sort().map((exam) => ({
    exam,
    name: exam ? `Exam ${exam}` : 'Further topics',
    objectives: objectives.filter(({ objective }) => objective.exam === exam),
  }));
}

export function createProgress({ bank, store, clock }: Omit<DrillDependencies, 'random'>): Progress {
  const groups = byObjective(bank.questions.values());

  async function masteryOf(reviews: Map<string, ReviewSummary>, now: number): Promise<Mastery[]> {
    const { recall } = await loadReviewScheduler();
    return [...bank.objectives.values()].flatMap((objective) => {
      const questions = groups.get(objective.id);
      if (!questions) return [];
      const seen = questions.flatMap(({ id }) => reviews.get(id) ?? []);
      const mastery = sum(seen, (review) => recall(review, now)) / questions.length;
      // Squared, so that what the learner has been missing comes before what they have yet to try.
      const need = objective.weight * (1 - mastery) * missRate(questions, reviews) ** 2;
      return [{ objective, questions: questions.length, seen: seen.length, mastery, need }];
    });
  }

  return {
    async report(learner) {
      const now = clock();
      const row = await findLearner(store, learner);
      const zone = row?.zone ?? (await zoneOfServer(store, learner));
      const today = localDay(now, zone);
      const reviews = await reviewsOf(store, learner);
      const all = [...reviews.values()];
      // A removed question still counts in the totals, but is never due.
      const dueTimes = all
        .filter(({ questionId }) => bank.questions.has(questionId))
        .map(({ dueAt }) => dueAt);
      const due = dueTimes.filter((dueAt) => dueAt <= now).length;
      const objectives = await masteryOf(reviews, now);
      const solved = (await solvedBy(store, learner)).filter((id) => bank.challenges.has(id));
      return {
        zone,
        zoneIsOwn: row?.zoneIsOwn === 1,
        streak: row ? streakOn(today, row) : 0,
        bestStreak: row?.bestStreak ?? 0,
        studiedToday: row?.lastDay === today,
        answers: sum(all, ({ tries }) => tries),
        rights: sum(all, ({ rights }) => rights),
        points: await pointsOf(store, learner, ALL_TIME),
        challenges: { solved: solved.length, of: bank.challenges.size },
        due,
        nextDueInMs: due === 0 && dueTimes.length > 0 ? Math.min(...dueTimes) - now : undefined,
        objectives,
        studyNext: objectives
          .filter(({ mastery }) => mastery < MASTERED)
          .sort((a, b) => b.need - a.need)
          .slice(0, SUGGESTIONS),
      };
    },

    async setZone(learner, typed) {
      const zone = parseZone(typed);
      await store.transaction().execute(async (transaction) => {
        await enrol(transaction, learner);
        await changeLearner(transaction, learner, { zoneIsOwn: 1 });
        await recountStreak(transaction, learner, zone);
      });
    },
  };
}
