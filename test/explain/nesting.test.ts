import { describe, expect, test } from 'vitest';
import { partOf, partsOf } from './explained.ts';

const owners = (line) =>
  partsOf(line)
    .filter(({ kind }) => kind === 'option')
    .map(({ command, name, known }) => `${command} ${name}${known ? '' : '?'}`)
    .join(', ');

describe('an inner command owns its options', () => {
  test.each([
    ['sudo -u www env A=1 timeout 5 ls -l', 'sudo -u, ls -l'],
    ['xargs -0 -I{} cp -v {} d', 'xargs -0, xargs -I, cp -v'],
    ['nice -n -5 make -k', 'nice -n, make -k'],
    ["sh -c 'ls -a'", 'sh -c, ls -a'],
    ["bash -ec 'ls -a | wc -l'", 'bash -e, bash -c, ls -a, wc -l'],
    ["ssh h 'df -h'", 'df -h'],
    ['ssh -t h -p 22 df -h', 'ssh -t, ssh -p, df -h'],
    ["su - -c 'id -u'", 'su -, su -c, id -u'],
    ['watch -n1 ls -l', 'watch -n, ls -l'],
    ['find . -mtime +7 -exec rm -f {} \\; -print', 'find -mtime, find -exec, rm -f, find -print'],
    ['find . -exec expr 1 + 2 \\; -ls', 'find -exec, find -ls'],
    [`find . -exec sh -c 'rm -f "$1"' _ {} +`, 'find -exec, sh -c, rm -f'],
    ['docker exec -u root web ls -l', 'docker -u, ls -l'],
    ['ip netns exec a ping -c1 b', 'ping -c'],
    ["sudo bash <<'E'\nls -l\nE", 'ls -l'],
    ["bash <<< 'bash -x'", 'bash -x'],
    ["bash script <<< 'ls -l'", ''],
    ["echo 'ls -l' | sh", 'ls -l'],
    ["ssh h wc <<< 'ls -l'", ''],
    ['command -v ls', 'command -v'],
    ["alias l='ls -l'", 'ls -l'],
    ["trap 'rm -f x' EXIT", 'rm -f'],
    ['echo "$(( $(wc -l < f) * 2 ))"', 'wc -l'],
    ['diff -u <(ls -a) <(ls -A)', 'diff -u, ls -a, ls -A'],
    ['echo ${a:-$(id -u)} {a,$(id -g)}', 'id -u, id -g'],
    ['echo `ls -d \\`pwd -P\\``', 'ls -d, pwd -P'],
    ['cat <<E\n$(date -u)\nE', 'date -u'],
    ["cat <<'E'\n$(date -u)\nE", ''],
  ])('%j', (line, expected) => {
    expect(owners(line)).toBe(expected);
  });
});

test('places inside a quoted script point into the input', () => {
  expect(partOf('sh -c "grep \\"a b\\" f"', '\\"a b\\"')).toMatchObject({ kind: 'operand', command: 'grep' });
});

test('an expansion in a quoted script is explained once, as the outer shell’s', () => {
  expect(partsOf('ssh h "ls $dir"').filter(({ kind }) => kind === 'expansion')).toHaveLength(1);
});

test('a variable in a pattern is not read as an anchor', () => {
  const details = partsOf('grep "^$user:" f').filter(({ kind }) => kind === 'detail');
  expect(details.map(({ text }) => text)).toEqual(['"', '^', '$user:']);
});

test('parts are indented under the command that runs them', () => {
  expect(partsOf('sudo ls -l $(pwd)').map(({ text, depth }) => [text, depth])).toEqual([
    ['sudo', 0],
    ['ls', 1],
    ['-l', 2],
    ['$(pwd)', 2],
    ['$(pwd)', 3],
    ['pwd', 4],
  ]);
});

test('a wrapper runs the program, and the shell its builtin', () => {
  expect(partOf('echo a', 'echo')?.source).toBe('help echo');
  expect(partOf('xargs echo', 'echo')?.source).toBe('echo(1)');
});

test('a function hides the command of the same name, except from `command`', () => {
  const calls = partsOf('ls() { command ls -l; }; ls').filter(
    ({ kind, text }) => kind === 'command' && text === 'ls',
  );
  expect(calls.map(({ source }) => source)).toEqual(['ls(1)', 'bash(1)']);
});
