import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadConcepts } from '../../../src/answers/concepts/catalogue.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { concept, conceptFolder } from './concept-folder.ts';

test('a concept is read with its sides and its example', async () => {
  const { folder } = conceptFolder(
    concept('one', { sides: 'a :: b', try: '# Greet\necho hi\nneeds: network' }),
  );
  const { concepts } = await loadConcepts(scratchFolder(), folder);
  expect(concepts).toMatchObject([
    {
      answer: 'Because of `x`.',
      sides: [{ term: 'a', meaning: 'b' }],
      try: { code: 'echo hi', needs: 'network' },
      related: [],
    },
  ]);
});

test.each([
  [{ id: 'Two Words' }, 'id: must be lower-case'],
  [{ asks: 'a\nb' }, 'asks: must be at least 5 lines'],
  [{ answer: 'x'.repeat(601) }, 'answer: is longer than 600'],
  [{ answer: 'an `open span' }, 'backtick that is not closed'],
  [{ try: '# A\nls\n\n# B\nls' }, 'try: must be one example'],
])('a file with a fault is left out, with the reason: %#', async (keys, reason) => {
  const { concepts, faults } = await loadConcepts(
    scratchFolder(),
    conceptFolder(concept('one', keys)).folder,
  );
  expect(concepts).toEqual([]);
  expect(faults).toEqual([expect.stringContaining(reason)]);
});

test('the cache is used until a file changes', async () => {
  const { folder, file } = conceptFolder(concept('one'));
  const cacheDir = scratchFolder();
  const ids = async () => (await loadConcepts(cacheDir, folder)).concepts.map(({ id }) => id);
  const replace = (path, id) => writeFileSync(path, readFileSync(path, 'utf8').replace(/\bone\b/, id));
  expect(await ids()).toEqual(['one']);
  replace(join(cacheDir, 'concepts.json'), 'cached');
  expect(await ids()).toEqual(['cached']);
  replace(file, 'edited');
  expect(await ids()).toEqual(['edited']);
});

test('the concepts that ship have no faults, and no two share a wording', async () => {
  const { concepts, faults } = await loadConcepts(scratchFolder());
  const wordings = concepts.flatMap(({ asks }) => asks.map((ask) => ask.toLowerCase())).sort();
  expect(faults).toEqual([]);
  expect(concepts.length).toBeGreaterThanOrEqual(420);
  expect(wordings.filter((wording, at) => wording === wordings[at - 1])).toEqual([]);
});
