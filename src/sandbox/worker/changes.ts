import type { Change } from '../job.ts';
import { decodeOutput } from './decode-output.ts';

// Read as Latin-1, which preserves every byte of a file name until it is decoded for display.
function records(listing: Buffer): Set<string> {
  return new Set(listing.toString('latin1').split('\0'));
}

function pathsOnlyIn(these: Set<string>, those: Set<string>): Set<string> {
  const paths = new Set<string>();
  for (const record of these) if (!those.has(record)) paths.add(record.slice(record.indexOf('\t') + 1));
  return paths;
}

/** Compares two of the supervisor's listings. A new mode, owner or date counts as a modification. */
export function changesBetween(before: Buffer, after: Buffer): Change[] {
  const [old, current] = [records(before), records(after)];
  const gone = pathsOnlyIn(old, current);
  const come = pathsOnlyIn(current, old);
  return [...new Set([...gone, ...come])].sort().map((path) => ({
    path: decodeOutput(Buffer.from(path, 'latin1')),
    change: !gone.has(path) ? 'created' : come.has(path) ? 'modified' : 'deleted',
  }));
}
