// Says in words how lines differ, where they all differ in one way. It states only what is true of the lines.

type Change = [says: string, explains: (wanted: string, got: string) => boolean];

const alikeAfter =
  (change: (line: string) => string) =>
  (wanted: string, got: string): boolean =>
    change(wanted) === change(got);

/** `part` is the start or the end of `line`, and does not begin or stop inside a word or a number. */
function isEndOf(line: string, part: string, end: 'start' | 'end'): boolean {
  if (!part || !(end === 'start' ? line.startsWith(part) : line.endsWith(part))) return false;
  const cut = end === 'start' ? part.length : line.length - part.length;
  return !/^[\p{L}\p{N}]{2}$|^-\d$/u.test(line.slice(cut - 1, cut + 1));
}

const sortedWords = (text: string): string => text.trim().split(/\s+/).sort().join(' ');

const CHANGES: Change[] = [
  ['Carriage returns make the difference.', alikeAfter((line) => line.replaceAll('\r', ''))],
  ['Only the spacing is wrong.', alikeAfter((line) => line.replace(/\s/g, ''))],
  ['Only upper and lower case are wrong.', alikeAfter((line) => line.toLowerCase())],
  ['Only the leading zeros are wrong.', alikeAfter((line) => line.replace(/(?<![\d.])0+(?=\d)/g, ''))],
  ['The words are in the wrong order.', alikeAfter(sortedWords)],
  ['There is extra text at the start.', (wanted, got) => isEndOf(got, wanted, 'end')],
  ['There is extra text at the end.', (wanted, got) => isEndOf(got, wanted, 'start')],
  ['The start is left out.', (wanted, got) => isEndOf(wanted, got, 'end')],
  ['The end is left out.', (wanted, got) => isEndOf(wanted, got, 'start')],
  [
    'Only the separators or the punctuation are wrong.',
    alikeAfter((line) =>
      /\w/.test(line) ? (line.match(/(?<!\w)-?\d+|[\p{L}\p{N}]+/gu)?.join(' ') ?? line) : line,
    ),
  ],
];

const depthOf = (line: string): number => line.split('/').length;

/** All that sets the `odd` lines apart from the `right` ones. */
function traitsOf(odd: string[], right: string[]): string[] {
  const setsApart = (trait: RegExp): boolean =>
    odd.every((line) => trait.test(line)) && !right.some((line) => trait.test(line));
  const deepest = Math.max(...right.map(depthOf));
  const arePaths = deepest > 1 && [...odd, ...right].every((line) => /^[\w.-]*\//.test(line));
  return [
    setsApart(/^$/) && 'is empty',
    arePaths && odd.every((line) => depthOf(line) > deepest) && 'is in a deeper folder',
    setsApart(/(?:^|\/)\.[^/]*(?:\/|$)/) && 'has a name that starts with a dot',
    setsApart(/ /) && 'has a space in it',
  ].filter((trait) => trait !== false);
}

function changeBetween(missing: string[], extra: string[]): string | undefined {
  const [says] =
    CHANGES.find(
      ([, explains]) =>
        missing.every((wanted) => extra.some((got) => explains(wanted, got))) &&
        extra.every((got) => missing.some((wanted) => explains(wanted, got))),
    ) ?? [];
  const isRewrapped =
    missing.length !== extra.length && sortedWords(missing.join(' ')) === sortedWords(extra.join(' '));
  return isRewrapped ? 'The words are right, but the line breaks are not.' : says;
}

/** Pairing lines takes a time that grows with the square of their number. */
const MOST_LINES = 200;

/** `right` are the lines that both sides have. */
export function likelyMistake(missing: string[], extra: string[], right: string[]): string | undefined {
  if (missing.length + extra.length + right.length > MOST_LINES) return undefined;
  if (missing.length > 0 && extra.length > 0) return changeBetween(missing, extra);
  if (right.length === 0) return undefined;
  if (extra.length > 0 && extra.every((line) => right.includes(line))) return 'Lines are repeated.';
  const traits = traitsOf([...missing, ...extra], right).join(' and ');
  return traits ? `Each ${missing.length > 0 ? 'missing' : 'extra'} line ${traits}.` : undefined;
}
