import { expect, test } from 'vitest';
import { markdown } from '../../../src/adapters/discord/markdown.ts';
import { fitsMessage, renderComponents } from '../../../src/adapters/discord/render.ts';
import { channelName, code, item, listing, note, reply, strong, text } from '../../../src/chat/reply.ts';

test('lists nest, notes are small, and a paragraph stands apart', () => {
  const blocks = [
    listing('tar -x\n', 'bash'),
    item([code('tar'), ' an archiver']),
    item([code('-x'), ' extract'], 1),
    text(strong('Careful: '), 'it overwrites'),
    note('From tar(1)'),
  ];
  expect(markdown(blocks).split('\n')).toEqual([
    '```bash',
    'tar -x',
    '```',
    '- `tar` an archiver',
    '  - `-x` extract',
    '',
    '**Careful\\:** it overwrites',
    '-# From tar(1)',
  ]);
});

test.each([
  ['root:x:0', 'root\\:x\\:0'],
  ['# comment', '\\# comment'],
  ['1. first', '1\\. first'],
  ['1.5 GB, well-known', '1.5 GB, well-known'],
  [channelName('123'), '<#123>'],
  [channelName('1><@2'), '\\#1>\\<\\@2'],
  [code('`date`'), '`` `date` ``'],
  [code('a\\'), '`a\\`'],
])('%j is written as %s', (inline, written) => {
  expect(markdown([text(inline)])).toBe(written);
});

test('a reply fits up to exactly 4000 characters, escapes and fences counted', () => {
  const blocks = [
    text('*'.repeat(2000)),
    text(`${'*'.repeat(2000)}a`),
    listing('a'.repeat(3992)),
    listing('a'.repeat(3993)),
  ];
  expect(blocks.map((block) => fitsMessage(reply([block])))).toEqual([true, false, true, false]);
});

test('ten buttons make two rows, with labels of 75 characters whole', () => {
  const label = 'x'.repeat(75);
  const buttons = Array.from({ length: 10 }, (_, id) => ({ id: `${id}`, label }));
  const [, ...rows] = renderComponents(reply([text('Choose')], buttons));
  expect(rows.map((row) => row.components.map((button) => button.label))).toEqual(
    Array(2).fill(Array(5).fill(label)),
  );
});
