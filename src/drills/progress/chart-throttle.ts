import type { Clock } from '../../base/clock.ts';
import { masteryChart } from './chart.ts';
import type { Mastery } from './progress.ts';

// A chart costs as much CPU time as fifty other answers, and the text has the same information.
const RATION = { count: 8, ms: 15_000 };

/** Undefined when too many charts have been asked for. */
export type DrawChart = (objectives: Mastery[]) => Promise<Uint8Array | undefined>;

/** Draws one chart at a time, and so few that they cannot take the processor from answers that are due. */
export function throttledCharts(clock: Clock): DrawChart {
  let starts: number[] = [];
  let lastInLine: Promise<unknown> = Promise.resolve();
  return async (objectives) => {
    starts = starts.filter((start) => clock() - start < RATION.ms);
    if (starts.length >= RATION.count) return undefined;
    starts.push(clock());
    const drawn = lastInLine.then(() => masteryChart(objectives));
    lastInLine = drawn.catch(() => undefined);
    return drawn;
  };
}
