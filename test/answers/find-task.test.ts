import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findTask } from '../../src/answers/find-task.ts';
import { reference } from '../commands/reference-rig.ts';

const knowledge = await reference.knowledge();
const found = (task) => findTask(task, knowledge).recipes;
const commandsFor = (task) => found(task).map(({ command }) => command);

test.each([
  ['find files bigger than 100 MB', /^find .*-size/],
  ['who is listening on port 80', /\b(ss|lsof|netstat|fuser) /],
  ['get rid of a folder', /^rm(dir)? /],
  ['what does $? mean', /\$\?/],
  ['check /etc/fstab for mistakes', /^sudo (findmnt|mount -a)/],
  ['UNPACKING tarballs', /^tar -x/],
  ['unpack a tar.gz', /^tar -x/],
  ['unzip a .tar.bz2 file', /^tar -x/],
  ['open backup.tgz', /^tar -x/],
  ['delete old.tar.gz', /^rm /],
  ['unpack app.log.gz', /^(zcat|gunzip) /],
  ['find all *.tar.gz files', /^find /],
  ['count the lines of "my holiday photos.txt"', /wc -l/],
])('the best example for "%s" does it', (task, example) => {
  expect(found(task)[0].example).toMatch(example);
});

test.each(['which', 'at', 'tar', 'gunzip'])('the bare name %s finds its own command', (name) => {
  expect(commandsFor(name)[0]).toBe(name);
});

test('a slip in a long word is read as the word', () => {
  expect(commandsFor('change permisions')).toContain('chmod');
});

test('a command with no card is found by its manual, which is named', () => {
  expect(found('set the cpu affinity of a process')).toContainEqual(
    expect.objectContaining({ command: 'taskset', source: 'taskset(1)' }),
  );
});

test.each(['bake a chocolate cake', 'what is the capital of france', 'qqq zzzz', '???', 'how do I', '文件'])(
  'nothing is sure for "%s"',
  (task) => {
    expect(findTask(task, knowledge)).toMatchObject({ answer: { kind: 'none' }, sure: false });
  },
);

test('query syntax is only text', () => {
  const plain = commandsFor('count lines');
  for (const task of [
    '"count lines',
    'count AND lines',
    '(count) OR ^lines',
    'count: {lines}',
    'count + lines\0',
  ])
    expect(commandsFor(task)[0]).toBe(plain[0]);
  const piece = fc.oneof(
    fc.constantFrom('"', "'", '*', 'NEAR(', 'NOT', ':', '-', 'file', ' '),
    fc.string({ unit: 'binary' }),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => found(`x ${pieces.join('')}`).length <= 5),
    { seed: 1 },
  );
});

test('an empty or overlong task is refused, with the reason', () => {
  expect(() => found(' ')).toThrow(/no task/);
  expect(() => found('file '.repeat(201))).toThrow(/over 1000 characters/);
});
