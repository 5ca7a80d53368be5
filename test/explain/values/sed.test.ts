import { describe, expect, it } from 'vitest';
import { read } from './read.ts';

describe('sed scripts', () => {
  it.each([
    ['s/a/b/', 'On each line, replace "a" with "b" (first match only).'],
    ['s|/a|/b|g', 'On each line, replace "/a" with "/b" (every match).'],
    ['s/a//2g', 'On each line, remove "a" (from the 2nd match on).'],
    ['s/^/> /', 'On each line, add "> " at the start of the line.'],
    ['s/[/]/x/', 'On each line, replace a slash with "x" (first match only).'],
    [String.raw`s/.*/\U&/`, 'On each line, replace the whole line with the matched text in uppercase.'],
    ['s/«$a»/«$b»/g', 'On each line, replace the value of $a with the value of $b (every match).'],
    ['/^#/d', 'On each line that starts with "#", delete the line.'],
    ['/^$/d', 'On each line that is empty, delete the line.'],
    ['$a\\', 'On the last line, add nothing but a newline, if it lacks one.'],
    ['s/\x1b"//g', `On each line, remove '\\e"' (every match).`],
    ['2,5p', 'On lines 2 to 5, print the line.'],
    ['$!d', 'On every line except the last line, delete the line.'],
    ['0~3p', 'On every 3rd line, starting with line 3, print the line.'],
    ['/a/,+2d', 'On the lines from a line with "a" through 2 more lines, delete the line.'],
    ['1i\\\nhead; more', 'On line 1, insert the line "head; more" before it.'],
    ['«${n}»p', 'On line ${n}, print the line.'],
  ])('reads %s', (script, summary) => {
    expect(read('sed-basic', script)).toMatchObject({ summary, unknown: [] });
  });

  it('takes a single command apart', () => {
    expect(Object.keys(read('sed-basic', '3s/a/b/g').pieces).sort()).toEqual(['3', 'a', 'b', 'g', 's']);
  });

  it('gives each command of a longer script, labels and blocks too', () => {
    expect(read('sed-basic', ':a;N;$!ba;/x/{p;q}').pieces).toMatchObject({
      ':a': 'Mark this place as "a", to jump to.',
      '$!ba': 'On every line except the last line, jump to the label "a".',
      '/x/{': 'On each line with "x", run the commands up to the matching }.',
      '}': 'The end of the block.',
    });
  });

  it('has groups in plain parentheses only with -E', () => {
    expect(read('sed-extended', String.raw`s/(a)b/\1/`).unknown).toEqual([]);
    expect(read('sed-basic', String.raw`s/(a)b/\1/`).unknown).toEqual([String.raw`\1`]);
  });

  it.each([
    ['s/a/b', 's/a/b'],
    ['s/a/b/c/', 'c'],
    ['5', '5'],
    ['k', 'k'],
    ['y/ab/c/', 'y/ab/c/'],
    ['$a', '$a'],
    ['dd', 'dd'],
    ['{p', '{'],
  ])('finds the fault in %s', (script, part) => {
    expect(read('sed-basic', script).unknown).toEqual([part]);
  });
});

describe('Perl substitutions', () => {
  it('reads $1 as a group', () => {
    expect(read('perl-substitution', String.raw`s/(\d+)/$1/`).summary).toContain('the text of group 1');
  });

  it('reads $name in the pattern as a variable', () => {
    expect(read('perl-substitution', 's/$old/x/').summary).toContain("the pattern in Perl's $old");
  });

  it('leaves other Perl alone', () => {
    expect(read('perl-substitution', 'print if /x/').summary).toBeUndefined();
  });
});
