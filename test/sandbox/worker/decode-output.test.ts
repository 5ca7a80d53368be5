import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeOutput } from '../../../src/sandbox/worker/decode-output.ts';

// The bytes on either side of each edge in UTF-8's table.
const EDGES = [...Buffer.from('007f808f909fa0bfc0c1c2dfe0e1ecedeeeff0f1f3f4f5ff', 'hex')];

function byNode(bytes: Buffer) {
  if (bytes.length === 0) return '';
  const length = [1, 2, 3, 4].find((each) => isUtf8(bytes.subarray(0, each)));
  const first = length ? bytes.toString('utf8', 0, length) : `\\x${bytes.toString('hex', 0, 1)}`;
  return first + byNode(bytes.subarray(length ?? 1));
}

test('just the bytes that Node takes for no character are spelt out', () => {
  const samples = fc.array(fc.constantFrom(...EDGES), { maxLength: 40, size: 'max' }).map(Buffer.from);
  const agrees = fc.property(samples, (bytes) => decodeOutput(bytes) === byNode(bytes));
  expect(fc.check(agrees, { seed: 1, numRuns: 3000 }).counterexample).toBeNull();
});
