import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../../src/base/paths.ts';
import { launch } from '../../executable.ts';
import { spareEngine } from '../../sandbox/spare-engine.ts';
import { bareMachine } from '../../scripts/bare-machine.ts';

test('set-up installs mmdebstrap when it cannot pull, and --rebuild replaces the image only if it succeeds', async () => {
  // This engine has no network, so the pull fails at once.
  const spare = spareEngine('true');
  onTestFinished(spare.remove);
  const engine = await spare.start();

  // A copy of the package with a tiny image, on a machine whose "mmdebstrap" prints a tiny archive.
  const { folder: release, bin, program } = bareMachine();
  for (const name of ['src', 'commands', 'docker', 'package.json', 'tsconfig.json'])
    cpSync(packagePath(name), join(release, name), { recursive: true });
  rmSync(join(release, 'node_modules'), { recursive: true });
  for (const name of ['node_modules', 'content']) symlinkSync(packagePath(name), join(release, name));
  writeFileSync(join(release, 'docker/sandbox/Dockerfile'), 'ARG BASE\nFROM $BASE\nCOPY Dockerfile /\n');
  const publish = (file) => execFileSync('tar', ['-cf', 'base.tar', file], { cwd: release });
  program('not-yet-installed', `cat ${release}/base.tar`);
  program('apt-get', `case "$*" in *mmdebstrap*) cp ${bin}/not-yet-installed ${bin}/mmdebstrap ;; esac`);

  async function setUp(...options) {
    const env = { PATH: bin, DOCKER_HOST: spare.host, REDIS_URL: 'unix:///nonexistent/redis.sock' };
    const { exited, printed } = launch(['setup', '--only', 'images', ...options], env, undefined, {
      release,
    });
    const status = await exited;
    const [image] = await engine.listImages({ filters: { reference: ['shellcoach-sandbox'] } });
    const layers = image && (await engine.getImage(image.Id).inspect()).RootFS.Layers;
    return { status, stderr: printed.stderr, base: layers?.[0] };
  }

  publish('package.json');
  const first = await setUp('--yes');
  expect(first).toEqual({
    status: 0,
    stderr: expect.stringMatching(/missing: mmdebstrap/),
    base: expect.any(String),
  });

  publish('tsconfig.json');
  const rebuilt = await setUp('--rebuild');
  expect(rebuilt).toMatchObject({ status: 0, stderr: expect.stringContaining('The images are rebuilt') });
  expect(rebuilt.base).not.toBe(first.base);

  rmSync(join(release, 'base.tar'));
  expect(await setUp('--rebuild')).toEqual({
    status: 1,
    stderr: expect.stringContaining('No base image could be fetched'),
    base: rebuilt.base,
  });
}, 400_000);
