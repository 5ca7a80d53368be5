import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fillExample } from '../../src/answers/fill-example.ts';
import { findValues } from '../../src/search/values.ts';

const COMMON = /^(the|a|to|my|new|called|from|is|add|in)$/i;

function filled(code, fill, question, task = 'Do it') {
  const slots = fill.split('; ').map((pair) => ({ kind: pair.split('=')[0], value: pair.split('=')[1] }));
  const values = findValues(question, (word) => COMMON.test(word));
  return fillExample({ task, code, slots }, values, question).code;
}

test.each([
  ["ss -ltnp 'sport = :8080'", 'port=8080', 'what is on port 3000?', "ss -ltnp 'sport = :3000'"],
  [
    'usermod -aG sudo ada',
    'user=ada; group=sudo',
    'add user marek to the docker group',
    'usermod -aG docker marek',
  ],
  ['find . -size +100M', 'size=100M', 'files over 2 gb', 'find . -size +2G'],
  ["find . -name '*.log'", 'ext=log', 'all the .jpg files', "find . -name '*.jpg'"],
  ['tar -xf project.tar.gz', 'file=project.tar.gz', 'open site.tar.gz', 'tar -xf site.tar.gz'],
  ['cd notes', 'dir=notes', 'go into "My Music"', "cd 'My Music'"],
  ['rsync -a notes/ /tmp', 'dir=notes/', 'sync /srv/www', 'rsync -a /srv/www/ /tmp'],
  ['head -n 5 f5 2>&1', 'number=5', 'first 20 lines', 'head -n 20 f5 2>&1'],
  ['cp a.txt b.txt', 'file=a.txt; file=b.txt', 'copy x.md to y.md', 'cp x.md y.md'],
])('%j with %j takes the values of %j', (code, fill, question, result) => {
  expect(filled(code, fill, question)).toBe(result);
});

test.each([
  ['tar -xf project.tar.gz', 'file=project.tar.gz', 'unpack it next to notes.txt'],
  ['rm a.txt', 'file=a.txt', 'delete x.md but keep y.md'],
  ['find . -mmin -30', 'number=30', 'changed in the last 2 hours'],
  ["sed 's/old/x/' f", 'text=old', 'replace "a/b"'],
  ['grep ERROR f', 'text=ERROR', 'look for "$(reboot)"'],
  ['grep ERROR f', 'text=ERROR', 'look for "--version"'],
])('%j with %j stays as it is for %j', (code, fill, question) => {
  expect(filled(code, fill, question, 'Files of the last minutes')).toBe(code);
});

test('whatever is asked, a value stays one word of the command', () => {
  const piece = fc.constantFrom(
    'a',
    'b c',
    ' ',
    ';',
    '$',
    '(',
    ')',
    '`',
    '\\',
    '*',
    '|',
    '&',
    '>',
    '#',
    '!',
    '/',
    '.',
    '-',
    "'",
  );
  const lines = fc
    .sample(fc.array(piece, { maxLength: 5 }), { seed: 1, numRuns: 2000 })
    .map((pieces) => filled('set -- one two; echo $#', 'text=two', `find "${pieces.join('')}"`));
  expect(new Set(lines).size).toBeGreaterThan(20);
  expect(
    new Set(
      execFileSync('bash', { input: lines.join('\n'), encoding: 'utf8' })
        .trim()
        .split('\n'),
    ),
  ).toEqual(new Set(['2']));
});
