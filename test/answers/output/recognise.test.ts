import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadConcepts } from '../../../src/answers/concepts/catalogue.ts';
import { Paste, wordsOf } from '../../../src/answers/output/paste.ts';
import { READERS } from '../../../src/answers/output/readers.ts';
import { recogniseOutput } from '../../../src/answers/output/recognise.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { findingsOf, samples } from './samples.ts';

describe.each([
  ['as printed', (text) => text],
  ['in a fence amid prose', (text) => `hi all, I got this \`\`\`${text}\`\`\` what does it mean?`],
  [
    'with Windows line ends and no-break spaces',
    (text) => text.replaceAll('\n', '\r\n').replaceAll('  ', '\u00a0'),
  ],
  ['on one line', (text) => `so I see ${text.replace(/\s+/g, ' ')}`],
])('output %s', (_, paste) => {
  test.each(samples)('$command: $says', ({ text, command, says, column }) => {
    const output = recogniseOutput(paste(text));
    expect(output?.command).toBe(command);
    expect(findingsOf(output)).toMatch(new RegExp(says));
    if (column)
      expect(output.columns).toContainEqual(expect.objectContaining({ name: column[0], value: column[1] }));
  });
});

test('every reader has a sample', () => {
  const unused = READERS.filter((read) => !samples.some(({ text }) => read(new Paste(wordsOf(text).text))));
  expect(unused.map(({ name }) => name)).toEqual([]);
});

test('the span has the header, and the question is the rest', () => {
  const table = 'Filesystem  Size  Used Avail Use% Mounted on\n/dev/sda1   20G   5G   14G  27% /';
  const message = `what is avail here?\n${table}\nthanks`;
  const { span, question } = recogniseOutput(message);
  expect(message.slice(span.start, span.end)).toBe(table);
  expect(question.split(/\n+/)).toEqual(['what is avail here?', 'thanks']);
});

test('a load is judged by the number of cores that the question gives', () => {
  const judged = (cores) => findingsOf(recogniseOutput(`load average: 6.10, 6.00, 5.90 on ${cores} cores`));
  expect(judged(8)).toContain('within what 8 cores can do');
  expect(judged(2)).toContain('tasks have to wait');
});

test('a problem in the shorter of two outputs comes first', () => {
  const output = recogniseOutput(
    'Mem: 15999 3600 310 402 11000 11000\nSwap: 2047 0 2047\n/dev/a 9G 9G 0 100% /',
  );
  expect(output.command).toBe('free');
  expect(output.findings[0].text).toContain('`/` is full');
});

test('a value that the shell would run stays out of a suggested command', () => {
  expect(findingsOf(recogniseOutput('/dev/sda1 9G 9G 0 100% /mnt/$(reboot)'))).toContain(
    '`sudo du -xh -d1 DIR | sort -h`',
  );
});

test.each([
  'my server has been up 3 days and Up 2 hours on the other one',
  'hi ubuntu 22.04 keeps freezing',
  'I need 80/tcp open for nginx',
  '0 * * * * /usr/bin/backup',
  'what?? file.txt is gone',
  'I gave 20G / and 100G of swap',
  'title\n----------\nsome text',
  'is default via the router?',
  'count 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17',
  'du -sh * | sort -h',
  'my subscription says Status: active',
  '',
])('%j is not output', (text) => {
  expect(recogniseOutput(text)).toBeUndefined();
});

test('no wording of a concept is taken for output with confidence', async () => {
  const { concepts } = await loadConcepts(scratchFolder());
  const asks = concepts.flatMap(({ title, asks }) => [title, ...asks]);
  const claimed = asks.filter((ask) => recogniseOutput(ask)?.confidence > 0.7);
  expect(asks.length).toBeGreaterThan(2000);
  expect(claimed).toEqual([]);
});

const pieces = samples.map(({ text }) => text.split(/(\s+)/));
const excerpt = fc
  .tuple(fc.constantFrom(...pieces), fc.nat(), fc.integer({ min: 1, max: 60 }))
  .map(([words, at, length]) => words.slice(at % words.length, (at % words.length) + length).join(''));

test('any mixture of excerpts gives whole sentences', () => {
  const property = fc.property(fc.array(excerpt, { maxLength: 4 }), (excerpts) => {
    const output = recogniseOutput(excerpts.join('\n'));
    const said = [
      ...(output?.findings ?? []).map(({ text }) => text),
      ...(output?.columns ?? []).map(({ meaning }) => meaning),
    ];
    for (const text of said) {
      expect(text).not.toMatch(/undefined|NaN|Infinity|``|^$/);
      expect(text.split('`').length % 2).toBe(1);
    }
  });
  fc.assert(property, { seed: 15, numRuns: 2000 });
});

test('16 KB of any repeated text is read without hanging', () => {
  const unit = fc.oneof(
    excerpt,
    fc.string({ unit: fc.constantFrom(...'1 .:,/-(a\n"%='), minLength: 1, maxLength: 6 }),
  );
  const property = fc.property(excerpt, unit, (start, repeated) => {
    const before = process.cpuUsage();
    recogniseOutput((start + repeated.repeat(16_384 / (repeated.length || 1))).slice(0, 16_384));
    // Processor time, so that a busy machine does not matter. A pattern that backtracks takes far longer.
    expect(process.cpuUsage(before).user).toBeLessThan(1_000_000);
  });
  fc.assert(property, { seed: 15, numRuns: 200 });
});
