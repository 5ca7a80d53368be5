import { addActivity, changeLearner, enrol, type Learner } from '../store/queries/learners.ts';
import { addPoints } from '../store/queries/scores.ts';
import type { Store } from '../store/store.ts';
import { localDay, mondayOf } from './local-time.ts';
import { extendStreak, recountStreak } from './streak.ts';

/** The leaderboard's week. It is the same for everyone, so it runs in UTC. */
export function weekAt(instant: number): string {
  return mondayOf(localDay(instant, 'UTC'));
}

/** Counts study towards the streak, and its points towards the leaderboard. Call it within a transaction. */
export async function credit(store: Store, learner: Learner, points: number, at: number): Promise<void> {
  const row = await enrol(store, learner);
  await addActivity(store, learner, at);
  if (points > 0) await addPoints(store, row, weekAt(at), points);
  const day = localDay(at, row.zone);
  if (row.lastDay === null || day > row.lastDay) await changeLearner(store, learner, extendStreak(row, day));
  else if (day < row.lastDay) await recountStreak(store, learner, row.zone);
}
