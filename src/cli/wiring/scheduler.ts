import type { Services } from '../../../commands/define.ts';
import type { Clock } from '../../base/clock.ts';
import type { Logger } from '../../base/logger.ts';
import { repeat } from '../../base/repeat.ts';
import type { Adapter } from '../../chat/adapter.ts';
import { deleteExpiredData } from '../../store/maintenance/retention.ts';
import type { Store } from '../../store/store.ts';

const TICK_MS = 1000;
const CLEAN_UP_MS = 60_000;

export interface SchedulerOptions {
  adapters: Adapter[];
  /** The adapters that have connected so far. */
  live: ReadonlySet<Adapter>;
  drills: Pick<Services, 'daily' | 'exams'>;
  store: Store;
  dataDir: string;
  clock: Clock;
  logger: Logger;
}

export interface Scheduler {
  /** Posts what is due now, without waiting for the timers. */
  tick(): Promise<void>;
  /** Resolves once the work in progress has ended. */
  stop(): Promise<void>;
}

/** Starts the bot's periodic work: daily posts, overdue exams and the deletion of expired data. */
export function startScheduler(options: SchedulerOptions, stopping: AbortSignal): Scheduler {
  const { adapters, live, drills, store, dataDir, clock, logger } = options;
  const tick = async (adapter: Adapter): Promise<void> => {
    if (live.has(adapter)) await drills.daily.tick(adapter.name, stopping);
  };
  // Each platform has its own timer, so that a slow one does not hold up another's posts.
  const timers = [
    ...adapters.map((adapter) => repeat(TICK_MS, () => tick(adapter), logger)),
    repeat(CLEAN_UP_MS, drills.exams.finishOverdue, logger),
    repeat(CLEAN_UP_MS, () => deleteExpiredData(store, dataDir, clock()), logger),
  ];
  return {
    tick: async () => void (await Promise.all(adapters.map(tick))),
    stop: async () => void (await Promise.all(timers.map((stop) => stop()))),
  };
}
