// Run by `npm run test:package` and not with the other tests, as it needs npm's registry.
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { scratchDataDir } from '../executable.ts';
import { BINDING, installTarball, sourceFiles } from './install-tarball.ts';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'shellcoach-package-')));
let installed: ReturnType<typeof installTarball>;

beforeAll(() => {
  installed = installTarball(folder);
}, 600_000);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function spawnThere(command: string, args: string[], input = '') {
  const { PATH, HOME, DOCKER_HOST } = process.env;
  const env = { PATH, HOME, DOCKER_HOST, SHELLCOACH_DATA_DIR: scratchDataDir() };
  return spawnSync(command, args, { cwd: installed.project, env, input, encoding: 'utf8', timeout: 100_000 });
}

const shellcoach = (args: string[], input?: string) =>
  spawnThere(join(installed.project, 'node_modules/.bin/shellcoach'), args, input);

const packed = () => installed.tarball.files.map(({ path }) => path);
const modules = () => packed().filter((path) => path.endsWith('.js'));

/** Each first group of `pattern` in the compiled code and the scripts, comments aside. */
function named(pattern: RegExp): string[] {
  const code = packed()
    .filter((path) => /^(dist|scripts)\//.test(path))
    .map((path) => readFileSync(join(installed.root, path), 'utf8').replace(/^\s*(\/\/|\/?\*|#).*/gm, ''));
  const found = [...new Set([...code.join('\n').matchAll(pattern)].map((match) => match[1]))];
  expect(found, `matches of ${pattern}`).not.toEqual([]);
  return found;
}

test('holds the content, the sources of the images, and each file that the code or a message names', () => {
  const wanted = [
    ...sourceFiles().filter((file) => /^(content|docker\/(sandbox|manuals|redis))\//.test(file)),
    ...named(/packagePath\('([^']+)'/g),
    ...named(/\b(docs\/[a-z-]+\.md)/g),
    ...named(/\/(lib\/[a-z]+\.sh)/g).map((file) => `scripts/${file}`),
  ];
  expect(wanted.filter((file) => !existsSync(join(installed.root, file)))).toEqual([]);
  expect(statSync(join(installed.root, 'scripts/engine')).mode & 0o111).toBe(0o111);
});

test('holds no test, source or picture, and stays small', () => {
  expect(packed().filter((path) => /^(test|bench|src)\/|\.(ts|png)$|(^|\/)\.env$/.test(path))).toEqual([]);
  expect(installed.tarball.size).toBeLessThan(2_000_000);
});

test('declares each library that it uses, at an exact version', () => {
  const { dependencies } = JSON.parse(readFileSync(join(installed.root, 'package.json'), 'utf8'));
  // One that another library happens to bring would load, but only until that one changes.
  const imported = named(
    /(?:^(?:import|export) (?:[^'\n]* from )?|\bimport\()'(@[\w-]+\/[\w.-]+|\w[\w.-]*)['/]/gm,
  );
  const resolved = named(/['`](@[\w-]+\/[\w.-]+)\//g);
  expect([...imported, ...resolved].filter((name) => !(name in dependencies))).toEqual([]);
  expect(Object.entries(dependencies).filter(([, version]) => !/^\d+\.\d+\.\d+$/.test(version))).toEqual([]);
});

test('loads every module, those of Discord and Slack among them', () => {
  // These two are programs, which act when loaded.
  const libraries = modules().filter((path) => !/\/(main|disk-process)\.js$/.test(path));
  const load = 'for (const file of process.argv.slice(1)) await import(file);';
  const files = libraries.map((path) => join(installed.root, path));
  expect(spawnThere(process.execPath, ['--input-type=module', '-e', load, ...files])).toMatchObject({
    status: 0,
  });
});

test("finds the checkout's images and index to be its own, and so builds nothing", () => {
  expect(shellcoach(['setup'])).toMatchObject({ status: 0, stderr: 'Shellcoach is set up.\n' });
});

test('explains', () => {
  const { parts } = JSON.parse(shellcoach(['explain', '--json', 'ls -l']).stdout);
  expect(parts).toContainEqual(expect.objectContaining({ name: '-l', known: true }));
});

test('runs', () => {
  const result = JSON.parse(shellcoach(['run', '--json', 'echo $((6*7))']).stdout);
  expect(result).toMatchObject({ ended: 'exited', output: '42\n' });
});

test('quizzes', () => {
  // These two lines answer any kind of question: with its first choice, or with the word itself.
  const { status, stdout } = shellcoach([], '/quiz\n1\nSubmit\n');
  expect(stdout).toMatch(/Practice · \d{3}\.\d.*see this question again/s);
  expect(status).toBe(0);
});

test.each([
  ['not built', undefined],
  ['built for another Node.js', 'not a library'],
])('says how to build SQLite where it is %s', (cause, content) => {
  const binding = join(installed.project, BINDING);
  renameSync(binding, `${binding}.kept`);
  onTestFinished(() => renameSync(`${binding}.kept`, binding));
  if (content) writeFileSync(binding, content);

  const { status, stderr } = shellcoach(['setup']);
  expect(stderr).toContain(cause);
  expect(stderr).toContain(`npm run install --prefix '${installed.project}/node_modules/better-sqlite3'`);
  expect(status).toBe(1);
});
