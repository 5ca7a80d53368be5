import { expect, test } from 'vitest';
import { sharedSandbox } from '../rig.ts';

const sandbox = sharedSandbox({
  SANDBOX_POOL_SIZE: '0',
  SANDBOX_MEMORY_MB: '64',
  SANDBOX_TIMEOUT_SECONDS: '90',
});
const stepsOf = async (...steps) =>
  (await sandbox.asOneJob(undefined, (run) => run({ steps, root: false }))).steps;

test('steps share files but no processes, and each has its own output and status', async () => {
  expect(
    await stepsOf({ code: 'echo a >f; sleep 99 & exit 3' }, { code: 'cat f; pgrep -c sleep' }),
  ).toMatchObject([
    { exitCode: 3, output: '' },
    { exitCode: 1, output: 'a\n0\n' },
  ]);
});

test('a step that hits a limit does not affect the next', async () => {
  const steps = await stepsOf({ code: 'yes' }, { code: 'tail /dev/zero' }, { code: 'echo a; false' });
  expect(steps.map(({ ended }) => ended)).toEqual(['output-limit', 'memory', 'exited']);
  expect(steps[2].output).toBe('a\n');
});
