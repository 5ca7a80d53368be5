import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { type Library, readLibrary } from '../../src/manuals/building/library.ts';
import { operatorPages } from '../../src/manuals/operator-folders.ts';
import { connectEngine } from '../../src/sandbox/engine/connect.ts';
import { ensureImage } from '../../src/sandbox/images/images.ts';
import { renderPages } from '../../src/sandbox/images/manual-pages.ts';
import { entryOf, htmlPage, rendered, shapeOf } from './entries.ts';

let library: Library;
const page = (key: string) => library.get(key)?.page;

beforeAll(async () => {
  const engine = await connectEngine(process.env.DOCKER_HOST);
  const image = await ensureImage(engine, 'manuals', () => {});
  const files = operatorPages([join(import.meta.dirname, 'pages')]);
  const sources = files.map(({ file, path }) => ({ path, content: readFileSync(file) }));
  library = await readLibrary(renderPages(engine, image, sources));
});

describe('a head gives its spellings and what each takes', () => {
  test.each([
    ['tagged.1', '-t <TAG>, --tag <TAG>'],
    ['tagged.1', '-c, --colour [WHEN]'],
    ['tagged.1', '-b [SUFFIX]'],
    ['tagged.1', '-w <width>'],
    ['tagged.1', '-s, --style <short>'],
    ['tagged.1', '-u, -U <NUM>, --until [NUM]'],
    ['tagged.1', '--time [WHICH]'],
    ['tagged.1', '-age <-days>'],
    ['tagged.1', '--swap <old> <new>'],
    ['tagged.1', '--into <folder name>'],
    ['tagged.1', '--from <sender>'],
    ['tagged.1', '-x, --expunge'],
    ['tagged.1', '-B <DAY>, --before <DAY>'],
    ['tagged.1', 'v'],
    ['tagged.1', '+stamp'],
    ['semantic.8', '-4'],
    ['semantic.8', '-p <port>'],
    ['semantic.8', '-L <[gate:]port>'],
    ['semantic.8', '-i [suffix]'],
    ['semantic.8', '-v, --verbose'],
    ['indented.1', '-m <note>, --message <note>'],
    ['indented.1', '-n <value>, --lines <value>'],
    ['indented.1', '-NUM'],
    ['indented.1', '-r <Speed[k|m]>, --rate <Speed[k|m]>'],
    ['generated.1', '-e <script>, --expression <script>'],
    ['generated.1', '--postal-directory <DIR>'],
    ['generated.1', '-d, --detach [true|false]'],
    ['generated.1', '-l <value>, --label <value>'],
    ['generated.1', '--pair <name> <value>'],
    ['generated.1', '--deep'],
    ['generated.1', '--archive, -a'],
    ['generated.1', '--append-check'],
    ['generated.1', '-B <SIZE>, --block <SIZE>'],
    ['generated.1', '--wide, -W'],
    ['captioned.1', '-p <doors>'],
  ])('%s: %s', (key, shape) => {
    expect(page(key)?.options.map(shapeOf)).toContain(shape);
  });
});

describe('the summary is what says what the option does', () => {
  test.each([
    ['tagged.1', '-t', 'Use TAG (e.g. urgent) for each letter.'],
    ['tagged.1', '-c', 'colour the tags'],
    ['tagged.1', '-m', 'Stamp in one of these ways: wax, ink.'],
    ['tagged.1', '-q', 'Quiet mode. Only errors are printed.'],
    ['tagged.1', '-Q', 'Same as -k: Keep the envelopes.'],
    ['tagged.1', '-K', 'Same as -k: Keep the envelopes.'],
    ['tagged.1', '-a', 'Normally, opened letters are skipped. With this option, they are filed too.'],
    ['tagged.1', '-d', 'Sort by date.'],
    ['tagged.1', '--shed-age', 'Similarly, --shed-age= drops the old ones.'],
    ['tagged.1', '--sign', 'Sign each letter.'],
    ['tagged.1', '--no-sign', 'The opposite of --sign, which means: Sign each letter.'],
    ['tagged.1', '+nostamp', 'The opposite of +stamp, which means: Show the stamp.'],
    ['tagged.1', '-fold', 'The opposite of fold, which means: Fold each letter.'],
    ['semantic.8', '-L', 'Carry letters back.'],
    ['generated.1', '--postal-directory', 'look up postal codes under DIR'],
    ['generated.1', '-d', 'Walk away at once'],
    ['generated.1', '-B', 'move this much at a time'],
    ['captioned.1', '-sK', 'Knock on doors'],
  ])('%s %s', (key, name, summary) => {
    expect(entryOf(page(key)?.options, name)?.summary).toBe(summary);
  });
});

