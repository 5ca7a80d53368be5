const WINDOW_MS = 1000;
const BUSY_SHARE = 0.8;

/** Gives a function that says whether the event loop has lately had little time to spare. It needs no timer. */
export function watchEventLoopLoad(): () => boolean {
  let mark = performance.eventLoopUtilization();
  let strained = false;
  return () => {
    const { idle, active, utilization } = performance.eventLoopUtilization(mark);
    if (idle + active >= WINDOW_MS) {
      strained = utilization > BUSY_SHARE;
      mark = performance.eventLoopUtilization();
    }
    return strained;
  };
}
