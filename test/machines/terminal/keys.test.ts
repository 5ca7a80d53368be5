import { expect, test } from 'vitest';
import { encodeKey } from '../../../src/machines/terminal/keys.ts';

test.each([
  ['Enter', '\r'],
  ['Escape', '\x1b'],
  ['C-c', '\x03'],
  ['Ctrl-X', '\x18'],
  ['C-\\', '\x1c'],
  ['M-b', '\x1bb'],
  ['Up', '\x1b[A'],
  ['NPage', '\x1b[6~'],
  [':wq', ':wq'],
  ['constructor', 'constructor'],
  ['C-major', 'C-major'],
])('%s', (name, sent) => {
  expect(encodeKey(name, false)).toBe(sent);
});

test('a full-screen program gets the arrows that it asked for', () => {
  expect(encodeKey('Up', true)).toBe('\x1bOA');
});
