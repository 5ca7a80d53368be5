import { formatBytes, percent } from './amounts.ts';
import { type Finding, fine, notice, problem } from './reading.ts';

const SHORT_PERCENT = 10;

/** `shown` is the available amount as the reply puts it. */
export function memoryFinding(total: number, available: number, shown = formatBytes(available)): Finding {
  const share = percent(available, total);
  return share < SHORT_PERCENT
    ? problem(
        `Memory is short: only ${shown} (${share}%) is available. \`ps aux --sort=-%mem | head\` shows what uses it.`,
        'memory ram free available',
      )
    : fine(
        `Memory is fine: ${shown} (${share}%) is available. A low "free" number is normal, because Linux uses spare memory as a cache and gives it back when programs need it.`,
        'memory ram free available cache buff/cache',
      );
}

export function swapFinding(total: number, used: number): Finding {
  const share = percent(used, total);
  const test = 'It slows you down only if `si` and `so` stay above 0 in `vmstat 1`.';
  if (total === 0) return fine('There is no swap, so the kernel kills a process if memory runs out.', 'swap');
  if (share >= 80)
    return notice(`Swap is ${share}% full, so memory has probably been short at some time. ${test}`, 'swap');
  return fine(
    used === 0 ? 'No swap is in use.' : `${share}% of the swap is in use, which is normal. ${test}`,
    'swap',
  );
}
