const PROGRAM_FOLDER = /^(?:\/usr(?:\/local)?)?\/s?bin\/(?=[^/\s]+(?:\s|$))/;
const WRAPPED = /^(`+|"|')\s*(.+?)\s*\1$/s;
const SHORT_OPTIONS = /^-[A-Za-z]+$/;
/** Their long options have one dash, so the order of the letters matters. */
const ONE_DASH_WORDS = new Set([
  'find',
  'ip',
  'openssl',
  'gcc',
  'nslookup',
  'X',
  'test',
  '[',
  'kill',
  'pkill',
]);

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

const sorted = (letters: string): string => [...letters].sort().join('');

/** `-l -a` and `-al` become one. Before a value, the last letter may be the one that takes it. */
function wordsOf(text: string): string[] {
  const words: string[] = [];
  for (const word of text.split(' ')) {
    if (SHORT_OPTIONS.test(word) && SHORT_OPTIONS.test(words.at(-1) ?? ''))
      words.push(words.pop() + word.slice(1));
    else words.push(word);
  }
  return words;
}

function sameOptions(given: string, wanted: string, beforeValue: boolean): boolean {
  if (!SHORT_OPTIONS.test(given) || !SHORT_OPTIONS.test(wanted)) return false;
  return sorted(given) === sorted(wanted) && (!beforeValue || given.at(-1) === wanted.at(-1));
}

function same(given: string, wanted: string): boolean {
  if (given === wanted) return true;
  const typed = wanted.startsWith('/') ? given : given.replace(PROGRAM_FOLDER, '');
  if (typed === wanted) return true;
  // A folder is named with or without its last slash.
  if (/^[~/][\w./-]+$/.test(wanted) && typed.replace(/\/$/, '') === wanted.replace(/\/$/, '')) return true;
  const [words, wantedWords] = [wordsOf(typed), wordsOf(wanted)];
  if (words.length !== wantedWords.length || ONE_DASH_WORDS.has(wantedWords[0] ?? '')) return false;
  // On its own, -inum or -HUP is a word and not a group of letters.
  if (/^-(?:[a-z]{4,}|[A-Z]{3,})$/.test(wanted)) return false;
  return wantedWords.every(
    (word, at) => word === words[at] || sameOptions(words[at] ?? '', word, at < words.length - 1),
  );
}

/** Whether a typed answer is one of the accepted ones. Case matters, and so one guess must be all there is. */
export function fillInMatches(given: string, accepted: readonly string[]): boolean {
  const typed = tidied(given);
  const unwrapped = typed.replace(WRAPPED, '$2');
  const readings = [typed, unwrapped, unwrapped.replace(/^\$ /, '')];
  return accepted.some((answer) => readings.some((reading) => same(reading, tidied(answer))));
}
