import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { UserError } from '../../src/base/errors.ts';
import { buildIndex } from '../../src/manuals/building/build-index.ts';
import type { RenderedFiles } from '../../src/manuals/building/library.ts';
import { indexPath, storedFingerprint } from '../../src/manuals/index-file.ts';
import { openManuals } from '../../src/manuals/open-manuals.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { entryOf, htmlPage, rendered, shapeOf } from './entries.ts';

const PAGES = {
  'post.1.html': htmlPage('send letters', { '-a, -b': 'Fly or sail.', '-t': 'Tag them.', '-x': 'Wrong.' }),
  'stamp.8.html': htmlPage('stamp letters', { '-i': 'Use ink.', '-t': 'Stamp the time.' }),
};

function build(dataDir: string, debianPages: RenderedFiles, yaml = '{}', fingerprint = 'first') {
  const correctionsDir = scratchFolder();
  writeFileSync(join(correctionsDir, 'pages.yaml'), yaml);
  return buildIndex(dataDir, { debianPages, correctionsDir, fingerprint });
}

function open(dataDir: string) {
  const manuals = openManuals(dataDir);
  onTestFinished(() => manuals.close());
  return manuals;
}

async function corrected(yaml: string) {
  const dataDir = scratchFolder();
  const { problems } = await build(dataDir, rendered(PAGES), yaml);
  return { manuals: open(dataDir), problems };
}

describe('a rebuild', () => {
  test('leaves an open index as it was, and the next reader gets the new one', async () => {
    const dataDir = scratchFolder();
    await build(dataDir, rendered(PAGES));
    const before = open(dataDir);
    await build(dataDir, rendered({ 'post.1.html': htmlPage('send parcels') }), '{}', 'second');
    expect(before.command('post')?.summary).toBe('send letters');
    expect(entryOf(before.command('stamp')?.options, '-i')?.text).toBe('Use ink.');
    expect(open(dataDir).command('post')?.summary).toBe('send parcels');
    expect(storedFingerprint(dataDir)).toBe('second');
  });

  test('that fails leaves the old index', async () => {
    const dataDir = scratchFolder();
    await build(dataDir, rendered(PAGES));
    async function* cutShort() {
      yield* rendered({ 'post.1.html': htmlPage('send parcels') });
      throw new Error('the engine went away');
    }
    await expect(build(dataDir, cutShort())).rejects.toThrow('the engine went away');
    expect(open(dataDir).command('post')?.summary).toBe('send letters');
    expect(readdirSync(dataDir)).toEqual(['manuals.sqlite']);
  });

  test("clears away a killed builder's draft, but not that of one at work", async () => {
    const dataDir = scratchFolder();
    for (const name of ['killed', 'busy']) writeFileSync(`${indexPath(dataDir)}.${name}.tmp`, 'half');
    utimesSync(`${indexPath(dataDir)}.killed.tmp`, 0, 0);
    await Promise.all([build(dataDir, rendered(PAGES)), build(dataDir, rendered(PAGES))]);
    expect(readdirSync(dataDir).sort()).toEqual(['manuals.sqlite', 'manuals.sqlite.busy.tmp']);
    expect(open(dataDir).commandNames()).toEqual(['post', 'stamp']);
  });
});

test.each([
  ['missing', () => {}, /no manual index/],
  ['no database', (path: string) => writeFileSync(path, 'x'.repeat(5000)), /damaged/],
  ['empty', (path: string) => writeFileSync(path, ''), /damaged/],
  [
    'of another format',
    (path: string) => new Database(path).exec('PRAGMA user_version = 999').close(),
    /another version/,
  ],
])('an index that is %s asks for set-up', (_, make, message) => {
  const dataDir = scratchFolder();
  make(indexPath(dataDir));
  expect(() => openManuals(dataDir)).toThrow(UserError);
  expect(() => openManuals(dataDir)).toThrow(message);
  expect(() => openManuals(dataDir)).toThrow('shellcoach setup');
  expect(storedFingerprint(dataDir)).toBeUndefined();
});

describe('a correction', () => {
  test('in our words is marked as ours, and takes only its own spellings', async () => {
    const { manuals } = await corrected('post.1: {summary: mail, options: {"-b BOAT": Sail.}}');
    expect(manuals.command('post')).toMatchObject({
      source: 'post(1)',
      summary: 'mail',
      summarySource: 'Shellcoach',
    });
    expect(manuals.command('post')?.options.map((entry) => [shapeOf(entry), entry.source])).toEqual([
      ['-b <BOAT>', 'Shellcoach'],
      ['-a', undefined],
      ['-t', undefined],
      ['-x', undefined],
    ]);
  });

  test("of a head keeps the page's words", async () => {
    const { manuals } = await corrected('post.1: {heads: ["-t, --tag TAG"], drop: [-x]}');
    const options = manuals.command('post')?.options;
    expect(options?.map(shapeOf)).toEqual(['-a, -b', '-t <TAG>, --tag <TAG>']);
    expect(entryOf(options, '--tag')).toMatchObject({ summary: 'Tag them.', source: undefined });
  });

  test('borrows what the page lacks, corrected first and naming the lender', async () => {
    const { manuals } = await corrected('post.1: {borrow: [{from: stamp.8}]}\nstamp.8: {heads: [-i COLOUR]}');
    const options = manuals.command('post')?.options;
    expect(options?.map(shapeOf)).toEqual(['-a, -b', '-t', '-x', '-i <COLOUR>']);
    expect(entryOf(options, '-i')?.source).toBe('stamp(8)');
  });

  test("gives another name a page, without changing the first name's", async () => {
    const { manuals } = await corrected('mail.1: {page: post.1, drop: [-x]}');
    expect(manuals.command('mail')).toMatchObject({ source: 'post(1)', options: [{}, {}] });
    expect(manuals.command('post')?.options).toHaveLength(3);
  });

  test('can be a whole page', async () => {
    const { manuals } = await corrected(
      'fax.8: {summary: wire letters, synopsis: [fax command], terms: {dial N: Ring.}}',
    );
    expect(manuals.command('fax')).toMatchObject({
      source: 'Shellcoach',
      terms: [{ head: 'dial N', summary: 'Ring.' }],
    });
  });

  test('that no longer fits is reported, and the rest is built', async () => {
    const { manuals, problems } = await corrected(
      'post.1: {heads: [-z N], drop: [-y], borrow: [{from: gone.1}]}\nold.1: {page: gone.1}',
    );
    expect(problems).toEqual(
      [/post\.1.*"-y"/, /post\.1.*gone\.1/, /post\.1.*"-z N"/, /old\.1.*gone\.1/].map((problem) =>
        expect.stringMatching(problem),
      ),
    );
    expect(manuals.commandNames()).toEqual(['post', 'stamp']);
  });

  test.each([
    ['post: {summary: mail}', /pages\.yaml: post must be a name and a section/],
    ['post.1:\n  option: {}', /pages\.yaml:\d+: .*"option"/],
    ['post.1:\n  heads: [tag]', /pages\.yaml:2: heads: must be a head/],
  ])('that is malformed names its place: %s', async (yaml, message) => {
    await expect(corrected(yaml)).rejects.toThrow(message);
  });
});
