import { copyFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createLogger } from '../../src/base/logger.ts';
import { indexPath } from '../../src/manuals/index-file.ts';
import { openReference } from '../../src/search/reference.ts';
import { cardFolder, cardText } from '../cards/card-folder.ts';
import { scratchFolder } from '../scratch-folder.ts';

const FOLD = cardText('fold', '# Wrap paragraphs\nfold README');
const REV = cardText('rev', '# Mirror letters\nrev README');

function setUp() {
  const { folder, file } = cardFolder(FOLD);
  const dataDir = scratchFolder();
  const logs = [];
  const time = { now: 0 };
  const logger = createLogger('warn', [], { write: (line) => logs.push(line) });
  return {
    folder,
    file,
    dataDir,
    logs,
    time,
    open: () => openReference(dataDir, () => time.now, logger, folder),
  };
}

const commandsFor = async (reference, task) =>
  (await reference.knowledge())
    .search(task)
    .found.flatMap(({ entry }) => entry.command ?? entry.page?.name ?? []);

test('a changed card is found by a running bot, and by the next', async () => {
  const { open, file, time } = setUp();
  const running = open();
  expect(await commandsFor(running, 'mirror letters')).toEqual([]);
  writeFileSync(file, FOLD + REV);
  time.now += 60_000;
  expect(await commandsFor(running, 'mirror letters')).toEqual(['rev']);
  writeFileSync(file, FOLD);
  expect(await commandsFor(open(), 'mirror letters')).toEqual([]);
});

test('what is unchanged is not built again, and what is damaged is', async () => {
  const { open, dataDir } = setUp();
  await open().knowledge();
  const files = readdirSync(dataDir).map((name) => join(dataDir, name));
  const inodes = () => files.map((file) => statSync(file).ino);
  const before = inodes();
  await open().knowledge();
  expect(files).toHaveLength(4);
  expect(inodes()).toEqual(before);
  for (const file of files) writeFileSync(file, 'rubbish');
  expect(await commandsFor(open(), 'wrap paragraphs')).toEqual(['fold']);
});

test('a broken file is left out with a warning, and the other cards stay', async () => {
  const { open, folder, logs } = setUp();
  writeFileSync(join(folder, 'broken.yaml'), '- command: x\n');
  expect((await open().cards()).entries.map(({ name }) => name)).toEqual(['fold']);
  expect(logs.join('')).toMatch(/left out.*broken\.yaml:1: summary: is missing/);
});

test('manuals that are indexed while the bot runs are searched too', async () => {
  const { open, dataDir, time } = setUp();
  const running = open();
  expect(await commandsFor(running, 'cpu affinity')).toEqual([]);
  copyFileSync(indexPath(process.env.SHELLCOACH_DATA_DIR), indexPath(dataDir));
  time.now += 60_000;
  expect(await commandsFor(running, 'cpu affinity')).toContain('taskset');
});
