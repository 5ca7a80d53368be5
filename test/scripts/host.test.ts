import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/base/paths.ts';
import { scratchFolder } from '../scratch-folder.ts';

const BASICS = [
  'bash',
  'sh',
  'env',
  'dirname',
  'id',
  'grep',
  'tr',
  'cat',
  'find',
  'sort',
  'xargs',
  'cksum',
  'touch',
];

/** A clone on a machine that has Docker and little else. Its apt-get and npm only keep a record. */
function bareMachine() {
  const folder = scratchFolder();
  const bin = join(folder, 'bin');
  for (const each of ['bin', 'node_modules']) mkdirSync(join(folder, each));
  cpSync(packagePath('scripts'), join(folder, 'scripts'), { recursive: true });
  writeFileSync(join(folder, 'package-lock.json'), '{}');
  symlinkSync(process.execPath, join(bin, 'node'));
  for (const name of BASICS)
    symlinkSync(['/usr/bin', '/bin'].map((at) => join(at, name)).find(existsSync), join(bin, name));
  const program = (name, body) => writeFileSync(join(bin, name), `#!/bin/sh\n${body}`, { mode: 0o755 });
  program('sudo', 'exec "$@"');
  program('apt-get', `[ "$1" = update ] || echo "$@" >>${folder}/installed`);
  const env = { PATH: bin, DOCKER_HOST: 'unix:///nonexistent/docker.sock' };
  return {
    program,
    run: (line) =>
      spawnSync(join(bin, 'bash'), ['--norc', '-ec', line], { cwd: folder, env, encoding: 'utf8' }),
    installed: () =>
      existsSync(join(folder, 'installed')) ? readFileSync(join(folder, 'installed'), 'utf8') : '',
  };
}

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
