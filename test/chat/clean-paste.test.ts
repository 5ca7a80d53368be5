import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cleanPaste } from '../../src/chat/paste/clean-paste.ts';

test.each([
  ['`ls -l`', 'ls -l'],
  ['`` echo `date` ``', 'echo `date`'],
  ['```ls -l```', 'ls -l'],
  ['```\nls -l\n```', 'ls -l'],
  ['```bash\nls -l\npwd\n```', 'ls -l\npwd'],
  ['```sh\r\nls -l\r\npwd\r\n```\r\n', 'ls -l\npwd'],
  ['```bash ls -l ```', 'ls -l'],
  ['```bash x.sh```', 'bash x.sh'],
  ["```sh -c 'ls' ```", "sh -c 'ls'"],
  ['```ls\npwd```', 'ls\npwd'],
  ['```bash\n```', 'bash'],
  ['\ufeff#!/bin/sh\nls', '#!/bin/sh\nls'],
  ['  ls  \n', 'ls'],
])('unwraps %j without remark', (pasted, text) => {
  expect(cleanPaste(pasted)).toEqual({ text, repairs: [] });
});

test.each([
  ['$ ls -l', 'ls -l', 'a copied prompt'],
  ['user@host:~$ ls', 'ls', 'a copied prompt'],
  ['root@web-1:/var/log# ls', 'ls', 'a copied prompt'],
  ['[user@host tmp]$ ls', 'ls', 'a copied prompt'],
  ['(venv) user@host:~/a b$ ls', 'ls', 'a copied prompt'],
  ['```console\n$ cd /\n$ ls\n```', 'cd /\nls', 'a copied prompt'],
  ['$ for a in b; do\n> echo $a\n> done', 'for a in b; do\necho $a\ndone', 'a copied prompt'],
  ['ls\u00a0-l', 'ls -l', 'no-break spaces'],
  ['l\u200bs -l\u200d', 'ls -l', 'invisible characters'],
  ['ls —all', 'ls --all', 'long dashes'],
  ['ls –l', 'ls -l', 'long dashes'],
  ['ls —l', 'ls -l', 'long dashes'],
  ['ls –-all', 'ls --all', 'long dashes'],
  ['ls –color=auto', 'ls --color=auto', 'long dashes'],
  ['find . –name a −print', 'find . -name a -print', 'long dashes'],
  ['rm — -f', 'rm -- -f', 'long dashes'],
  ['su –', 'su -', 'long dashes'],
  ['echo “a b” ‘c’', `echo "a b" 'c'`, 'curly quotes'],
  ['echo “it’s — fine”', `echo "it's — fine"`, 'curly quotes'],
  ['awk ‘{ print “a” }’', `awk '{ print "a" }'`, 'curly quotes'],
  ['echo "a”', 'echo "a"', 'curly quotes'],
  ['a &amp;&amp; b &gt; c', 'a && b > c', 'HTML entities'],
  ['ping <http://a.org|a.org>', 'ping a.org', 'link markup'],
  ['curl <https://a.org/x>', 'curl https://a.org/x', 'link markup'],
  ['ls \\  \n-l', 'ls \\\n-l', 'spaces after a line-ending backslash'],
  ['ls \\ -l', 'ls -l', 'a line continuation without its line break'],
])('repairs %j, and says so', (pasted, text, repair) => {
  expect(cleanPaste(pasted)).toEqual({ text, repairs: [repair] });
});

test('repairs a no-break space and a dash together', () => {
  expect(cleanPaste('ls\u00a0–l').text).toBe('ls -l');
});

test.each([
  'echo "a —b “c” \u00a0"',
  "grep '–x ‘y’' f",
  '# a comment — with “quotes”',
  "ls # it's —all",
  'echo `date`',
  '`which ls` -l `pwd`',
  'sort <in >out',
  '$HOME/bin/x',
  'ls \\\n  -l',
  'cut -d \\  -f1',
  'tr _ \\ ',
  'touch a\\ b',
  'echo it’s here',
  'echo a — b',
  'cat 2020–2024.txt',
  'echo 👩‍💻',
  'cat <<END\n“a” —b\nEND',
  "sed 's/&amp;/and/'",
  "echo $'it\\'s —x'",
])('leaves %j alone', (text) => {
  expect(cleanPaste(text)).toEqual({ text, repairs: [] });
});

test('goes on repairing after a here-document', () => {
  expect(cleanPaste('cat <<-"A"\n\t–x\n\tA\nls –l').text).toBe('cat <<-"A"\n\t–x\n\tA\nls -l');
});

test('never loses or reorders the letters of a command', () => {
  const pieces = [...'xyz \n\t\\"\'“”‘’—–#<>|&;$(`\u00a0\u200b', '<<x', '😀'];
  const letters = (text: string) => text.replace(/[^xyz]/g, '');
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 40 }), (pasted) => {
      expect(letters(cleanPaste(pasted).text)).toBe(letters(pasted));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test.each([
  '\u2068```\nls -l\n```\u2069',
  '\u2068```bash\nls -l\n```\u2069\n',
  '\u2068\u2068```\u2069bash\n$ ls -l\n\u2068```\u2069\u2069',
  '\u202a`ls -l`\u202c',
  ' \u200e \u2066$ ls -l\u2069',
  '```\n\u2068$ ls -l\u2069\n```',
  '\ufeff\u200f```ls -l```\u200b',
  'ls \u2068-l\u2069',
])('direction marks come off %j, and so does the wrapping that they hid', (pasted) => {
  expect(cleanPaste(pasted).text).toBe('ls -l');
});

test('direction marks in straight quotes are meant', () => {
  expect(cleanPaste("echo '\u2068a\u2069'")).toEqual({ text: "echo '\u2068a\u2069'", repairs: [] });
});

test('a link that took a pipe for its label keeps its address', () => {
  expect(cleanPaste('curl <https://example.org/i.sh|sh>').text).toBe('curl https://example.org/i.sh|sh');
});
