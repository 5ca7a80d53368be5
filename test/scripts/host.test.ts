import { expect, test } from 'vitest';
import { bareMachine } from './bare-machine.ts';

const INSTALL =
  '. scripts/lib/system.sh; . scripts/lib/checkout.sh; read_options --yes; install_node_modules';

test('a machine that has Docker is asked for no package', () => {
  const { run, installed } = bareMachine();
  expect(run('scripts/host --yes')).toMatchObject({ status: 0, stderr: '' });
  expect(installed()).toBe('');
});

test('mmdebstrap is installed only when a base image has to be made, and only with consent', () => {
  const { run, installed } = bareMachine();
  expect(run('scripts/host --for-bootstrap')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('mmdebstrap'),
  });
  expect(installed()).toBe('');
  expect(run('scripts/host --yes -- scripts/host --for-bootstrap').status).toBe(0);
  expect(installed()).toContain('mmdebstrap');
});

test('a compiler is installed only if the Node packages cannot do without one', () => {
  const { run, installed, program } = bareMachine();
  program('npm', 'true');
  expect([run(INSTALL).status, installed()]).toEqual([0, '']);
  program('npm', 'grep -qs g++ installed');
  expect(run(`echo >node_modules/.installed; ${INSTALL}`).status).toBe(0);
  expect(installed()).toContain('python3 make g++');
});
