import { activityOf, changeLearner, type Learner, type LearnerRow } from '../store/queries/learners.ts';
import type { Store } from '../store/store.ts';
import { addDays, instantOf, localDay } from './local-time.ts';

type Streak = Pick<LearnerRow, 'streak' | 'bestStreak' | 'lastDay'>;

/** The streak after studying on a new day. */
export function extendStreak({ streak, bestStreak, lastDay }: Streak, day: string): Streak {
  const length = lastDay === addDays(day, -1) ? streak + 1 : 1;
  return { streak: length, bestStreak: Math.max(bestStreak, length), lastDay: day };
}

/** A streak lasts until the end of the day after the last day of study. */
export function streakOn(today: string, { streak, lastDay }: Streak): number {
  return lastDay !== null && lastDay >= addDays(today, -1) ? streak : 0;
}

/** Counts a learner's whole history again, by the days of `zone`. */
export async function recountStreak(store: Store, learner: Learner, zone: string): Promise<void> {
  let streak: Streak = { streak: 0, bestStreak: 0, lastDay: null };
  let dayEnd = 0;
  for (const at of await activityOf(store, learner)) {
    if (at < dayEnd) continue;
    const day = localDay(at, zone);
    if (day !== streak.lastDay) streak = extendStreak(streak, day);
    dayEnd = instantOf(addDays(day, 1), '00:00', zone);
  }
  await changeLearner(store, learner, { ...streak, zone });
}
