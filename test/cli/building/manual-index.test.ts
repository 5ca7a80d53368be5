import { cpSync, mkdirSync, readdirSync, statSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { UserError } from '../../../src/base/errors.ts';
import { ensureIndex, indexIsCurrent } from '../../../src/cli/building/manual-index.ts';
import { indexPath } from '../../../src/manuals/index-file.ts';
import { openManuals } from '../../../src/manuals/open-manuals.ts';
import { connectEngine } from '../../../src/sandbox/engine/connect.ts';
import { imageTag } from '../../../src/sandbox/images/images.ts';
import { scratchFolder } from '../../scratch-folder.ts';

const WHOLE_BUILD_MS = 600_000;

const source = (name: string, summary: string) => `.TH ${name} 1\n.SH NAME\n${name} \\- ${summary}\n`;

test("set-up indexes Debian's pages and an operator's, once, and again when a folder changes", {
  timeout: WHOLE_BUILD_MS,
}, async () => {
  const folder = scratchFolder();
  cpSync(join(import.meta.dirname, '../../manuals/pages'), join(folder, 'man1'), { recursive: true });
  writeFileSync(join(folder, 'de ploy$(id).8.gz'), gzipSync(source('deploy', 'ship the site')));
  writeFileSync(join(folder, 'tree.1'), source('tree', 'our own tree'));
  writeFileSync(join(folder, 'search.1'), '.so man1/grep.1\n');
  writeFileSync(join(folder, 'syslog.1'), 'not a page\n');
  symlinkSync('nowhere', join(folder, 'broken.1'));
  const settings = { dataDir: join(scratchFolder(), 'data'), manualDirs: [folder] };
  const engine = await connectEngine(process.env.DOCKER_HOST);
  const said: string[] = [];

  expect(indexIsCurrent(settings)).toBe(false);
  await ensureIndex(engine, settings, (message, detail) => detail || said.push(message));
  // Any correction that does not fit its page would be reported here too.
  expect(said.filter((message) => !/^(?:Building|Indexing)/.test(message))).toEqual([
    'Your page syslog.1 has no NAME section, and is left out',
    expect.stringMatching(/^Indexed \d{4} manual pages$/),
  ]);

  const manuals = openManuals(settings.dataDir);
  onTestFinished(() => manuals.close());
  expect(['de ploy$(id)', 'tagged', 'tree'].map((name) => manuals.command(name)?.summary)).toEqual([
    'ship the site',
    'file letters under tags',
    'our own tree',
  ]);
  expect(['search', 'ls', 'syslog'].map((name) => manuals.command(name)?.source)).toEqual([
    'grep(1)',
    'ls(1)',
    undefined,
  ]);
  expect(readdirSync(settings.dataDir)).toEqual(['manuals.sqlite']);
  const filters = { ancestor: [imageTag('manuals')], label: [`shellcoach.manuals=${process.pid}`] };
  expect(await engine.listContainers({ all: true, filters })).toEqual([]);

  const built = statSync(indexPath(settings.dataDir)).ino;
  await ensureIndex(engine, settings, () => {});
  expect(statSync(indexPath(settings.dataDir)).ino).toBe(built);
  expect(indexIsCurrent(settings)).toBe(true);
  expect(indexIsCurrent({ ...settings, manualDirs: [] })).toBe(false);
  writeFileSync(join(folder, 'tree.1'), source('tree', 'our own tree, grown'));
  expect(indexIsCurrent(settings)).toBe(false);
});

test.each([
  ['is missing', () => {}, /SHELLCOACH_MANUAL_DIRS names .*pages, but it does not exist/],
  ['is a file', (path: string) => writeFileSync(path, ''), /it is not a folder/],
  ['is empty', (path: string) => mkdirSync(path), /holds no manual pages\. Name them like deploy\.1/],
  [
    'holds a huge file',
    (path: string) => {
      mkdirSync(path);
      writeFileSync(join(path, 'core.1'), '');
      truncateSync(join(path, 'core.1'), 6 * 1024 ** 2);
    },
    /core\.1 is over 5 MB/,
  ],
  [
    'holds a link to itself',
    (path: string) => {
      mkdirSync(path);
      symlinkSync('loop.1', join(path, 'loop.1'));
    },
    /loop\.1 cannot be read/,
  ],
])('a folder that %s is refused with the reason', (_, make, message) => {
  const settings = { dataDir: scratchFolder(), manualDirs: [join(scratchFolder(), 'pages')] };
  make(settings.manualDirs[0] as string);
  expect(() => indexIsCurrent(settings)).toThrow(UserError);
  expect(() => indexIsCurrent(settings)).toThrow(message);
});
