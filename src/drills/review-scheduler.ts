import { DAY_MS } from '../base/clock.ts';
import type { Review, ReviewSummary } from '../store/queries/reviews.ts';

/** FSRS, the model of forgetting that schedules reviews. */
export interface ReviewScheduler {
  after(earlier: Review | undefined, correct: boolean, at: number): Review;
  /** The chance that the learner would get the question right now. After a miss, none is assumed. */
  recall(review: ReviewSummary, now: number): number;
}

async function load(): Promise<ReviewScheduler> {
  const { createEmptyCard, fsrs, Rating } = await import('ts-fsrs');
  // With one short learning step, a missed question returns within minutes, and a right answer waits for
  // days.
  const scheduler = fsrs({ learning_steps: ['10m'], relearning_steps: ['10m'], maximum_interval: 365 });
  return {
    after(earlier, correct, at) {
      // Time can go backwards here: an exam's answers are dated at its end, and clocks can be set back.
      const now = Math.max(at, earlier?.reviewedAt ?? 0);
      const known = earlier && {
        due: earlier.dueAt,
        last_review: earlier.reviewedAt,
        stability: earlier.stability,
        difficulty: earlier.difficulty,
        state: earlier.state,
        learning_steps: earlier.step,
        lapses: earlier.lapses,
        reps: earlier.tries,
      };
      const { card } = scheduler.next(
        { ...createEmptyCard(now), ...known },
        now,
        correct ? Rating.Good : Rating.Again,
      );
      return {
        dueAt: card.due.getTime(),
        reviewedAt: now,
        stability: card.stability,
        difficulty: card.difficulty,
        state: card.state,
        step: card.learning_steps,
        lapses: card.lapses,
        tries: card.reps,
        rights: (earlier?.rights ?? 0) + Number(correct),
        lastCorrect: correct ? 1 : 0,
      };
    },
    recall: ({ lastCorrect, reviewedAt, stability }, now) =>
      lastCorrect && scheduler.forgetting_curve(Math.max(0, now - reviewedAt) / DAY_MS, stability),
  };
}

let loaded: Promise<ReviewScheduler> | undefined;

/** Loaded on first use, so that starting the bot does not wait for it. */
export function loadReviewScheduler(): Promise<ReviewScheduler> {
  loaded ??= load();
  return loaded;
}
