import { describe, expect, it } from 'vitest';
import { read } from './read.ts';

describe('regular expressions', () => {
  it.each([
    ['regex-basic', '^#', 'Matches "#" at the start of the line.'],
    ['regex-basic', '^$', 'Matches an empty line.'],
    ['regex-basic', String.raw`a\.b`, 'Matches "a.b".'],
    ['regex-basic', String.raw`ab\+`, 'Matches "a", then "b" one or more times.'],
    ['regex-extended', 'ab+', 'Matches "a", then "b" one or more times.'],
    ['regex-extended', String.raw`ab\+`, 'Matches "ab+".'],
    ['regex-basic', 'a^b$c', 'Matches "a^b$c".'],
    [
      'regex-basic',
      '^10.0.0.1',
      'Matches "10.0.0.1" (each dot is any one character) at the start of the line.',
    ],
    ['regex-basic', '[s]shd', 'Matches "sshd".'],
    ['regex-basic', '...$', 'Matches any 3 characters at the end of the line.'],
    ['regex-basic', '*a', 'Matches "*a".'],
    ['regex-basic', '(a)', 'Matches "(a)".'],
    ['regex-basic', 'a\nb', 'Matches "a" or "b".'],
    ['regex-extended', '[0-9]{1,3}', 'Matches 1 to 3 digits.'],
    ['regex-extended', '[^/]+$', 'Matches one or more characters other than a slash at the end of the line.'],
    ['regex-extended', '[]a]', 'Matches "]" or "a".'],
    ['regex-extended', '[a-zA-Z[:digit:]]', 'Matches a letter or a digit.'],
    ['regex-basic', String.raw`[\t]`, 'Matches a backslash or "t".'],
    ['regex-perl', String.raw`\d+?`, 'Matches one or more digits (as few as possible).'],
    ['regex-perl', '(?<=id=).', 'Matches a place that comes after "id=", then any one character.'],
    ['regex-emacs', String.raw`.*\.c`, 'Matches a whole path made of any text, then ".c".'],
    [
      'regex-basic',
      '^«$user»:',
      'Matches "$user:" (once the shell has filled it in) at the start of the line.',
    ],
    ['fixed-string', 'a.*', 'Matches exactly "a.*": no character is special.'],
  ] as const)('%s reads %s', (language, text, summary) => {
    expect(read(language, text)).toMatchObject({ summary, unknown: [] });
  });

  it('says that + and | are plain in a basic expression', () => {
    expect(read('regex-basic', 'a|b').summary).toContain(String.raw`the operator is \|`);
    expect(read('regex-basic', '[a+b]').summary).not.toContain('operator');
  });

  it('nests the parts of a group under it', () => {
    expect(read('regex-extended', '(foo|bar)s?').pieces).toEqual({
      '(foo|bar)': 'Group 1: "foo" or "bar".',
      foo: 'The text "foo".',
      '|': 'Or.',
      bar: 'The text "bar".',
      's?': 'Optionally "s".',
    });
  });

  it.each([
    ['regex-extended', String.raw`\d`, String.raw`\d`],
    ['regex-extended', 'a[bc', '[bc'],
    ['regex-extended', 'a(b', '(b'],
    ['regex-extended', '*a', '*'],
    ['regex-basic', '[:digit:]', '[:digit:]'],
    ['regex-basic', '[9-0]', '[9-0]'],
    ['regex-basic', String.raw`a\1`, String.raw`\1`],
    ['regex-emacs', '.*[[:digit:]]', '[[:digit:]]'],
  ] as const)('%s does not know %s', (language, text, part) => {
    expect(read(language, text).unknown).toEqual([part]);
  });
});

describe('globs', () => {
  it.each([
    ['glob-name', '*.c', 'Matches names ending in ".c".'],
    ['glob-name', '*log*', 'Matches names containing "log".'],
    ['glob-name', 'Makefile', 'Matches exactly "Makefile".'],
    ['glob-name', String.raw`\*[`, 'Matches exactly "*[".'],
    ['glob-name', '[!0-9]?', 'Matches names made of any character but a digit, then any one character.'],
    ['glob-name-any-case', '*.c', 'Matches names ending in ".c", in upper or lower case.'],
    ['glob-path', '*', 'Matches anything.'],
    ['glob', '/var/log/*', 'The shell replaces this with the names in "/var/log/", hidden ones left out.'],
    ['glob', '.b*', 'The shell replaces this with existing names starting with ".b".'],
  ] as const)('%s reads %s', (language, text, summary) => {
    expect(read(language, text).summary).toBe(summary);
  });
});
