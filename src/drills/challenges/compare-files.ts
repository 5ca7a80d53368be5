import { posix } from 'node:path';
import type { Challenge } from './challenge.ts';
import { type Difference, lineDifferences, linesIn, unpadded } from './difference.ts';
import { isToolFile, mayBeLeft } from './leftovers.ts';
import type { Observation } from './observe.ts';
import type { FileEntry } from './snapshot.ts';

/** A date this long after the data set's is that of the run itself, and differs from run to run. */
const JUST_NOW_SECONDS = [60, 3600] as const;

function patternOf(glob: string): RegExp {
  const source = glob.replace(/[$()+.?[\\\]^{|}]/g, '\\$&').replaceAll('*', '.*');
  return new RegExp(`^${source}(?:/|$)`, 's');
}

function contentDifferences(wanted: FileEntry, got: FileEntry, exact: boolean): Difference[] {
  if (exact ? wanted.exact === got.exact : wanted.tidy === got.tidy) return [];
  const linesOf = (text: string): string[] => (exact ? linesIn(text) : linesIn(text).map(unpadded));
  const sizes = wanted.size === got.size ? '' : ` It has ${got.size} bytes, and should have ${wanted.size}.`;
  const [shown] =
    wanted.text === undefined || got.text === undefined
      ? []
      : lineDifferences('', linesOf(wanted.text), linesOf(got.text), true);
  return [shown ?? { kind: 'fact', text: `has the wrong contents.${sizes}` }];
}

function entryDifferences(
  { compare, spacing }: Challenge,
  wanted: FileEntry,
  got: FileEntry,
  now: number,
): Difference[] {
  const dateOf = ({ time }: FileEntry): string =>
    time - now > JUST_NOW_SECONDS[0] && time - now < JUST_NOW_SECONDS[1]
      ? 'just now'
      : new Date(time * 1000).toUTCString();
  const should = (has: string, read: (entry: FileEntry) => string | undefined): Difference[] =>
    read(wanted) === read(got) ? [] : [{ kind: 'fact', text: `${has} ${read(got)}, not ${read(wanted)}.` }];
  if (wanted.kind !== got.kind) return should('is', ({ kind }) => `a ${kind}`);
  return [
    ...should('points to', ({ target }) => target && posix.normalize(target).replace(/(?<=.)\/$/, '')),
    ...should('is', ({ sameAs }) => (sameAs ? `a hard link to ${sameAs}` : 'a file of its own')),
    ...contentDifferences(wanted, got, spacing === 'exact'),
    ...(compare.includes('modes') ? should('has the mode', ({ mode }) => mode) : []),
    ...(compare.includes('owners') ? should('has the user and group IDs', ({ owner }) => owner) : []),
    // A folder's date follows from whatever was last done in it.
    ...(compare.includes('times') && wanted.kind !== 'directory' ? should('is dated', dateOf) : []),
  ];
}

export function fileDifferences(challenge: Challenge, expected: Observation, got: Observation): Difference[] {
  const ignored = challenge.ignore.map(patternOf);
  const given = new Set(expected.given);
  const byPath = ({ files }: Observation): Map<string, FileEntry> =>
    new Map(
      files
        .filter(({ path }) => !ignored.some((pattern) => pattern.test(path)))
        .filter(({ path }) => given.has(path) || !isToolFile(path))
        .map((entry) => [entry.path, entry]),
    );
  const [wanted, found] = [byPath(expected), byPath(got)];
  return [...new Set([...wanted.keys(), ...found.keys()])].flatMap((path): Difference[] => {
    const [a, b] = [wanted.get(path), found.get(path)];
    if (a && b)
      return entryDifferences(challenge, a, b, expected.data.now).map((each) => ({ ...each, path }));
    // One line for a folder covers all that is in it.
    const folder = posix.dirname(path);
    if (wanted.has(folder) !== found.has(folder)) return [];
    const fact = (text: string): Difference[] => [{ kind: 'fact', path, text }];
    if (a) return fact(given.has(path) ? 'is gone, but should still be there.' : 'is missing.');
    if (given.has(path)) return fact('is still there, but should be gone.');
    return mayBeLeft(challenge, path) ? [] : fact('is new, and should not be there.');
  });
}
