import { count, list } from '../../../base/wording.ts';
import type { Decoded } from '../pieces.ts';
import { decoded } from '../pieces.ts';
import { table } from '../wording.ts';

export const MONTHS =
  'January February March April May June July August September October November December'.split(' ');
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const NAMED_DAYS = table({ now: 'now', today: 'today', yesterday: 'yesterday', tomorrow: 'tomorrow' });
const AT_TIMES = table({ now: 'now', noon: 'at 12:00', midnight: 'at 00:00', teatime: 'at 16:00' });
const STEP =
  /([-+]?) ?(\d{1,9}|last |next )? ?(year|month|fortnight|week|day|hour|minute|min|second|sec)s?( ago)?(?: |$)/gy;
const LONG_UNITS = table({ min: 'minute', sec: 'second' });

function calendarDay(year: string | undefined, month: string, day: string): string | undefined {
  const name = MONTHS[Number(month) - 1];
  const last = new Date(Date.UTC(Number(year ?? 2024), Number(month), 0)).getUTCDate();
  return name && Number(day) >= 1 && Number(day) <= last
    ? `${Number(day)} ${name} ${year ?? 'of this year'}`
    : undefined;
}

/** Dates as date -d reads them: the common forms only, for the rest is free text. */
export function decodeDateString(text: string): Decoded | undefined {
  const words = text.trim().toLowerCase();
  const phrase =
    words.length > 80
      ? undefined
      : (NAMED_DAYS.get(words) ?? epochTime(words) ?? calendarTime(words) ?? relativeTime(words));
  return phrase === undefined ? undefined : decoded(phrase, 'date(1)');
}

function epochTime(words: string): string | undefined {
  if (!/^@\d{1,11}$/.test(words)) return undefined;
  const moment = new Date(Number(words.slice(1)) * 1000).toISOString();
  return `seconds since 1970: this is ${moment.slice(0, 10)} ${moment.slice(11, 19)} UTC`;
}

function calendarTime(words: string): string | undefined {
  const [, year, month = '', day = '', time] =
    /^(\d{4})-?(\d\d)-?(\d\d)(?:[ t]((?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d)?))?$/.exec(words) ?? [];
  const date = calendarDay(year, month, day);
  return date && (time ? `${date} at ${time}` : `${date}, at the start of the day`);
}

function relativeTime(words: string): string | undefined {
  const rest = words.replace(/^(now|today) /, '');
  const steps = [...rest.matchAll(STEP)];
  if (steps.length === 0 || steps.map(([step]) => step).join('') !== rest) return undefined;
  const moves = steps.map(([, sign, amount = '1', unit = '', ago]) => {
    const backwards = (sign === '-' || amount === 'last ') !== Boolean(ago);
    return `${count(Number(amount.replace(/last |next /, '1')), LONG_UNITS.get(unit) ?? unit)} ${backwards ? 'ago' : 'from now'}`;
  });
  return list(moves, 'and then');
}

export function decodeTouchStamp(text: string): Decoded | undefined {
  const [, written, month = '', day = '', hour, minute, second] =
    /^(\d{4}|\d\d)?(\d\d)(\d\d)([01]\d|2[0-3])([0-5]\d)(?:\.([0-6]\d))?$/.exec(text) ?? [];
  const year = written?.length === 2 ? `${Number(written) >= 69 ? 19 : 20}${written}` : written;
  const date = calendarDay(year, month, day);
  return date === undefined
    ? undefined
    : decoded(`${date} at ${hour}:${minute}${second ? `:${second}` : ''}`, 'touch(1)');
}

export function decodeShutdownTime(text: string): Decoded | undefined {
  if (text === 'now' || text === '+0') return decoded('at once', 'shutdown(8)');
  if (/^\+?\d{1,6}$/.test(text)) return decoded(`in ${count(Number(text), 'minute')}`, 'shutdown(8)');
  return /^([01]?\d|2[0-3]):[0-5]\d$/.test(text)
    ? decoded(`at ${text}, on a 24-hour clock`, 'shutdown(8)')
    : undefined;
}

export function decodeAtTime(text: string): Decoded | undefined {
  const form =
    /^(now|noon|midnight|teatime|\d\d?:\d\d ?(?:[ap]m)?|\d\d? ?[ap]m) ?(today|tomorrow)? ?(?:\+ ?(\d{1,6}) ?(minute|hour|day|week)s?)?$/;
  const [, time, day, amount, unit] = form.exec(text.toLowerCase()) ?? [];
  if (!time) return undefined;
  const moment = [AT_TIMES.get(time) ?? `at ${time.trim()}`, day].filter(Boolean).join(' ');
  if (unit)
    return decoded(
      `${count(Number(amount), unit)} ${time === 'now' ? 'from' : 'after'} ${moment.replace(/^at /, '')}`,
      'at(1)',
    );
  return decoded(
    day || time === 'now' ? moment : `${moment}: today, or tomorrow if that time has passed`,
    'at(1)',
  );
}
