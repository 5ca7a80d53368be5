import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ensureSavable, saveEnv } from '../../../src/cli/setup/save-env.ts';
import { scratchFolder } from '../../scratch-folder.ts';

test.each([
  ['no file', undefined, 'A=new\n'],
  ['a last line that is not ended', '# A=note\nB=1', '# A=note\nB=1\nA=new\n'],
  ['export and a comment', 'export A = "old"  # note\n\nB=1\n', 'export A=new  # note\n\nB=1\n'],
  ['a later line that would win', 'A=\nB=1\nA=old\nGONE=1\n', 'A=new\nB=1\n'],
  ['UTF-16 from Windows', Buffer.from('\ufeff# é\r\nA=\r\n', 'utf16le'), '# é\nA=new\n'],
])('over %s, only the named variables change, and only the owner can read', (_, before, after) => {
  const folder = scratchFolder();
  const file = join(folder, '.env');
  if (before) writeFileSync(file, before, { mode: 0o644 });
  saveEnv(file, { A: 'new', GONE: undefined });
  expect(readFileSync(file, 'utf8')).toBe(after);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(readdirSync(folder)).toEqual(['.env']);
});

test('a link stays a link, and its file is replaced rather than written over', () => {
  const [link, file] = [join(scratchFolder(), '.env'), join(scratchFolder(), 'real')];
  writeFileSync(file, 'B=1\n');
  symlinkSync(file, link);
  const { ino } = statSync(file);
  saveEnv(link, { A: 'new' });
  expect([lstatSync(link).isSymbolicLink(), readFileSync(file, 'utf8')]).toEqual([true, 'B=1\nA=new\n']);
  expect(statSync(file).ino).not.toBe(ino);
});

test('a file that cannot be read is left as it is', () => {
  const file = join(scratchFolder(), '.env');
  writeFileSync(file, '# é', 'latin1');
  expect(() => saveEnv(file, { A: 'new' })).toThrow('Save the file as UTF-8');
  expect(readFileSync(file, 'latin1')).toBe('# é');
});

test('a folder in its place is found out beforehand, and no draft is left', () => {
  const folder = scratchFolder();
  const file = join(folder, '.env');
  mkdirSync(file);
  expect(() => ensureSavable(file)).toThrow('cannot be written (it is not a file)');
  expect(() => saveEnv(file, { A: 'new' })).toThrow('cannot be written');
  expect(readdirSync(folder)).toEqual(['.env']);
});
