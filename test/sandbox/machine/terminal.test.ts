import { beforeAll, describe, expect, test } from 'vitest';
import { MACHINE_LOGIN } from '../../../src/sandbox/machine/machine.ts';
import { SLOW, sharedHost } from './rig.ts';

const { open } = sharedHost();
let learner: Awaited<ReturnType<typeof open>>;
beforeAll(async () => {
  learner = await open();
});

describe('the terminal', SLOW, () => {
  test('starts with a greeting and a prompt', async () => {
    expect(await learner.nextPrompt()).toEqual({
      output: expect.stringContaining(`Your password is "${MACHINE_LOGIN.password}"`),
      status: 0,
      prompt: 'learner@debian:~$ ',
    });
  });

  test('keeps state between lines, and marks each exit status', async () => {
    await learner.type('mkdir playground');
    expect(await learner.type('cd playground')).toMatchObject({ prompt: 'learner@debian:~/playground$ ' });
    expect(await learner.type('cd; echo a; (exit 42)')).toMatchObject({ output: 'a\n', status: 42 });
    expect((await learner.type('echo $? $_')).output).toBe('42 a\n');
  });

  test('marks a line that is not finished', async () => {
    await learner.typeUntil('echo "a', `> ${learner.mark('P')}`);
    expect((await learner.type('b"')).output).toBe('a\nb\n');
  });

  test.each([
    ['sudo -i', 'root@debian:~# '],
    ['sh', '$ '],
    ["bash; PS1='\\u@\\h:\\w\\$ '", 'learner@debian:~$ '],
  ])('marks the prompts of `%s`', async (line, prompt) => {
    expect((await learner.type(line)).prompt).toBe(prompt);
    expect((await learner.type('(exit 3)')).status).toBe(3);
    await learner.type('exit');
  });

  test('goes on marking when the learner changes the prompt, and stays out of a trace', async () => {
    await learner.type('bash');
    expect(await learner.type("PS1='> ' PROMPT_COMMAND=true; set -eu")).toMatchObject({ prompt: '> ' });
    expect(await learner.type('false && true')).toMatchObject({ status: 1, prompt: '> ' });
    await learner.type('set -x; PROMPT_COMMAND=');
    expect((await learner.type('echo a')).output).toBe('+ echo a\na\n');
    await learner.type('exit');
  });

  test('takes the password for su', async () => {
    await learner.typeUntil('su -c whoami', 'Password:');
    expect((await learner.type(MACHINE_LOGIN.password)).output).toContain('root\n');
  });

  test('follows a change of size', async () => {
    expect((await learner.type('stty size')).output).toBe('24 80\n');
    learner.machine.resize({ columns: 120, rows: 40 });
    // Through the same channel, so it comes after the size.
    await learner.asRoot('true');
    expect((await learner.type('stty size')).output).toBe('40 120\n');
  });
});

describe('a script', SLOW, () => {
  test('runs as root, unseen, and gives its status and output', async () => {
    learner.seen.text = '';
    expect(await learner.machine.runScript('whoami; echo é >&2; sleep 99 & exit 7', 60_000)).toEqual({
      ended: 'exited',
      exitCode: 7,
      output: 'root\né\n',
    });
    expect(learner.seen.text).toBe('');
  });

  test('is ended at its time limit, and its output is cut', async () => {
    expect((await learner.machine.runScript('sleep 999', 500)).ended).toBe('timeout');
    expect(await learner.asRoot('yes | head -c 200000')).toHaveLength(64 * 1024);
  });
});

test('each copy has its own randomness, identity and host keys, and the right time', SLOW, async () => {
  const copies = [await open(), await open()];
  const facts = [];
  for (const copy of copies) {
    const { output } = await copy.type('echo $RANDOM$RANDOM$RANDOM; head -c 16 /dev/urandom | base64');
    const identity = await copy.asRoot(
      'cat /etc/machine-id; ssh-keyscan -T 99 -t ed25519 localhost 2>/dev/null',
    );
    facts.push(copy.machine.markKey, ...`${output}${identity}`.trim().split('\n'));
    const before = Date.now() / 1000;
    const time = Number(await copy.asRoot('date +%s'));
    // The guest is set a moment after the worker has read its clock.
    expect(time).toBeGreaterThan(before - 30);
    expect(time).toBeLessThan(Date.now() / 1000 + 2);
  }
  expect(new Set(facts).size).toBe(10);
});
