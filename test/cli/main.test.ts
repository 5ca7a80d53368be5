import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../src/base/paths.ts';
import { containersOf, launch, shellcoach } from '../executable.ts';
import { scratchFolder } from '../scratch-folder.ts';

const jsonLines = (text: string) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('chat', () => {
  test('explains and runs from a pipe, then exits and leaves no container', async () => {
    const chat = launch(['chat']);
    chat.child.stdin.end('/explain tar -xzf a.tgz\n/run echo $((6*7))\n');
    expect(await chat.exited).toBe(0);
    expect(chat.printed.stdout).toMatch(/-x.*extract files[\s\S]*gzip[\s\S]*\n42\n/i);
    expect(chat.printed.stderr).toBe('');
    expect(await containersOf(chat.child.pid)).toEqual([]);
  });

  test('with no Docker and no index, does what needs neither and says what is missing', async () => {
    const cwd = scratchFolder();
    const { status, stdout } = await shellcoach(['chat'], {
      cwd,
      env: { DOCKER_HOST: `unix://${cwd}/none.sock` },
      input: '/run touch on-the-host\n/explain ls\n/quiz\n',
    });
    expect(status).toBe(0);
    expect(stdout).toMatch(/Docker is not reachable[\s\S]*shellcoach setup[\s\S]*\[1\] /);
  });

  test('is what the bare command opens when no token is set, even if set-up fails', async () => {
    const cwd = scratchFolder();
    const env = { DOCKER_HOST: `unix://${cwd}/none.sock` };
    expect(await shellcoach([], { cwd, env, input: '/help\n' })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('/explain'),
      stderr: expect.stringContaining('Docker is not reachable'),
    });
  });
});

describe('explain', () => {
  test('--json gives the parts, with offsets into the cleaned text', async () => {
    const { input, parts, repairs } = JSON.parse(
      (await shellcoach(['explain', '$ tar –xzf a.tgz | wc -l', '--json'])).stdout,
    );
    expect([input, repairs]).toEqual(['tar -xzf a.tgz | wc -l', ['a copied prompt', 'long dashes']]);
    expect(parts.filter(({ kind }) => kind === 'option').map(({ name }) => name)).toEqual([
      '-x',
      '-z',
      '-f',
      '-l',
    ]);
    expect(parts).toContainEqual(
      expect.objectContaining({ kind: 'operator', start: 15, end: 16, known: true }),
    );
  });

  test('takes text that starts with a dash', async () => {
    expect(JSON.parse((await shellcoach(['explain', '--json', '-rwsr-xr-x'])).stdout).input).toBe(
      '-rwsr-xr-x',
    );
  });

  test('--batch gives one result for each line, however bad', async () => {
    const input = [
      '\ufeff"ls"\r',
      'ls',
      '',
      '42',
      JSON.stringify('x'.repeat(2 ** 20)),
      '"echo \u2028"',
      '"pwd"',
    ].join('\n');
    const { status, stdout } = await shellcoach(['explain', '--batch'], { input });
    expect(status).toBe(0);
    expect(jsonLines(stdout).map(({ input, error }) => error ?? input)).toEqual([
      'ls',
      ...[2, 3, 4].map((line) => `Line ${line} is not a JSON string, such as "ls -l".`),
      'Line 5 is over 1048576 characters.',
      'echo',
      'pwd',
    ]);
  });
});

describe('run', () => {
  test('--json gives the result, and succeeds whatever the status of the snippet', async () => {
    const { status, stdout } = await shellcoach(['run', '--json', '--stdin', 'in', 'cat >f; cat f; exit 3']);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      ended: 'exited',
      exitCode: 3,
      output: 'in',
      durationMs: expect.any(Number),
      changes: [{ path: '/home/learner/f', change: 'created' }],
    });
  });

  test('--root runs as root where that is on, and fails where it is not', async () => {
    const asRoot = (SANDBOX_ROOT) => shellcoach(['run', '--root', 'id -un'], { env: { SANDBOX_ROOT } });
    expect(await asRoot('on')).toMatchObject({ status: 0, stdout: expect.stringContaining('\nroot\n') });
    expect(await asRoot('off')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('does not allow root'),
    });
  });

  test('--batch keeps the order, and answers each line without waiting for the next', async () => {
    const { child, printed, exited } = launch(['run', '--batch']);
    child.stdin.write('"sleep 1; echo a"\n{\n"echo b"\n');
    await expect.poll(() => printed.stdout.split('\n')).toHaveLength(4);
    child.stdin.end();
    expect(await exited).toBe(0);
    expect(jsonLines(printed.stdout).map(({ ended, output }) => output || ended)).toEqual([
      'a\n',
      'refused',
      'b\n',
    ]);
  });
});

test.each([
  [['explian'], /Unknown command "explian"/],
  [['run'], /Give the text in quotes/],
  [['run', '--jsno', 'ls'], /Unknown option --jsno/],
  [['serve'], /No chat token is set/],
  [['worker'], /needs REDIS_URL/],
])('%j fails with the reason, on standard error', async (args, reason) => {
  expect(await shellcoach(args)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(reason) });
});

test('flags with no store says so, and makes none', async () => {
  const cwd = scratchFolder();
  expect(await shellcoach(['flags'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('There is no store at'),
  });
  expect(readdirSync(cwd).filter((name) => name.startsWith('store'))).toEqual([]);
});

test('.env is read from the current folder, and the environment wins over it', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, '.env'), 'SLACK_COMMAND=coach\nSLACK_RUN_COMMAND=file\n');
  const { stdout } = await shellcoach(['manifest'], { cwd, env: { SLACK_RUN_COMMAND: '/try' } });
  expect(
    JSON.parse(stdout)
      .features.slash_commands.map(({ command }) => command)
      .sort(),
  ).toEqual(['/coach', '/explain', '/try']);
});

test('docs/cli.md has a row for every subcommand', async () => {
  const names = (await shellcoach(['--help'])).stdout.split('Commands:')[1].match(/(?<=^ {2})[a-z]+/gm);
  const calls = readFileSync(packagePath('docs/cli.md'), 'utf8')
    .match(/^\| `[^|]+/gm)
    .join('');
  expect(names).toContain('doctor');
  expect(names.filter((name) => !calls.includes(`\`${name}`))).toEqual([]);
});

test('erasing at the terminal names the file of typed lines, which stays', async () => {
  const { stdout } = await shellcoach(['chat'], { input: '/privacy erase\n2\n' });
  expect(stdout).toMatch(/is erased.*until you delete \S+\/history/s);
});
