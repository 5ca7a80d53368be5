import { expect, test } from 'vitest';
import { commandNames } from '../../../src/explain/syntax/command-names.ts';

test('finds names in pipelines, substitutions and function bodies', () => {
  const script = 'f() { vim a; }\nA=1 "sudo" ls | wc -l; echo "$(curl x)" `id`; ls';
  expect(commandNames(script)).toEqual(['vim', 'sudo', 'wc', 'echo', 'curl', 'id', 'ls']);
});

test('leaves out arguments and names that come from expansions', () => {
  expect(commandNames('echo sudo; $EDITOR f')).toEqual(['echo']);
});

test.each(['$(', '(', '${a:-', '"$(', '((', '{ ', '$((1+', '[[ ( ', 'if ', '@(', '$((-', 'f() ', 'coproc '])(
  'survives %j nested thousands deep',
  (opening) => {
    expect(() => commandNames(opening.repeat(5000))).not.toThrow();
  },
);
