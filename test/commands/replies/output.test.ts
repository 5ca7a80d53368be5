import { expect, test } from 'vitest';
import { outputBlocks } from '../../../commands/replies/output.ts';
import { recogniseOutput } from '../../../src/answers/output/recognise.ts';

const CPU = '%Cpu(s):  3.1 us,  1.2 sy,  0.0 ni, 40.3 id, 55.0 wa,  0.0 hi,  0.4 si,  0.0 st';
const DISKS = 'sda1 8:1 0 200G 0 part /\nloop0 7:0 0 63.9M 1 loop /snap/core20/2105';

const linesOf = (message) =>
  outputBlocks(recogniseOutput(message)).map(({ inlines }) =>
    inlines.map((inline) => inline.text ?? inline).join(''),
  );

test('findings come before the fields', () => {
  const lines = linesOf(`hi, can you tell us what this is ${CPU}`);
  expect(lines.slice(0, 4)).toEqual([
    'This is output of top',
    expect.stringMatching(/^I\/O wait is high/),
    'The fields',
    expect.stringMatching(/^us 3.1: /),
  ]);
});

test('the field that the question names comes first, and only once', () => {
  const lines = linesOf(`is wa bad? ${CPU}`);
  expect(lines[1]).toMatch(/^wa 55.0: .*waiting for disk/);
  expect(lines.filter((line) => line.startsWith('wa '))).toHaveLength(1);
});

test('the finding that the question names comes first', () => {
  expect(linesOf(DISKS)[1]).toContain('running system');
  expect(linesOf(`what are these loops?\n${DISKS}`)[1]).toContain('snap packages');
});

test('findings that do not fit are counted', () => {
  const rows = [1, 2, 3, 4, 5, 6, 7].map((disk) => `/dev/sda${disk} 9G 9G 0 100% /mnt/${disk}`);
  expect(linesOf(rows.join('\n'))).toContainEqual(expect.stringContaining('left out 2 more findings'));
});
