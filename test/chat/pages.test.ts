import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pageOf, paginate } from '../../src/chat/pages.ts';
import { code, item, listing, reply, text } from '../../src/chat/reply.ts';

const textOf = (blocks) =>
  blocks.map((block) => block.text ?? block.inlines.map((inline) => inline.text ?? inline).join('')).join('');
const within = (size: number) => (page) => textOf(page.blocks).length <= size;
// The footer of the longest reply, "Page 999 of 1000", takes 16 characters.
const room = (size: number) => within(size + 16);

test('a listing is cut after a whole line', () => {
  const pages = paginate(reply([text('top'), listing('one\ntwo\nthree\nfour')]), room(12));
  expect(pages.map(textOf)).toEqual(['topone\ntwo\n', 'three\nfour']);
});

test('an item that fits on the next page is not cut', () => {
  expect(paginate(reply([item(['aaaaaa']), item(['bb bb bb'])]), room(10)).map(textOf)).toEqual([
    'aaaaaa',
    'bb bb bb',
  ]);
});

test('a very long word is cut between characters, and keeps its style', () => {
  const pages = paginate(reply([text(code('👩‍💻👩‍💻👩‍💻'))]), room(12));
  expect(pages).toEqual([[text(code('👩‍💻👩‍💻'))], [text(code('👩‍💻'))]]);
});

test("a page leads to its neighbours, and keeps the reply's own buttons", () => {
  const labels = (index) =>
    pageOf([[], [], []], [{ id: 'x', label: 'Run' }], index, 'k').buttons.map(({ label }) => label);
  expect([0, 1, 2].map(labels)).toEqual([
    ['More', 'Run'],
    ['Previous', 'More', 'Run'],
    ['Previous', 'Run'],
  ]);
});

test('every page fits, and together they hold all the text in order', () => {
  const words = fc.string({
    unit: fc.constantFrom('a', 'b', ' ', '\n', '😀', '\u0301'),
    maxLength: 300,
    size: 'max',
  });
  const block = fc.oneof(
    words.map((each) => listing(each)),
    fc.tuple(words, words).map(([a, b]) => text(a, code(b))),
  );
  fc.assert(
    fc.property(fc.array(block, { maxLength: 6 }), fc.integer({ min: 20, max: 200 }), (blocks, size) => {
      const pages = paginate(reply(blocks), within(size));
      expect(pages.map(textOf).join('')).toBe(textOf(blocks));
      for (const index of pages.keys()) {
        expect(within(size)(pageOf(pages, [], index, 'k'))).toBe(true);
        expect(textOf(pages[index])).not.toMatch(/\p{Cs}/u);
      }
    }),
    { seed: 2, numRuns: 200 },
  );
});
