import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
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
  'cp',
];

/** A clone on a machine that has Docker and little else. Its apt-get and npm only keep a record. */
export function bareMachine() {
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
    folder,
    bin,
    program,
    run: (line) =>
      spawnSync(join(bin, 'bash'), ['--norc', '-ec', line], { cwd: folder, env, encoding: 'utf8' }),
    installed: () =>
      existsSync(join(folder, 'installed')) ? readFileSync(join(folder, 'installed'), 'utf8') : '',
  };
}
