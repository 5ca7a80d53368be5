import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEscapeFilter } from '../../../src/machines/terminal/escape-filter.ts';

const KEY = '0123456789abcdef';

function filtered(...pieces: (string | Buffer)[]) {
  const filter = createEscapeFilter(KEY);
  const results = pieces.map((piece) => filter(Buffer.from(piece)));
  return {
    emulated: results.map(({ emulated }) => emulated).join(''),
    shown: results.map(({ shown }) => shown).join(''),
  };
}

test('colours, cursor movement and modes pass', () => {
  const drawing = '\x1b[1;38;5;196mred\x1b[0m\x1b[2;3H\x1b[K\x1b[?1049h\x1b(0q\x1b(B\r\n\tü';
  expect(filtered(drawing)).toEqual({ emulated: drawing, shown: drawing });
});

test.each([
  ['a write to the clipboard', '\x1b]52;c;cm0gLXJmIH4=\x07'],
  ['a link', '\x1b]8;;http://example.com\x1b\\'],
  ['a title', '\x1b]0;title\x07'],
  ['a request for the title', '\x1b[21t'],
  ['a resize of the window', '\x1b[8;1;1t'],
  ['printing', '\x1b[5i'],
  ['a device control string', '\x1bP$qm\x1b\\'],
  ['a request for the answerback', '\x05'],
  ['a prompt mark without a key', '\x1b]133;D;0\x07'],
  ['a prompt mark with another key', '\x1b]133;D;0;key=ffffffffffffffff\x07'],
])('%s is dropped', (_, sequence) => {
  expect(filtered(`a${sequence}b`)).toEqual({ emulated: 'ab', shown: 'ab' });
});

test('a question and a real mark reach only the emulator', () => {
  expect(filtered(`\x1b[6n\x1b]133;C;key=${KEY}\x07`)).toEqual({
    emulated: '\x1b[6n\x1b]133;C\x07',
    shown: '',
  });
});

test('a huge count is cut down', () => {
  expect(filtered('x\x1b[2147483647b\x1b[999999999S').emulated).toBe('x\x1b[250b\x1b[250S');
});

test('a string that never ends swallows nothing after its line', () => {
  expect(filtered('\x1b]0;open', '\r\nnext').shown).toBe('0;open\r\nnext');
  expect(filtered('\x1b]0;', 'x'.repeat(5000)).shown).toHaveLength(5002);
});

test('a pile of accents is bounded, however it is cut or interrupted', () => {
  expect(filtered('e', ...Array(50).fill('\u0301\x00')).emulated).toBe(`e${'\u0301'.repeat(4)}`);
});

test('where the bytes are cut changes nothing, and no string sequence gets through', () => {
  const piece = fc.constantFrom(
    '\x1b',
    '[',
    ']',
    'P',
    '52;',
    '31',
    'm',
    'n',
    '\x07',
    '\\',
    '\x9d',
    '\x00',
    '\n',
    'é',
    '\u0301',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), fc.nat(60), (pieces, at) => {
      const bytes = Buffer.from(`${pieces.join('')}\n`);
      const { shown } = filtered(bytes);
      expect(filtered(bytes.subarray(0, at), bytes.subarray(at)).shown).toBe(shown);
      for (const start of ['\x1b]', '\x1bP', '\x9d']) expect(shown).not.toContain(start);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
