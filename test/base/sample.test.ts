import { expect, test } from 'vitest';
import { createSample } from '../../src/base/sample.ts';

const items = Array.from({ length: 200 }, (_, at) => `item-${at}`);
const take = (percent, seed, from = items, report = () => undefined) =>
  createSample(percent, seed, report)('items', from, String);

test('the seed decides the sample, whatever the order of the items', () => {
  expect(take(10, 'a')).toHaveLength(20);
  expect(take(10, 'a', items.toReversed())).toEqual(take(10, 'a').toReversed());
  expect(take(10, 'b')).not.toEqual(take(10, 'a'));
});

test('a small kind is never left out, and the report says how many were taken', () => {
  const lines = [];
  expect(take(1, 'a', ['one', 'two'], (line) => lines.push(line))).toHaveLength(1);
  expect(lines).toEqual(['Sampled 1 of 2 items']);
});

test('every item gets its turn with some seed', () => {
  const seen = new Set(Array.from({ length: 100 }, (_, seed) => take(10, `${seed}`)).flat());
  expect(seen.size).toBe(items.length);
});
