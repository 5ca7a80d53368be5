import { list, ordinal, quote } from '../../../base/wording.ts';
import { MONTHS, WEEKDAYS } from '../formats/time-strings.ts';
import type { PastedLine, Piece } from '../pieces.ts';
import { decoded, type Field, lookedUp, matchFields, piece } from '../pieces.ts';
import { briefly, table } from '../wording.ts';

interface Unit {
  label: string;
  noun: string;
  min: number;
  max: number;
  /** The names of its values, from `min`. */
  names?: readonly string[];
}

const UNITS: readonly Unit[] = [
  { label: 'minute', noun: 'minute', min: 0, max: 59 },
  { label: 'hour', noun: 'hour', min: 0, max: 23 },
  { label: 'day of the month', noun: 'day', min: 1, max: 31 },
  { label: 'month', noun: 'month', min: 1, max: 12, names: MONTHS },
  { label: 'day of the week', noun: 'day', min: 0, max: 7, names: [...WEEKDAYS, 'Sunday'] },
];

const NICKNAMES = table({
  '@reboot': 'once, when cron starts at boot',
  '@hourly': 'at the start of every hour',
  '@daily': 'every day at 00:00',
  '@midnight': 'every day at 00:00',
  '@weekly': 'every Sunday at 00:00',
  '@monthly': 'on the 1st of every month at 00:00',
  '@yearly': 'every 1 January at 00:00',
  '@annually': 'every 1 January at 00:00',
});

/** A line does not say which file it is from, so only these are taken for the user field of /etc/crontab. */
const SYSTEM_USERS = /^(root|nobody|daemon|www-data|apache|postgres|munin|amavis|logcheck|clamav|smmsp)$/;
const NOT_USERS =
  /^(ba|da|z|k)?sh$|^(python|perl|php|ruby|node)[\d.]*$|^(sudo|nice|nohup|env|time|exec|source|flock|chronic|ionice|cat|rm|cp|mv|ls|find|touch|rsync|tar|du|df|cd|test|echo|gzip|logrotate|truncate|run-parts|mkdir|chmod|java|make|stat|tail|head|wc|umount|mount|fstrim|logger|sync|scp)$/;
const PROGRAM_PATH = /^\/(usr\/(local\/)?)?s?bin\//;