test('a page has its summary, forms of use and text', () => {
  expect(page('tagged.1')).toMatchObject({
    source: 'tagged(1)',
    summary: 'file letters under tags',
    synopsis: ['tagged [-q] [-o file] [-k|--keep] [-y] letter...', 'tagged --help'],
    description: expect.stringMatching(/^Files each letter.*for you\.$/),
    text: expect.stringContaining('STANDARDS\n-w\nNot in any standard.'),
  });
  expect(page('semantic.8')).toMatchObject({
    summary: 'carry letters to another host',
    synopsis: ['semantic [-4v] [-p port] host'],
  });
});

test('the synopsis supplies a value, a long name, and an option that only prose describes', () => {
  const options = page('tagged.1')?.options;
  expect(options?.map(shapeOf)).toEqual(expect.arrayContaining(['-o <file>', '-k, --keep']));
  expect(entryOf(options, '-y')?.summary).toBe('The -y option answers every question for you.');
});

test('subcommands, operands and values are terms', () => {
  expect(page('tagged.1')?.terms.map(shapeOf)).toEqual([
    'wax',
    'ink',
    'send <address>',
    'discard, di',
    'from= <FILE>',
    'fold',
  ]);
  expect(page('indented.1')?.terms.map(shapeOf)).toEqual(['open <LETTER...>, unseal']);
});

test('entries know the headings and entries that they stand under', () => {
  expect(entryOf(page('tagged.1')?.terms, 'wax')?.headings).toEqual(['OPTIONS', 'Choosing', '-m mode']);
  expect(entryOf(page('indented.1')?.options, '--gently')?.headings).toEqual([
    'COMMANDS',
    'open LETTER..., unseal',
  ]);
  expect(entryOf(page('tagged.1')?.options, '-n')).toMatchObject({
    headings: ['COMMANDS', 'tagged [options] send [-n copies] address'],
    spellings: [{ value: 'required' }],
  });
});

test('examples and notes on standards define no options', () => {
  const heads = page('tagged.1')?.options.map(({ head }) => head);
  expect(heads).toContain('-wwidth');
  expect(heads).not.toContain('-w');
  expect(heads).not.toContain('-z');
});

test('a redirect, and a further name in the NAME section, lead to the page', () => {
  expect(['untag.1', 'retag.1'].map((key) => page(key)?.source)).toEqual(['tagged(1)', 'tagged(1)']);
});

test('links in a circle or to nothing lead nowhere', async () => {
  const links = await readLibrary(rendered({ 'a.1.link': 'b.1', 'b.1.link': 'a.1', 'c.1.link': 'gone.1' }));
  expect(links.size).toBe(0);
});

test("the rows of a builtin's help are its options", async () => {
  const help = [
    'NAME',
    '    stash - Put a word aside.',
    '',
    'DESCRIPTION',
    '    Options:',
    '      -d delim\tstop at DELIM, rather',
    '    \t\tthan at a newline',
    '      -r\ttake it raw',
    '',
  ].join('\n');
  const builtin = (await readLibrary(rendered({ 'stash.help': help }))).get('stash.builtin')?.page;
  expect(builtin?.source).toBe('help stash');
  expect(builtin?.options.map((entry) => [shapeOf(entry), entry.summary])).toEqual([
    ['-d <delim>', 'stop at DELIM, rather than at a newline'],
    ['-r', 'take it raw'],
  ]);
});

test.each([
  [
    'brackets that never close',
    `<dl><dt>-b ${'[x '.repeat(100_000)}</dt><dd>${'( a '.repeat(100_000)}</dd></dl>`,
  ],
  ['indents that never end', '<div class="Bd-indent">More.'.repeat(5000)],
  ['a line of spaces', `<pre>-b${' '.repeat(200_000)}far away\n-c  close by</pre>`],
])('a page with %s is still read', async (_, rest) => {
  const html = htmlPage('odd', { '-a': 'Keep all.' }) + rest;
  const odd = (await readLibrary(rendered({ 'odd.1.html': html }))).get('odd.1')?.page;
  expect(entryOf(odd?.options, '-a')?.summary).toBe('Keep all.');
});
