import { expect, test } from 'vitest';
import { launch, shellcoach } from '../../executable.ts';

async function batch(inputs: unknown[], env = {}) {
  const input = inputs.map((each) => `${JSON.stringify(each)}\n`).join('');
  const { status, stdout } = await shellcoach(['shell', '--batch'], { input, env });
  return {
    status,
    results: stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  };
}

test('a batch has one machine, and one result for each line', async () => {
  const wait = { wait: 100 };
  const { status, results } = await batch([
    ...['mkdir playground && cd playground', wait, 'pwd; false', wait],
    ...[7, 'cat', { keys: ['C-d'] }, wait],
    ...['echo o | sudo tee /proc/sysrq-trigger; sleep 100', wait],
  ]);
  expect([status, results.length]).toEqual([0, 10]);
  expect(results[3]).toMatchObject({ state: 'prompt', output: '/home/learner/playground\n', exitCode: 1 });
  expect(results[3].screen).toMatch(/learner@debian:~\/playground\$$/);
  expect(results[4]).toMatchObject({ state: 'prompt', error: expect.stringContaining('Line 5 is not') });
  expect(results[5]).toMatchObject({ state: 'busy', exitCode: null });
  expect(results[7]).toMatchObject({ state: 'prompt', exitCode: 0 });
  expect(results[9]).toMatchObject({ state: 'closed', error: 'The machine is powered off.' });
});

test('when machines are off, each line says so', async () => {
  const { status, results } = await batch(['ls'], { MACHINES: 'off' });
  expect([status, results]).toMatchObject([
    1,
    [{ state: 'closed', error: expect.stringContaining('MACHINES=on') }],
  ]);
});

test('on a terminal, it has the size of that terminal, and Ctrl-] leaves', async () => {
  const { awaiting, exited } = launch(['shell'], {}, undefined, { terminal: true });
  await awaiting('learner@debian', 'until stty size | grep 50; do sleep 1; done\r');
  await awaiting(' 120', '\x1d');
  expect(await exited).toBe(0);
});

test('without a terminal, it points to --batch', async () => {
  expect(await shellcoach(['shell'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--batch'),
  });
});
