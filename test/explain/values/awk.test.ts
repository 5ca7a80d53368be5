import { describe, expect, it } from 'vitest';
import { read } from './read.ts';

describe('awk programs', () => {
  it.each([
    ['{print $1, $NF}', 'For each line, print field 1 and the last field.'],
    [
      '{print $(NF-1) "/" $0}',
      'For each line, print the last field but one followed by a slash followed by the whole line.',
    ],
    ['NR==2', 'When the line number (NR) is 2, print the line.'],
    ['!/^#/', 'When the line does not match "#" at the start of the line, print the line.'],
    ['{s+=$2/2} END{print s}', 'For each line, add field 2 divided by 2 to s. After the last line, print s.'],
    ['{print ($1+$2)*3}', 'For each line, print (field 1 plus field 2) times 3.'],
    ['{print $1+$2*3}', 'For each line, print field 1 plus (field 2 times 3).'],
    ['{print $1 > "out"}', 'For each line, print field 1 into the file "out".'],
    [
      '{if ($1>5) next; else exit 1}',
      expect.stringMatching(/if field 1 is greater than 5, skip.*otherwise, stop/),
    ],
    ['END{for (k in a) print a[k]}', expect.stringContaining('for each key k of the array a')],
    ['{gsub(/a/,"b")}', 'For each line, replace every match of "a" in the line with "b".'],
    ['{$1=$2=""}', 'For each line, set field 1 and field 2 to empty text.'],
    ['match($0,"a")', 'When the whole line matches "a", print the line.'],
    ['!seen[$0]++', expect.stringContaining('the whole line has not been seen before')],
    ['NR==FNR{next}', expect.stringContaining('While reading the first file')],
    ['{print «$col»}', 'For each line, print $col.'],
    ['function f(x){return x} {print f($1)}', expect.stringContaining('the result of f(field 1)')],
  ])('reads %s', (program, summary) => {
    expect(read('awk', program)).toMatchObject({ summary, unknown: [] });
  });

  it('decodes the patterns and formats inside', () => {
    expect(read('awk', '$1 ~ /^a+/ {printf "%-8s\\n", $2}').pieces).toMatchObject({
      'a+': '"a" one or more times.',
      '%-8s': 'The next value as text, left-aligned in 8 columns.',
      $2: "Field 2: the line's 2nd column.",
    });
  });

  it.each([
    ['{print $1', '1'],
    ['print $1', 'print $1'],
    ['{print "a}', '"a}'],
    ['{print trim($1)}', 'trim'],
    ['{print substr($1)}', 'substr'],
  ])('finds the fault in %s', (program, part) => {
    expect(read('awk', program).unknown).toEqual([part]);
  });

  it('reads a separator of more than one character as a pattern', () => {
    expect(read('awk-separator', '|').summary).toBe('Fields are separated by "|".');
    expect(read('awk-separator', String.raw`\t`).summary).toBe('Fields are separated by a tab.');
    expect(read('awk-separator', '[:,]').summary).toBe('Fields are separated by a colon or a comma.');
  });
});
