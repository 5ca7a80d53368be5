const WINDOW_MS = 1000;
const BUSY_SHARE = 0.8;

/** Returns a function that says whether the event loop has recently been nearly always busy. It needs no timer. */
export function watchEventLoopLoad(): () => boolean {
  let mark = performance.eventLoopUtilization();
  let overloaded = false;
  return () => {
    const { idle, active, utilization } = performance.eventLoopUtilization(mark);
    if (idle + active >= WINDOW_MS) {
      overloaded = utilization > BUSY_SHARE;
      mark = performance.eventLoopUtilization();
    }
    return overloaded;
  };
}
