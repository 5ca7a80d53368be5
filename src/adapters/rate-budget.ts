/** Counts requests in a sliding window. A call counts one more and gives true, unless `most` were made within `ms`. */
export type RateBudget = (most: number) => boolean;

export function createRateBudget(ms: number): RateBudget {
  let times: number[] = [];
  return (most) => {
    const now = performance.now();
    times = times.filter((time) => now - time < ms);
    return times.length < most && times.push(now) > 0;
  };
}
