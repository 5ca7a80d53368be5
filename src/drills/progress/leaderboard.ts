import { enrol, findLearner, type Learner } from '../../store/queries/learners.ts';
import { ALL_TIME, pointsOf, rankOf, type Score, setListed, topScores } from '../../store/queries/scores.ts';
import { weekAt } from '../credit.ts';
import type { DrillDependencies } from '../dependencies.ts';

const PLACES = 10;

export interface Table {
  top: (Score & { rank: number })[];
  /** Undefined for a learner with no points in it. */
  own?: { points: number; rank: number };
}

export interface Standings {
  week: Table;
  allTime: Table;
  /** Whether others see this learner. */
  listed: boolean;
}

export interface Leaderboard {
  /** The learner's own server, as they may see it. */
  standings(learner: Learner): Promise<Standings>;
  /** Points are kept either way. */
  setListed(learner: Learner, listed: boolean): Promise<void>;
}

export function createLeaderboard({ store, clock }: Pick<DrillDependencies, 'store' | 'clock'>): Leaderboard {
  async function table(learner: Learner, period: string): Promise<Table> {
    const top = await topScores(store, learner, period, PLACES);
    const points = await pointsOf(store, learner, period);
    return {
      top: top.map((score) => ({
        ...score,
        rank: top.findIndex((other) => other.points === score.points) + 1,
      })),
      own: points > 0 ? { points, rank: await rankOf(store, learner, period, points) } : undefined,
    };
  }

  return {
    standings: async (learner) => ({
      week: await table(learner, weekAt(clock())),
      allTime: await table(learner, ALL_TIME),
      listed: (await findLearner(store, learner))?.listed !== 0,
    }),
    setListed: (learner, listed) =>
      store.transaction().execute(async (transaction) => {
        await enrol(transaction, learner);
        await setListed(transaction, learner, listed ? 1 : 0);
      }),
  };
}