const ITEM = /^(?:\*|(\d{1,4}|[a-z]{3})(?:-(\d{1,4}|[a-z]{3}))?)(?:\/(\d{1,4}))?$/i;
const NAME = /(sun|mon|tue|wed|thu|fri|sat|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*/gi;

interface Choice {
  /** In order; a star has them all. */
  values: number[];
  words: string;
  /** The n of a field that is just a star with a step. */
  step?: number;
  all: boolean;
}

function numberOf(text: string, { names, min }: Unit): number {
  const index = names?.findIndex((name) => name.toLowerCase().startsWith(text.toLowerCase())) ?? -1;
  return index < 0 ? Number(text) : index + min;
}

function readChoice(text: string, unit: Unit): Choice | undefined {
  const name = (value: number): string => unit.names?.[value - unit.min] ?? String(value);
  const values = new Set<number>();
  const words: string[] = [];
  for (const item of text.split(',')) {
    const [whole, from, to, step] = ITEM.exec(item) ?? [];
    const [first, last] = from ? [numberOf(from, unit), numberOf(to ?? from, unit)] : [unit.min, unit.max];
    const valid = first >= unit.min && first <= last && last <= unit.max && Number(step) !== 0;
    if (!whole || !valid || (step && from && !to)) return undefined;
    const taken: number[] = [];
    for (let value = first; value <= last; value += Number(step ?? 1)) taken.push(value);
    for (const value of taken) values.add(value);
    if (!step) words.push(first === last ? name(first) : `${name(first)} to ${name(last)}`);
    else if (taken.length <= 7) words.push(...taken.map(name));
    else words.push(`${taken.slice(0, 3).map(name).join(', ')} and so on to ${name(taken.at(-1) ?? last)}`);
  }
  const step = Number(/^\*\/(\d+)$/.exec(text)?.[1]) || undefined;
  return {
    values: [...values].sort((a, b) => a - b),
    words: list([...new Set(words)]),
    step,
    all: text === '*' || step === 1,
  };
}

function describeTime(minute: Choice, hour: Choice): string {
  const clock = (hours: number, minutes: number): string =>
    [hours, minutes].map((part) => String(part).padStart(2, '0')).join(':');
  if (minute.values.length * hour.values.length <= 4) {
    return `at ${list(hour.values.flatMap((hours) => minute.values.map((minutes) => clock(hours, minutes))))}`;
  }
  // A step starts again each hour, so */7 is not quite every 7 minutes.
  const even = minute.step !== undefined && minute.step < 60 && 60 % minute.step === 0;
  const minutes = minute.all
    ? 'every minute'
    : even
      ? `every ${minute.step} minutes`
      : `at minute ${minute.words}`;
  const [first = 0, last = first] = [hour.values[0], hour.values.at(-1)];
  if (hour.all) return minute.all || even ? minutes : `${minutes} of every hour`;
  if (last - first + 1 !== hour.values.length) return `${minutes}, in the hours ${hour.words}`;
  const bounds = `from ${clock(first, minute.values[0] ?? 0)} to ${clock(last, minute.values.at(-1) ?? 0)}`;
  return `${minute.values.length === 1 ? 'every hour' : minutes} ${bounds}`;
}

function describeDays([day, month, weekday]: Choice[], either: boolean): string {
  if (!day || !month || !weekday) return '';
  const months = month.all ? '' : ` in ${month.words}`;
  const dates = `on ${day.values.length === 1 ? `the ${ordinal(day.values[0] ?? 1)}` : `days ${day.words}`} of ${month.all ? 'the month' : month.words}`;
  // Day 0 of the next month is this one's last; 2024 has a 29 February.
  const exists = month.values.some((each) => (day.values[0] ?? 1) <= new Date(2024, each, 0).getDate());
  if (weekday.all) return day.all ? `every day${months}` : `${dates}${exists ? '' : ', which never comes'}`;
  if (day.all) return `${weekday.words.includes(' to ') ? '' : 'on '}${weekday.words}${months}`;
  if (!either) return `${dates}, if that is ${weekday.words.replace(' and ', ' or ')}`;
  return `${dates}, and also on every ${weekday.words}${months}: when both day fields are set, either one is enough`;
}

function readSchedule(fields: Field[]): { phrase: string | undefined; pieces: Piece[] } {
  const choices = UNITS.map((unit, index) => readChoice(fields[index]?.text ?? '', unit));
  const pieces = UNITS.flatMap(({ label, noun, min, max, names }, index) => {
    const [span, choice] = [fields[index], choices[index]];
    const stepped =
      choice?.step && choice.step <= max ? `every ${ordinal(choice.step)} (${choice.words})` : choice?.words;
    const meaning = choice && `${label}: ${choice.all ? `every ${noun}` : stepped}`;
    return span
      ? lookedUp(
          span,
          meaning,
          `the ${label} must be ${min} to ${max}, a rising range, a list or a step such as */2${names ? '. A name has three letters' : ''}`,
        )
      : [];
  });
  const [minute, hour, ...days] = choices.filter((choice) => choice !== undefined);
  if (!minute || !hour || days.length < 3) return { phrase: undefined, pieces };
  const either = !fields[2]?.text.startsWith('*') && !fields[4]?.text.startsWith('*');
  const when = describeDays(days, either);
  const phrase = describeTime(minute, hour) + (hour.all && when === 'every day' ? '' : `, ${when}`);
  return { phrase: briefly(phrase, 'at the times below'), pieces };
}

function looksLikeSchedule(fields: Field[]): boolean {
  const shapes = fields.slice(0, 5).map(({ text }, index) => (index < 3 ? text : text.replace(NAME, '0')));
  return shapes.length === 5 && shapes.every((text) => /^[\d*][\d*,/-]*$/.test(text));
}

function namesUser(user: Field | undefined, next: Field | undefined): user is Field {
  if (!user || !next || /^[-|>&;]/.test(next.text)) return false;
  const plainName = /^[a-z_][a-z\d_-]*$/.test(user.text) && !NOT_USERS.test(user.text);
  return SYSTEM_USERS.test(user.text) || (plainName && PROGRAM_PATH.test(next.text));
}

export function decodeCrontabLine(text: string): PastedLine | undefined {
  const fields = matchFields(text, /\S+/g);
  const nickname = NICKNAMES.get(fields[0]?.text ?? '');
  if (!fields[0] || (!nickname && !looksLikeSchedule(fields))) return undefined;
  const { phrase, pieces } = nickname
    ? { phrase: nickname, pieces: [piece(fields[0], nickname)] }
    : readSchedule(fields);
  const [first, second] = fields.slice(pieces.length);
  const user = namesUser(first, second) ? first : undefined;
  if (user)
    pieces.push(
      piece(
        user,
        `run as the user ${quote(user.text)}. Only /etc/crontab and the files in /etc/cron.d have this field`,
      ),
    );
  const summary = phrase
    ? `a crontab line. It runs ${phrase}`
    : 'a crontab line with a field that is not valid';
  const start = (user ? second : first)?.start;
  if (start === undefined) return decoded(summary, 'crontab(5)', pieces);
  const lineEnd = text.trimEnd().length;
  const percent = text.slice(start).search(/(?<!\\)%/);
  const end = percent < 0 ? lineEnd : start + percent;
  if (percent >= 0) {
    pieces.push(
      piece(
        { start: end, end: lineEnd },
        'cron ends the command at this %, and feeds it the rest as input. For a plain %, as in a date format, write \\%',
      ),
    );
  }
  const cut = percent < 0 ? '' : '. Beware: a % cuts its command short';
  return {
    ...decoded(summary + cut, 'crontab(5)', pieces),
    command: end > start ? { start, end } : undefined,
  };
}
