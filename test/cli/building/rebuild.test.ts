import { randomUUID } from 'node:crypto';
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../../src/base/paths.ts';
import { connectEngine } from '../../../src/sandbox/engine/connect.ts';
import { type ImageName, imageTag } from '../../../src/sandbox/images/images.ts';
import { launch, scratchDataDir } from '../../executable.ts';
import { dockerHost, ownRedis } from '../../sandbox/rig.ts';
import { chatServices, serveOn } from '../chat-services.ts';

const LEAN = { SANDBOX_POOL_SIZE: '0', SANDBOX_ROOT: 'off', MACHINES: 'off' };
const BUILD = { timeout: 240_000 };
const NEW_WORDS = 'list what the upgrade changed';

// A few pages stand for all, so that indexing is quick.
const NEW_MANUALS = `RUN mkdir /tmp/new && cd /tmp/new && tar -xzf /manuals.tar.gz ./ls.1.html \\
 && sed -i 's/list entries by lines instead of by columns/${NEW_WORDS}/' ls.1.html && tar -czf /manuals.tar.gz .`;

// One copy of the package for all, as its sources are compiled anew in each place.
const release = mkdtempSync(join(tmpdir(), 'shellcoach-release-'));
for (const name of ['src', 'commands', 'content', 'package.json', 'tsconfig.json']) {
  cpSync(packagePath(name), join(release, name), { recursive: true });
}
symlinkSync(packagePath('node_modules'), join(release, 'node_modules'));
afterAll(() => rmSync(release, { recursive: true }));

/** Makes the copy a release in which some images have a step more. They go when the test ends. */
function upgrade(steps: Partial<Record<ImageName, string>>) {
  cpSync(packagePath('docker'), join(release, 'docker'), { recursive: true });
  const label = `shellcoach.test=${randomUUID()}`;
  for (const [image, step] of Object.entries(steps)) {
    writeFileSync(
      join(release, 'docker', image, 'Dockerfile'),
      `FROM ${imageTag(image)}\nLABEL ${label}\n${step}\n`,
    );
  }
  onTestFinished(async () => {
    const engine = await connectEngine(dockerHost);
    for (const { Id } of await engine.listImages({ filters: { label: [label] } })) {
      await engine.getImage(Id).remove({ force: true });
    }
  });
}

const NEW_SANDBOX = 'COPY Dockerfile /release';

test('the bare command serves from the old index while it builds, and then from the new', BUILD, async () => {
  upgrade({ sandbox: NEW_SANDBOX, manuals: NEW_MANUALS });
  const { discord, addresses, tokens } = await chatServices();
  const env = { ...addresses, ...LEAN, DISCORD_TOKEN: tokens.DISCORD_TOKEN };
  const bot = serveOn(env, scratchDataDir(), { release }, []);
  const asked = async (name, values) =>
    JSON.stringify((await discord.answer(discord.command(name, values))).message);

  await bot.connected('discord');
  expect(await asked('explain', { command: 'ls -x' })).toMatch(/entries by lines/);
  await expect.poll(bot.log, BUILD).toContain('Indexed ');
  expect(await asked('explain', { command: 'ls -x' })).toMatch(new RegExp(NEW_WORDS, 'i'));
  await expect
    .poll(() => asked('run', { code: 'tail -n 1 /release' }), { interval: 1000 })
    .toContain(NEW_SANDBOX);
  // The release before it can still be gone back to.
  await expect(
    (await connectEngine(dockerHost)).getImage(imageTag('sandbox')).inspect(),
  ).resolves.toBeTruthy();
});

test('serve stays on line through a build that fails, says why, and tries again', BUILD, async () => {
  upgrade({ manuals: 'RUN exit 42' });
  const { discord, addresses, tokens } = await chatServices();
  const bot = serveOn({ ...addresses, ...LEAN, DISCORD_TOKEN: tokens.DISCORD_TOKEN }, undefined, { release });
  await bot.connected('discord');
  await expect.poll(bot.log, BUILD).toMatch(/code: 42.*Could not bring[\s\S]*Building the index/);
  const { message } = await discord.answer(discord.command('explain', { command: 'ls -x' }));
  expect(JSON.stringify(message)).toMatch(/entries by lines/);
  expect(await bot.stop()).toBe(0);
});

test('a worker builds its image, and then takes jobs', BUILD, async () => {
  upgrade({ sandbox: NEW_SANDBOX });
  const { url } = await ownRedis();
  const worker = launch(['worker'], { REDIS_URL: url, ...LEAN }, undefined, { release });
  await expect
    .poll(() => worker.printed.stderr, BUILD)
    .toMatch(/not built yet.*Building the sandbox.*can run snippets/s);
  // Asked by the same release, as a worker serves no other.
  const run = launch(['run', '--no-worker', 'tail -n 1 /release'], { REDIS_URL: url }, undefined, {
    release,
  });
  expect(await run.exited).toBe(0);
  expect(run.printed.stdout).toContain(NEW_SANDBOX);
  expect(worker.printed.stderr).not.toContain('Indexing');
});

test('a worker runs snippets while it builds the machine, and logs the steps', BUILD, async () => {
  upgrade({ machine: 'RUN sleep 999' });
  const { url } = await ownRedis();
  const env = { REDIS_URL: url, ...LEAN, MACHINES: 'on', MACHINE_POOL_SIZE: '0' };
  const worker = launch(['worker'], env, undefined, { release });
  await expect.poll(() => worker.printed.stderr, BUILD).toContain('Building the machine image: step 3 of 3');
  const run = launch(['run', '--no-worker', 'echo $((6 * 7))'], { REDIS_URL: url }, undefined, { release });
  expect(await run.exited).toBe(0);
  expect(run.printed.stdout).toContain('42');
  worker.child.kill();
  expect(await worker.exited).toBe(0);
});

test('chat on a pipe builds before it answers', BUILD, async () => {
  upgrade({ manuals: NEW_MANUALS });
  const chat = launch(['chat'], LEAN, undefined, { release });
  chat.child.stdin.end('ls -x\n');
  expect(await chat.exited).toBe(0);
  expect(chat.printed.stdout).toMatch(new RegExp(NEW_WORDS, 'i'));
});

test('chat at a terminal answers while it builds, and says if the build fails', BUILD, async () => {
  upgrade({ manuals: 'RUN exit 42' });
  const chat = launch(['chat'], LEAN, undefined, { release, terminal: true });
  await chat.awaiting('Building the index in the background', 'ls -x\r');
  await expect.poll(() => chat.printed.stdout).toMatch(/entries by lines/);
  await chat.awaiting('code: 42');
});

test('doctor fails a release whose image is not built yet', async () => {
  upgrade({ sandbox: NEW_SANDBOX });
  const doctor = launch(['doctor'], LEAN, undefined, { release });
  expect(await doctor.exited).toBe(1);
  expect(doctor.printed.stdout).toMatch(/^FAILED +image +This release has no sandbox image/m);
});
