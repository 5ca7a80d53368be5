import { constants } from 'node:os';

const PROGRAM_FOLDER = /^(?:\/usr(?:\/local)?)?\/s?bin\/(?=[^/\s]+(?:\s|$))/;
const WRAPPED = /^(`+|"|')\s*(.+?)\s*\1$/s;
const SHORT_OPTIONS = /^-[A-Za-z]+$/;

/** Options of find, ip and others, and signal names. They have one dash, but are not groups of letters. */
const ONE_DASH_WORDS = new Set([
  ...`name iname path ipath regex iregex type size perm user group uid gid nouser nogroup inum links samefile
      atime ctime mtime amin cmin mmin newer empty exec execdir ok delete print printf prune depth maxdepth
      mindepth xdev mount executable readable writable not brief query display`.split(/\s+/),
  ...Object.keys(constants.signals).flatMap((name) => [name, name.slice('SIG'.length)]),
]);

/** The letters that take a value. With any other command, a group's last letter is assumed to. */
const VALUE_LETTERS = new Map(
  Object.entries({
    chgrp: '',
    chmod: '',
    chown: '',
    cp: 'St',
    df: 'Btx',
    du: 'BdtX',
    grep: 'ABCDdefm',
    ln: 'St',
    ls: 'ITw',
    mkdir: 'm',
    mv: 'St',
    rm: '',
    rsync: 'BeMfT',
    sort: 'kSTot',
    uniq: 'fsw',
    wc: '',
  }),
);

function tidied(text: string): string {
  return text
    .replace(/[\u200b-\u200d\u2060\ufeff]/g, '')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replaceAll('—', '--')
    .replace(/[–−]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
}

const isGroup = (word: string): boolean => SHORT_OPTIONS.test(word) && !ONE_DASH_WORDS.has(word.slice(1));
const sorted = (letters: string): string => [...letters].sort().join('');

/** `-l -a` and `-al` become one. Before a value, the last letter may be the one that takes it. */
function wordsOf(text: string): string[] {
  const words: string[] = [];
  for (const word of text.split(' ')) {
    if (isGroup(word) && isGroup(words.at(-1) ?? '')) words.push(words.pop() + word.slice(1));
    else words.push(word);
  }
  return words;
}

function sameOptions(given: string, wanted: string, takesValue: boolean): boolean {
  if (!isGroup(given) || !isGroup(wanted)) return false;
  return sorted(given) === sorted(wanted) && (!takesValue || given.at(-1) === wanted.at(-1));
}

function same(given: string, wanted: string): boolean {
  if (given === wanted) return true;
  const typed = wanted.startsWith('/') ? given : given.replace(PROGRAM_FOLDER, '');
  if (typed === wanted) return true;
  // A folder is named with or without its last slash.
  if (/^[~/][\w./-]+$/.test(wanted) && typed.replace(/\/$/, '') === wanted.replace(/\/$/, '')) return true;
  const [words, wantedWords] = [wordsOf(typed), wordsOf(wanted)];
  const letters = VALUE_LETTERS.get(wantedWords[0] ?? '');
  const takesValue = (group: string, at: number): boolean =>
    at < words.length - 1 && (letters?.includes(group.slice(-1)) ?? true);
  return (
    words.length === wantedWords.length &&
    wantedWords.every(
      (word, at) => word === words[at] || sameOptions(words[at] ?? '', word, takesValue(word, at)),
    )
  );
}

/** The text as it was typed, then without the quotes around it, then without a prompt as well. */
export function readingsOf(given: string): string[] {
  const typed = tidied(given);
  const unwrapped = typed.replace(WRAPPED, '$2');
  return [...new Set([typed, unwrapped, unwrapped.replace(/^\$ /, '')])];
}

/** Whether a typed answer is one of these. Case matters, and an answer with several guesses is none. */
export function fillInMatches(given: string, accepted: readonly string[]): boolean {
  const readings = readingsOf(given);
  return accepted.some((answer) => readings.some((reading) => same(reading, tidied(answer))));
}
