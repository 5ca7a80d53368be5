import { expect, test } from 'vitest';
import { explanationBlocks } from '../../commands/replies/explanation.ts';
import { explain } from '../../src/explain/explain.ts';
import { manuals } from '../real-manuals.ts';

const blocksOf = (line) => explanationBlocks(explain(line, manuals));
const plain = (block) => block.text ?? block.inlines.map((inline) => inline.text ?? inline).join('');
const items = (line) => blocksOf(line).filter(({ kind }) => kind === 'item');
const labels = (line) =>
  blocksOf(line)
    .slice(2, -1)
    .map(
      ({ depth = -1, inlines }) =>
        ' '.repeat(depth + 1) +
        inlines
          .filter(({ kind }) => kind === 'code')
          .map(({ text }) => text)
          .join(' '),
    );

test('warnings come first, then the summary, the line, its parts and the pages quoted', () => {
  const blocks = blocksOf('rm -rf /');
  expect(blocks.map(({ kind }) => kind)).toEqual([
    'quote',
    'text',
    'listing',
    'text',
    'item',
    'item',
    'item',
    'note',
  ]);
  expect(plain(blocks[0])).toMatch(/Danger/);
  expect(plain(blocks[1])).toBe('In short: Deletes /, with everything inside.');
  expect(plain(blocks.at(-1))).toMatch(/^Sources: rm\(1\)/);
});

test('an option shares a line with its value, like operands with each other, and a pipe leads its command', () => {
  expect(labels('sudo tar -czf a.tgz x y | wc')).toEqual([
    'sudo',
    ' tar',
    '  -c',
    '  -z',
    '  -f a.tgz',
    '  x y',
    '| wc',
  ]);
});

test('what quotes and a variable do is said once', () => {
  const told = items('cp "$a" "$a"').map(plain).join('\n');
  expect([told.match(/Double quotes/g)?.length, told.match(/value of the variable a/g)?.length]).toEqual([
    1, 1,
  ]);
});

test('something unknown is marked, with its suggestion', () => {
  expect(plain(items('ls --colour')[0])).toMatch(/^--colour ❓ Unknown option.*Did you mean --color\?$/);
});

test('a caret stands under a syntax error', () => {
  expect(blocksOf(`echo 'a`).map(plain)).toContain(`echo 'a\n     ^`);
});

test.each([0, 5, 19, 20, 21, 31, 32, 80])(
  'with %i characters before it, the caret fits a phone and is on the spot',
  (length) => {
    for (const after of [0, 11, 12, 40]) {
      const [line, caret] = plain(blocksOf(`${'a'.repeat(length)}'${'b'.repeat(after)}`)[1]).split('\n');
      expect([line[caret.indexOf('^')], line.length <= 32]).toEqual(["'", true]);
    }
  },
);

test('a refusal is the whole reply', () => {
  expect(blocksOf('a'.repeat(20_000)).map(plain)).toEqual([expect.stringMatching(/too long/)]);
});
