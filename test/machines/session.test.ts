import { afterAll, beforeAll, expect, test } from 'vitest';
import { machinesSettings } from '../../src/cli/config/settings.ts';
import { Machines } from '../../src/machines/machines.ts';
import type { RemoteMachine } from '../../src/machines/remote-machine.ts';
import { startPrivateRedis } from '../../src/sandbox/queue/private-redis.ts';
import { dockerHost, silent } from '../sandbox/rig.ts';
import { machineConfig, outputOf, PATIENCE_MS } from './rig.ts';

// One machine serves the whole file, and each test leaves it at a prompt.
let machine: RemoteMachine;
let close: () => Promise<void>;
beforeAll(async () => {
  const redis = await startPrivateRedis(dockerHost, silent);
  const parts = { redis: async () => redis, platforms: [], onNotice: async () => {}, logger: silent };
  const machines = new Machines(machinesSettings(machineConfig(), 'once'), parts);
  close = () => machines.close().then(redis.stop);
  ({ machine } = await machines.open({ platform: 'test', userId: 'ann' }));
});
afterAll(() => close());

const type = (line: string) => machine.send({ line }, PATIENCE_MS);
const press = (...keys: string[]) => machine.send({ keys }, PATIENCE_MS);
const prompt = () => machine.call('wait', { ms: PATIENCE_MS });

test('a command gives its output, its exit status and the new prompt', async () => {
  expect(await type('cd /etc; echo out; echo err >&2; (exit 3)')).toMatchObject({
    state: 'prompt',
    exitCode: 3,
    prompt: 'learner@debian:/etc$ ',
    output: { text: 'out\nerr\n' },
    result: { prompt: 'learner@debian:~$ ', command: 'cd /etc; echo out; echo err >&2; (exit 3)' },
  });
  await type('cd');
});

test.each([
  ['no line break at the end', 'printf abc', 'abc'],
  ['tabs and spaces', String.raw`printf 'a\tb  \n'`, 'a\tb  \n'],
  ['a progress line', String.raw`printf '10%%\r99%%\n'`, '99%\n'],
  ['colours and wide characters', String.raw`printf '\e[31m日本\e[0m é\n'`, '日本 é\n'],
  ['a line that wraps', `echo ${'x'.repeat(200)}`, `${'x'.repeat(200)}\n`],
  ['several lines', 'for i in 1 2\ndo\n\techo $i\ndone\necho end', '1\n2\nend\n'],
  ['a syntax error', 'echo )', expect.stringMatching(/^-?bash: syntax error.*\n$/)],
  ['an empty line', '', ''],
  ['a cleared screen', 'echo old; clear; echo new', 'new\n'],
  ['more than a screen', 'seq 300', `${Array.from({ length: 300 }, (_, at) => at + 1).join('\n')}\n`],
])('the output is right with %s', async (_, line, output) => {
  expect(await outputOf(machine, line)).toEqual(output);
});

test('a silent command is waited for, and a silent reader is not', async () => {
  expect(await outputOf(machine, 'printf "wait: "; sleep 2; echo done')).toBe('wait: done\n');
  expect(await type('cat >note')).toMatchObject({ state: 'busy', waiting: true, command: 'cat >note' });
  expect(await type('hello')).toMatchObject({ state: 'busy', waiting: true, output: { text: '' } });
  await press('C-d');
  await prompt();
  expect(await outputOf(machine, 'cat note')).toBe('hello\n');
});

test('a reader that was not recognised in time is recognised by a later watch', async () => {
  await machine.send({ line: 'read -p "Name: " name' }, 0);
  await expect.poll(async () => (await machine.call('watch', { ms: 0 })).waiting).toBe(true);
  expect((await type('Ann')).exitCode).toBe(0);
});

test('an unfinished command asks for its rest', async () => {
  expect((await type('echo "one')).state).toBe('continuation');
  expect((await type('two"')).result).toMatchObject({
    command: 'echo "one\ntwo"',
    output: { text: 'one\ntwo\n' },
  });
});

test('a password is in no view', async () => {
  expect((await type('read -rsp "Password: " word; echo ${#word}')).output.text).toBe('Password: ');
  const view = await type('swordfish');
  expect([view.output.text, JSON.stringify(view).includes('swordfish')]).toEqual(['9\n', false]);
});

test('Ctrl-C ends a command, and the history brings it back', async () => {
  await machine.send({ line: 'echo started; sleep 1000' }, 0);
  await expect.poll(async () => (await machine.call('wait', { ms: 0 })).output.text).toBe('started\n');
  await press('C-c');
  expect((await prompt()).exitCode).toBe(130);
  await press('Up');
  await expect.poll(async () => (await prompt()).screen.text).toMatch(/\$ echo started; sleep 1000$/);
  expect((await press('C-c')).result).toBeUndefined();
});

test('a file is written in vi', async () => {
  expect((await type('vi story')).screen.fullScreen).toBe(true);
  await press('i', 'Once upon a time', 'Escape', ':wq', 'Enter');
  expect((await prompt()).result.command).toBe('vi story');
  expect(await outputOf(machine, 'cat story')).toBe('Once upon a time\n');
});

test('forged marks and hostile sequences change nothing, and reach no terminal', async () => {
  const { offset } = await machine.call('read', { ms: 0 });
  const hostile = String.raw`\e]133;D;0\a\e]133;B;key=0\a\e]52;c;eA==\a\e[c\e[2147483647@`;
  const view = await type(`printf '${hostile}'; sleep 1; echo end; false`);
  expect([view.exitCode, view.output.text]).toEqual([1, expect.stringMatching(/end\n$/)]);
  const { text } = await machine.call('read', { offset, ms: 0 });
  for (const sequence of ['\x1b]', '\x1b[c']) expect(text).not.toContain(sequence);
  // The terminal's answer to the question in it must not spoil the next line.
  expect(await outputOf(machine, 'echo clean')).toBe('clean\n');
});

test('a flood keeps its end, and says that its start is missing', async () => {
  const { output } = await type('seq 7000');
  expect([output.truncated, output.text.endsWith('6999\n7000\n')]).toEqual([true, true]);
});

test('the size reaches the guest', async () => {
  await machine.call('resize', { columns: 40, rows: 20 });
  await expect.poll(() => outputOf(machine, 'stty size')).toBe('20 40\n');
});

test('too much input is refused, and not typed', async () => {
  await expect(type('x'.repeat(20_000))).rejects.toThrow('over the limit of 16 KB');
  expect(await outputOf(machine, 'echo clean')).toBe('clean\n');
});
