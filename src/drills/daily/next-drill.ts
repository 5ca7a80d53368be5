import type { Schedule } from '../../store/queries/schedules.ts';
import { addDays, instantOf, localDay, weekdayOf } from '../local-time.ts';

// A drill due at 23:59 still belongs to that day if it is sent just after midnight.
const GRACE_MS = 600_000;
// Set at 09:00:30 for 09:00, a schedule still posts today.
const MINUTE_MS = 60_000;

/**
 * The next day after `lastDay` that needs a drill, and when it is due. Past days are skipped, so downtime
 * leaves no backlog.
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
