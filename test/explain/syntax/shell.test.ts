import { describe, expect, test } from 'vitest';
import { explain } from '../../../src/explain/explain.ts';
import { manuals } from '../../real-manuals.ts';
import { outline, partOf, partsOf, uncovered } from '../explained.ts';

describe('an expansion says what it yields', () => {
  test.each([
    ['${f%.*}', /shortest match of "\.\*" removed from its end/],
    ['${f##*/}', /longest match of "\*\/" removed from its start/],
    ['${1:-x}', /1st argument.*"x".*unset or empty/],
    ['${a+x}', /"x", unless .* is unset:/],
    ['${a//x/y}', /every match of "x" replaced by "y"/],
    ['${a: -3}', /3 from the end/],
    ['${#a[@]}', /number of items/],
    ['${#a}', /length/],
    ['${!a}', /variable whose name/],
    ['${a^^}', /upper case/],
    ['$?', /exit status/],
    ['$HOME', /home directory/],
    ['{1..5}', /5 words: 1 2 3 4 5$/],
    ['{08..100..2}', /47 words: 008 010 … 100$/],
    ['{1..999999999999}', /999,999,999,999 words/],
    ['<(ls)', /Process substitution/],
    ['$(<f)', /contents of the file/],
    ['$((1+2))', /whole numbers/],
    ['~bob', /user bob/],
    ['*.c', /ending in "\.c"/],
    ['!!', /previous command/],
    ['!$', /last argument of the previous command/],
    ['!ssh:2', /2nd argument of the latest command that starts with "ssh"/],
  ])('%s', (text, meaning) => {
    expect(partOf(`echo ${text}`, text, 'expansion')?.explanation).toMatch(meaning);
  });

  test.each([
    `echo '$a' '*' \\$b "~" a~ {} {a}`,
    'echo hi! "a!" \\!x',
    'a=*',
    "sh -c 'echo !x'",
    '#!/bin/sh\necho !x',
  ])('nothing expands in %j', (line) => {
    expect(partsOf(line).filter(({ kind }) => kind === 'expansion')).toEqual([]);
  });
});

describe('a redirection says where each stream ends up', () => {
  test.each([
    ['cmd 2>&1 >f', '>f', /output goes to the file f and errors go to the terminal/],
    ['cmd >f 2>&1', '2>&1', /both go to the file f/],
    ['cmd 2>&1 >/dev/null | wc', '>/dev/null', /errors go to the pipe/],
    ['{ cmd 2>&1; } >f', '2>&1', /at this point: the file f/],
    ['cmd 3>&1 1>&2 2>&3 | wc', '2>&3', /output goes to the terminal and errors go to the pipe/],
    ['exec 4>&1', '4>&1', /file descriptor 4 to where standard output goes/],
    ['exec 4>&-', '4>&-', /Closes file descriptor 4/],
    ['cmd &>>f', '&>>f', /Appends both/],
    ['cmd >&f', '>&f', /Writes both/],
    ['cmd <f', '<f', /Reads standard input from the file f/],
    ['cmd <<<a', '<<<a', /here-string/],
    ['cmd <<-E\n\ta\nE', '<<-E', /Tabs/],
  ])('%j', (line, text, meaning) => {
    expect(partOf(line, text, 'redirect')?.explanation).toMatch(meaning);
  });
});

test('a script of many lines is known throughout', () => {
  const script = [
    '#!/bin/bash',
    'names=(a "b c") # two',
    'tidy() {',
    '  cat <<-END | sort &&',
    '\tdone; # $1',
    '\tEND',
    '  ls \\',
    '    -l &',
    '}',
    'for ((i = 0; i < 2; i++)); do',
    '  case ${names[i]} in (a|b*) tidy ;& *) ! time -p true ;; esac',
    'done > log',
    'until [[ ! -e a && ( b < c || $d ) ]]; do (cd /; ((i--))); done',
    'if false; then :; elif true; then :; else coproc cat; fi',
  ].join('\n');
  const explanation = explain(script, manuals);
  expect(explanation.error).toBeUndefined();
  expect(partsOf(script).filter(({ known }) => !known)).toEqual([]);
  expect(uncovered(explanation)).toBe('');
  expect(
    partsOf(script)
      .filter(({ kind }) => kind === 'comment')
      .map(({ text }) => text),
  ).toEqual(['#!/bin/bash', '# two']);
});

test('an assignment says who sees the variable', () => {
  expect(partOf('A=1 ls', 'A=1')?.explanation).toMatch(/this one command/);
  expect(partOf('A=1', 'A=1')?.explanation).toBe('Sets the variable A to "1".');
  expect(partOf('export A=1', 'A=1')?.explanation).toMatch(/every command/);
});

describe('a syntax error points at its place', () => {
  test.each([
    ['ls (a', 3, /column 4: unexpected '\('/],
    ["echo 'a", 5, /column 6: unterminated single quote/],
    ['ls\nif true; then ls', 19, /line 2, column 17: expected 'fi'/],
    [`sh -c 'echo "a'`, 12, /column 13: unterminated double quote/],
  ])('%j', (line, errorAt, error) => {
    expect(explain(line, manuals)).toMatchObject({ errorAt, error: expect.stringMatching(error) });
  });

  test('and the rest is still explained', () => {
    expect(outline('ls -a ) wc -l')).toEqual([
      'ls command ls',
      'ls option -a',
      'operator )?',
      'wc command wc',
      'wc option -l',
    ]);
  });
});
