import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ownLines } from '../../bench/lines/own-lines.ts';
import { explain } from '../../src/explain/explain.ts';
import { manuals } from '../real-manuals.ts';
import { partOf, partsOf, uncovered } from './explained.ts';

describe('every part of our own lines is known', () => {
  test.each([...ownLines()])('%s', (_topic, lines) => {
    const faults = lines.flatMap((line) => {
      const { error, parts } = explain(line, manuals);
      const unknown = parts.filter(({ known }) => !known).map(({ start, end }) => line.slice(start, end));
      return error || unknown.length > 0 ? `${line}: ${error ?? unknown}` : [];
    });
    expect(faults).toEqual([]);
  });
});

describe('pasted lines are decoded field by field', () => {
  test.each([
    ['*/10 2 * * 1-5 backup.sh', '1-5', /Monday/],
    ['-rwsr-xr-x', 'rws', /setuid|set-user-ID/i],
    ['/dev/sda1 / ext4 defaults 0 1', '1', /first/],
    [
      '# users\nbob:x:1000:1000::/home/bob:/bin/sh\nann:x:1001:1001::/home/ann:/bin/bash',
      '/bin/bash',
      /shell/,
    ],
  ])('%j', (line, text, meaning) => {
    expect(explain(line, manuals).pasted).toBe(true);
    expect(partOf(line, text, 'detail')?.explanation).toMatch(meaning);
  });

  test('the command of a crontab line is explained in place', () => {
    expect(partOf('0 3 * * * rm -f /tmp/x', '-f')).toMatchObject({ command: 'rm', known: true });
  });
});

test('warnings see through wrappers, and pass over quoted text', () => {
  expect(explain(`sudo sh -c 'rm -rf /'`, manuals).warnings[0]?.level).toBe('danger');
  expect(explain(`echo 'rm -rf /'`, manuals).warnings).toEqual([]);
});

describe('input past a limit is refused', () => {
  test('16 KB is counted in bytes', () => {
    expect(explain(`echo ${'a'.repeat(16_379)}`, manuals).error).toBeUndefined();
    expect(explain(`echo ${'é'.repeat(8190)}`, manuals)).toMatchObject({
      error: expect.stringMatching(/16 KB/),
      parts: [],
    });
  });

  test.each([
    ['$(', ')'],
    ['( ', ' )'],
    ['${a:-', '}'],
    ['"$(', ')"'],
    ['{ ', '; }'],
    ['f() { ', '; }'],
    ['sudo ', ''],
    ['eval ', ''],
    ['$((1+', '))'],
  ])('%j nested too deep', (opening, closing) => {
    const nest = (depth) => explain(`${opening.repeat(depth)}ls${closing.repeat(depth)}`, manuals);
    expect(nest(10).error).toBeUndefined();
    for (const depth of [40, 1000]) expect(nest(depth).error).toMatch(/limit is 32 levels/);
  });

  test('nesting that exhausts the parser’s stack', () => {
    expect(explain('f() '.repeat(4000), manuals).error).toMatch(/limit is 32 levels/);
  });

  test('empty input gets a hint', () => {
    expect(explain(' \n', manuals).error).toMatch(/nothing to explain/);
  });
});

test('a long chain of sums does not exhaust the stack', () => {
  expect(partsOf(`((${'1+'.repeat(8000)}1))`)).toHaveLength(8001);
});

describe('any input is covered, within its bounds', () => {
  const lines = [...ownLines().values()].flat();
  const syntax = String.raw`' " \ $ $( ) ( (( )) $(( { } [ ] [[ ]] $' < > << <<- <<< >& & && | || ; ;; # ! !! * ? ~ = - -- + {} .. , : / @( <( if then fi for in do done case esac while function time coproc E a 1 é 😀 find -exec sh -c ssh xargs alias eval`;
  const token = fc.constantFrom(...syntax.split(' '), '`', '${', ' ', ' ', '\n', '\t', '\0', '\r', '\u00a0');
  const soup = fc.array(token, { maxLength: 30, size: 'max' }).map((tokens) => tokens.join(''));
  const damaged = fc
    .tuple(fc.constantFrom(...lines), fc.nat(80), fc.nat(6), fc.array(token, { maxLength: 3 }))
    .map(([line, at, cut, tokens]) => line.slice(0, at) + tokens.join('') + line.slice(at + cut));

  test.each([
    ['shell tokens in any order', soup],
    ['real lines, damaged', damaged],
    ['any text', fc.string({ unit: 'binary' })],
  ])('%s', (_name, inputs) => {
    const holds = (input) => {
      const explanation = explain(input, manuals);
      const faulty = explanation.parts.filter(
        ({ start, end, known, source, explanation: text }) =>
          !(start >= 0 && start < end && end <= input.length) || !text || known !== Boolean(source),
      );
      expect(faulty).toEqual([]);
      expect(uncovered(explanation)).toBe('');
    };
    fc.assert(fc.property(inputs, holds), { seed: 1, numRuns: 2000 });
  });
});
