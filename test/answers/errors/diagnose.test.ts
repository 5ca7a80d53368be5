import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { commandPackagesPath } from '../../../src/answers/errors/command-packages.ts';
import { diagnose, diagnosisOf } from '../../../src/answers/errors/diagnose.ts';
import { fillCommand } from '../../../src/answers/errors/fill.ts';
import { best, errors, folder } from './rig.ts';

test.each([
  [
    'in a sentence',
    'hi, I get "rmdir: failed to remove \'old\': Directory not empty" why?',
    'rmdir-not-empty',
  ],
  ['retyped', 'it says im not in the sudoers file', 'not-in-sudoers'],
  ['misspelt', 'always permision denied', 'permission-denied'],
  [
    'without its end',
    'error while loading shared libraries: libz.so.1: cannot open shared',
    'shared-library-missing',
  ],
  ['wrapped', 'fatal: refusing to merge\nunrelated\nhistories', 'git-unrelated-histories'],
  ['in colour', '\x1b[1;31mE: \x1b[0mUnable to locate package htop\x1b[0m', 'apt-unable-to-locate'],
  ['from any program', 'frobnicate: out.db: Read-only file system', 'read-only-file-system'],
  ['with another reason', "mkdir: cannot create directory 'a': Disk quota exceeded", 'quota-exceeded'],
  ['from another program', "mkfifo: cannot create fifo 'a': File exists", 'file-exists'],
  ['by its punctuation', "syntax error near unexpected token `('", 'unexpected-parenthesis'],
  ['by the whole name of its program', 'bash: docker: command not found', 'command-not-found'],
  ['by its value', 'sudo: cd: command not found', 'sudo-builtin'],
  ['by the words around it', 'ssh just says connection timed out', 'ssh-timed-out'],
  ['by the command before it', '$ name = "Sam"\nname: command not found', 'assignment-with-spaces'],
  ['by a redirection', '$ sudo echo x > /etc/f\nbash: /etc/f: Permission denied', 'sudo-redirect'],
])('a message is recognised %s', (_, text, id) => {
  expect(best(text)?.entry.id).toBe(id);
  expect(best(text)?.confidence).toBeGreaterThanOrEqual(0.6);
});

test.each([
  'what is a directory',
  'Error: Failed to load module canberra-gtk-module',
  'how do I check if a file exists',
  'how to remove a directory that is not empty',
  'scanner not found in simple scan',
  'dark mode doesnt apply to qt apps',
  "mkdir: cannot create directory 'a': Protocol error",
])('%j is no more than a guess', (text) => {
  expect(best(text)?.confidence ?? 0).toBeLessThan(0.4);
});

test('a specific message is surer than a generic one, and that than a retyped one', () => {
  const texts = ["rm: cannot remove 'a': Is a directory", 'cat: a: Is a directory', 'i get broken pipe'];
  expect(texts.map((text) => best(text)?.confidence)).toEqual([0.95, 0.7, 0.6]);
});

test('in a long log, the root cause comes before what follows from it', () => {
  const cause = 'a.c:1:10: fatal error: zlib.h: No such file or directory';
  const log = `${'gcc -c file.c -o file.o\n'.repeat(3000)}${cause}\nmake: *** [Makefile:4: all] Error 1`;
  const found = diagnose(log, { errors });
  expect(found.slice(0, 2).map(({ entry }) => entry.id)).toEqual(['gcc-missing-header', 'make-error']);
  expect(log.slice(found[0].span.start, found[0].span.end)).toBe(cause.slice('a.c:1:10: '.length));
});

test.each([
  ['cp: omitting directory ‘my photos’', "cp -r 'my photos' TARGET"],
  ["cp: omitting directory `old'", 'cp -r old TARGET'],
  ["rm: cannot remove '-rf': Is a directory", 'rm -r ./-rf'],
  ["rm: cannot remove '$(reboot)': Is a directory", "rm -r '$(reboot)'"],
  ["rm: cannot remove '/etc/': Is a directory", 'rm -r DIR'],
  ["rm: cannot remove '/tmp/..': Is a directory", 'rm -r DIR'],
  ['listen EADDRINUSE: address already in use 0.0.0.0:3000', 'fuser -k 3000/tcp'],
  ['me@pc:~$ cat /etc/shadow\ncat: /etc/shadow: Permission denied', 'sudo cat /etc/shadow'],
  ['$ cat /etc/shadow; reboot\ncat: /etc/shadow: Permission denied', 'sudo COMMAND'],
])('%j has the fix %s', (text, fix) => {
  expect(best(text)?.causes[0].fix).toBe(fix);
});

test('Bash reads any filled-in value back as the same single word', () => {
  const values = fc.sample(fc.string({ minLength: 1 }), { seed: 1, numRuns: 300 });
  const plain = values.filter((text) => !text.startsWith('~/'));
  const words = plain.map((text) => fillCommand('{text}', { text })).join(' ');
  // Restricted, and with no programs to find, in case the quoting is wrong.
  const printed = execFileSync('/bin/bash', ['-rc', `printf '%s\\n' ${words}`], {
    env: { PATH: '/nowhere' },
  });
  expect(printed.toString().split('\n').slice(0, -1)).toEqual(plain);
});

test('no entry shows a raw placeholder when it has no values', () => {
  const shown = errors.entries.map((entry) => JSON.stringify({ ...diagnosisOf(entry), entry: entry.title }));
  expect(shown.filter((text) => /(?<![$@%])\{[a-z_]+[=}]/.test(text))).toEqual([]);
});

test('a missing command gets the likely typing mistake', () => {
  expect(best('$ gut push\nbash: gut: command not found')?.causes[0]).toEqual({
    text: expect.stringContaining('Did you mean `git`?'),
    fix: 'git push',
  });
});

test('a missing command gets its package once the table is there', () => {
  const fixes = () => best('bash: rg: command not found')?.causes.map(({ fix }) => fix);
  expect(fixes()).toContain('apt search rg');
  writeFileSync(commandPackagesPath(folder), '# test\nxrg\tother\nrg\tripgrep\n');
  onTestFinished(() => rmSync(commandPackagesPath(folder)));
  expect(fixes()?.[0]).toBe('sudo apt install ripgrep');
});

test('16 KB of any text is diagnosed within the time limit of a test', () => {
  const lines = errors.entries.flatMap(({ says, typed = [] }) => [...says, ...typed]);
  const piece = fc.oneof(
    fc.constantFrom(...lines),
    fc.constantFrom(...new Set(lines.join(' ').split(' '))),
    fc.constantFrom(...': \n\'"`/@=>$*a'),
    fc.string({ unit: 'binary', minLength: 1 }),
  );
  const run = fc.tuple(piece, fc.constantFrom(1, 1, 3, 100)).map(([text, times]) => text.repeat(times));
  const property = fc.property(
    fc.array(run, { minLength: 1, maxLength: 40 }),
    fc.boolean(),
    (runs, spaced) => {
      const text = ''.padEnd(16 * 1024, runs.join(spaced ? ' ' : ''));
      for (const { span } of diagnose(text, { errors }))
        expect(text.slice(span.start, span.end)).not.toBe('');
    },
  );
  fc.assert(property, { seed: 15, numRuns: 100 });
});
