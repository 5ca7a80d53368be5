import { count } from '../../src/base/wording.ts';

/** A length of time, in the one unit that suits it. */
export function approximateDuration(ms: number): string {
  const minutes = Math.max(1, Math.round(ms / 60_000));
  if (minutes < 100) return count(minutes, 'minute');
  return minutes < 23 * 60
    ? count(Math.round(minutes / 60), 'hour')
    : count(Math.round(minutes / 1440), 'day');
}

/** A share from 0 to 1, as a bar of ten characters. */
export function bar(share: number): string {
  const filled = share > 0 ? Math.max(1, Math.round(share * 10)) : 0;
  return '█'.repeat(filled) + '░'.repeat(10 - filled);
}
