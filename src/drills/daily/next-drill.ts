import type { Schedule } from '../../store/queries/schedules.ts';
import { addDays, instantOf, localDay, weekdayOf } from '../local-time.ts';

// A drill that is due at 23:59 is still the day's own when its turn comes just after midnight.
const GRACE_MS = 600_000;
// Set at 09:00:30 for 09:00, a schedule still posts today.
const MINUTE_MS = 60_000;

/**
 * The first day after `lastDay` that is owed a drill, and when that falls due. A day that is over is owed
 * nothing, so downtime leaves no backlog.
 */
export function nextDrill(
  { time, zone, weekdays, activeSince }: Pick<Schedule, 'time' | 'zone' | 'weekdays' | 'activeSince'>,
  lastDay: string | undefined,
  now: number,
): { day: string; at: number } {
  const today = localDay(now, zone);
  for (let day = localDay(now - GRACE_MS, zone); ; day = addDays(day, 1)) {
    if ((lastDay !== undefined && day <= lastDay) || !weekdays.includes(String(weekdayOf(day)))) continue;
    const at = instantOf(day, time, zone);
    if (at + MINUTE_MS > activeSince && (day >= today || at > now - GRACE_MS)) return { day, at };
  }
}
