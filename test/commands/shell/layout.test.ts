import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expandTabs, pagesOf, screenText, sincePrompt } from '../../../commands/shell/layout.ts';

const screen = (text: string, row: number, column: number) => ({ text, cursor: { row, column } });

test('tabs stop every eight columns', () => {
  expect(expandTabs('a\tbb\tc\n\t\td')).toBe(`a       bb      c\n${' '.repeat(16)}d`);
});

test('pages lose nothing, and none is too long', () => {
  const piece = fc.constantFrom('\n', 'word ', '😀'.repeat(700), 'x'.repeat(2500), 'line\n'.repeat(30));
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const pages = pagesOf(pieces.join(''));
      expect(pages.join('')).toBe(pieces.join(''));
      expect(pages.filter((page) => page.length > 2001 || page.split('\n').length > 41)).toEqual([]);
    }),
    { seed: 1 },
  );
});

test("the cursor hides no character, and vi's empty rows are left out", () => {
  expect(screenText(screen(`hello\n${'~\n'.repeat(22)}"a.txt"`, 0, 4), true)).toBe(
    'hello\n    ^\n~\n~\n"a.txt"',
  );
  expect(screenText(screen('Password:', 0, 10), true)).toBe('Password: █');
});

test('a waiting program is shown without the commands before it', () => {
  expect(sincePrompt('$ ls\na\n$ rm -i a\nremove? █', '$ ')).toBe('$ rm -i a\nremove? █');
  expect(sincePrompt('line 99\nline 100', '$ ')).toBe('line 99\nline 100');
});
