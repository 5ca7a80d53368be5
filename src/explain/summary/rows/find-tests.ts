import { count, quote, shorten } from '../../../base/wording.ts';
import { type Rows, rowOf } from '../../grammar/rules.ts';
import type { Word } from '../../model.ts';
import { hasGlob } from '../../warnings/calls.ts';
import { isPlain, meaning, pathNoun } from '../nouns.ts';

/** Gives what the files that pass have in common, such as "are empty". */
type Test = (value: Word, byCalendar: boolean) => string | undefined;

const named =
  (suffix: string): Test =>
  ({ text }) => {
    const [, before, stem, after] = /^(\*?)([^*?[\\]+)(\*?)$/.exec(text) ?? [];
    if (stem === undefined) return `have a name that matches ${quote(text)}${suffix}`;
    if (!before && !after) return `are named ${quote(stem)}${suffix}`;
    const relation = before && after ? 'contains' : before ? 'ends in' : 'starts with';
    return `have a name that ${relation} ${quote(stem)}${suffix}`;
  };

function calendarDays(sign: string | undefined, days: number): string {
  if (sign === '+') return days === 0 ? 'before today' : `more than ${count(days, 'calendar day')} ago`;
  if (sign === '-') return `less than ${count(days, 'calendar day')} ago`;
  return ['today', 'yesterday'][days] ?? `${days} calendar days ago`;
}

const age =
  (event: string, unit: 'day' | 'minute'): Test =>
  ({ text }, byCalendar) => {
    const [, sign, digits] = /^([-+]?)(\d{1,9})$/.exec(text) ?? [];
    if (digits === undefined)
      return byCalendar ? undefined : `were ${event} at the age ${shorten(text)} (in ${unit}s)`;
    const amount = Number(digits);
    if (byCalendar) return unit === 'day' ? `were ${event} ${calendarDays(sign, amount)}` : undefined;
    if (sign === '-') return amount === 0 ? undefined : `were ${event} less than ${count(amount, unit)} ago`;
    if (unit === 'minute') return `were ${event} ${sign ? 'more than' : 'about'} ${count(amount, unit)} ago`;
    // find drops part days, so +1 starts at 48 hours.
    if (sign && amount < 3) return `were ${event} at least ${(amount + 1) * 24} hours ago`;
    if (sign) return `were ${event} more than ${amount} full days ago`;
    return `were ${event} ${amount === 0 ? 'in the last 24 hours' : `between ${amount} and ${amount + 1} days ago`}`;
  };

const size: Test = (value) => {
  const [said] = meaning('find-size', value)?.split(/, as sizes|: /) ?? [];
  if (!said) return undefined;
  return `are ${said === 'only empty files' ? 'empty (because sizes are rounded up)' : said}${/^(at most|over|exactly|not empty and)/.test(said) ? ' in size' : ''}`;
};

const permissions: Test = ({ text }) => {
  const bits = shorten(text.slice(1));
  if (/^\/0+$/.test(text)) return undefined;
  if (text.startsWith('-')) return `have all of the permissions ${bits}`;
  return text.startsWith('/')
    ? `have any of the permissions ${bits}`
    : `have exactly the permissions ${shorten(text)}`;
};

const number =
  (phrase: string): Test =>
  (value) => {
    const amount = meaning('find-number', value) ?? (isPlain(value) ? undefined : shorten(value.text));
    return amount && phrase.replace('%', () => amount.replace('exactly ', ''));
  };

const valued =
  (phrase: string, noun: (word: Word) => string = ({ text }) => quote(text)): Test =>
  (value) =>
    phrase.replace('%', () => noun(value));

const TESTS: Rows<Test | string> = {
  '-name': named(''),
  '-iname': named(' (in upper or lower case)'),
  '-path -wholename': valued('have a path that matches %'),
  '-ipath -iwholename': valued('have a path that matches % (in upper or lower case)'),
  '-regex': valued('have a path that matches the regular expression %'),
  '-iregex': valued('have a path that matches the regular expression % (in upper or lower case)'),
  '-lname -ilname': valued('are links to a path that matches %'),
  '-type': (value) => {
    const kinds = meaning('find-type', value);
    return kinds && `are ${kinds.replace(/, such as \w+/g, '')}`;
  },
  '-xtype': ({ text }) => (text === 'l' ? 'are broken links' : undefined),
  '-mtime': age('last modified', 'day'),
  '-atime': age('last read', 'day'),
  '-ctime': age('last changed (in contents or status)', 'day'),
  '-mmin': age('last modified', 'minute'),
  '-amin': age('last read', 'minute'),
  '-cmin': age('last changed (in contents or status)', 'minute'),
  '-newer -newermm': valued('were modified more recently than %', pathNoun),
  '-anewer': valued('were read after % was last modified', pathNoun),
  '-cnewer': valued('were changed after % was last modified', pathNoun),
  '-newermt': valued('were modified after %'),
  '-newerat': valued('were read after %'),
  '-newerct': valued('were changed after %'),
  '-size': size,
  '-perm': permissions,
  '-user': valued('belong to the user %', pathNoun),
  '-group': valued('belong to the group %', pathNoun),
  '-uid': number('have the user ID %'),
  '-gid': number('have the group ID %'),
  '-inum': number('have the inode number %'),
  '-links': number('have a link count of %'),
  '-samefile': valued('are the same file as %', pathNoun),
  '-fstype': valued('are on a filesystem of the type %'),
  '-nouser': 'belong to a user who does not exist',
  '-nogroup': 'belong to a group that does not exist',
  '-empty': 'are empty',
  '-executable': 'are executable by you',
  '-readable': 'are readable by you',
  '-writable': 'are writable by you',
};

export function testPhrase(name: string, value: Word | undefined, byCalendar: boolean): string | undefined {
  const test = rowOf(TESTS, name);
  const phrase = typeof test === 'function' ? value && test(value, byCalendar) : test;
  return phrase && value && hasGlob(value) ? `${phrase} (if the shell does not expand it first)` : phrase;
}

export function negate(phrase: string): string {
  const [, verb, not] = /^(are|were) (not )?/.exec(phrase) ?? [];
  if (!verb) return phrase.startsWith('do not ') ? phrase.slice('do not '.length) : `do not ${phrase}`;
  return not ? phrase.replace(' not', '') : phrase.replace(' ', ' not ');
}
