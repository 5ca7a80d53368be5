import type { Challenge } from './challenge.ts';
import { fileDifferences } from './compare-files.ts';
import { type Difference, lineDifferences, linesIn, unpadded } from './difference.ts';
import type { Observation } from './observe.ts';
import { partsOf } from './parts.ts';

function linesOf(text: string, spacing: Challenge['spacing']): string[] {
  if (spacing === 'exact') return linesIn(text);
  const lines = text.split('\n').map((line) => {
    const spaced = spacing === 'free' ? line.replace(/[ \t]+/g, ' ').replace(/^ /, '') : line;
    return unpadded(spaced).replace(/(?<=^|[\s\0])\.\/(?=\S)/g, '');
  });
  return lines.slice(0, lines.findLastIndex(Boolean) + 1);
}

/** How what an answer did falls short of what the reference did, in the respects that the task names. */
export function differences(challenge: Challenge, expected: Observation, got: Observation): Difference[] {
  if (got.stopped) return [{ kind: 'fact', text: got.stopped }];
  const { compare, spacing } = challenge;
  const between = (
    untitled: string,
    stream: 'output' | 'errors' | 'inspected',
    ordered: boolean,
  ): Difference[] => {
    const [wanted, found] = [partsOf(expected[stream], untitled), partsOf(got[stream], untitled)];
    const linesAbout = (title: string, parts: Map<string, string>): string[] =>
      linesOf(parts.get(title) ?? '', spacing);
    return [...new Set([...wanted.keys(), ...found.keys()])].flatMap((title) =>
      lineDifferences(title, linesAbout(title, wanted), linesAbout(title, found), ordered),
    );
  };
  const status: Difference = {
    kind: 'fact',
    text: `The exit status is ${got.status}, and should be ${expected.status}.`,
  };
  return [
    ...(compare.includes('output') ? between('The output', 'output', compare.includes('order')) : []),
    ...(compare.includes('errors') ? between('Standard error', 'errors', false) : []),
    ...(compare.includes('status') && got.status !== expected.status ? [status] : []),
    ...fileDifferences(challenge, expected, got),
    ...between('The state afterwards', 'inspected', true).map((found) => ({ ...found, isReport: true })),
  ];
}
