import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { packagePath } from '../src/base/paths.ts';
import { parseConfig, VARIABLE_NAMES } from '../src/cli/config/config.ts';
import { indexPath } from '../src/manuals/index-file.ts';
import { connectEngine } from '../src/sandbox/engine/connect.ts';
import { WORKER_LABEL } from '../src/sandbox/profiles.ts';
import { scratchFolder } from './scratch-folder.ts';

const { DOCKER_HOST, SHELLCOACH_DATA_DIR } = parseConfig(process.env);

/** An empty store beside the real manual index. */
export function scratchDataDir() {
  const folder = scratchFolder();
  symlinkSync(indexPath(SHELLCOACH_DATA_DIR), indexPath(folder));
  return folder;
}

const shellQuoted = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;

/** On a pseudo-terminal, where standard error comes out with standard output. */
function onTerminal(words: string[]) {
  const line = `stty cols 120 rows 50; exec ${words.map(shellQuoted).join(' ')}`;
  return ['script', '--quiet', '--return', '--flush', '--command', line, '/dev/null'];
}

/**
 * Starts `shellcoach` as a process of its own, away from the developer's .env. It ends with the test.
 * `release` is the folder of a changed copy of the package.
 */
export function launch(
  args: string[],
  env = {},
  cwd = scratchDataDir(),
  { terminal = false, release = packagePath() } = {},
) {
  const inherited = Object.entries(process.env).filter(([name]) => !VARIABLE_NAMES.includes(name));
  const loader = createRequire(import.meta.url).resolve('tsx');
  const words = [process.execPath, '--import', loader, join(release, 'src/cli/main.ts'), ...args];
  const [program, ...rest] = terminal ? onTerminal(words) : words;
  const child = spawn(program, rest, {
    cwd,
    env: {
      ...Object.fromEntries(inherited),
      DOCKER_HOST,
      SHELLCOACH_DATA_DIR: cwd,
      MONITOR_ADDRESS: 'off',
      MACHINE_POOL_SIZE: '0',
      SANDBOX_POOL_SIZE: process.env.SANDBOX_POOL_SIZE,
      ...env,
    },
  });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (chunk) => {
      printed[name] += chunk;
    });
  }
  child.stdin.on('error', () => undefined);
  const exited = once(child, 'close').then(([status]) => status);
  const stop = (signal = 'SIGTERM') => {
    child.kill(signal);
    return exited;
  };
  onTestFinished(() => stop());
  let read = 0;
  /** Waits for `text` to be printed after what was last waited for, and then types `keys`. */
  async function awaiting(text: string, keys = '') {
    await expect.poll(() => printed.stdout.slice(read)).toContain(text);
    read = printed.stdout.indexOf(text, read) + text.length;
    child.stdin.write(keys);
  }
  return { child, printed, exited, stop, awaiting };
}

export async function shellcoach(args: string[], { input = '', env = {}, cwd = undefined } = {}) {
  const { child, printed, exited } = launch(args, env, cwd);
  child.stdin.end(input);
  return { status: await exited, ...printed };
}

/** By process id, since other tests use the same engine. */
export async function containersOf(pid: number, dockerHost = DOCKER_HOST) {
  const all = await (await connectEngine(dockerHost)).listContainers({ all: true });
  return all.filter(
    ({ Labels }) =>
      Labels[WORKER_LABEL]?.startsWith(`${hostname()}:${pid}:`) || Labels['shellcoach.redis'] === `${pid}`,
  );
}

/** All but the zombies. */
export function processes() {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat=,comm='], { encoding: 'utf8' });
  return [...table.matchAll(/(\d+) +(\d+) +[^Z ]\S* +(.*)/g)].map(([, pid, parent, name]) => ({
    pid: +pid,
    parent: +parent,
    name,
  }));
}

export function redisOf(pid: number) {
  return processes().find(({ parent, name }) => parent === pid && name.includes('redis'))?.pid;
}
