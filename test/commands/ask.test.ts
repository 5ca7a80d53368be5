import fc from 'fast-check';
import { expect, test } from 'vitest';
import { termsOf } from '../../src/search/tokens.ts';
import { conclusionFor, fence } from '../answers/answer-rig.ts';
import { shellcoach } from '../executable.ts';
import { labelsOf, reference, referenceRig } from './reference-rig.ts';

const ask = (text) => referenceRig().type(`ask ${text}`);
const DF = 'Filesystem Size Used Avail Use% Mounted on\n/dev/sda1 20G 20G 0 100% /';
const BANNER = `@@@@@@@@@@@@\n@    WARNING: REMOTE HOST IDENTIFICATION HAS CHANGED!     @\n@@@@@@@@@@@@\nIT IS POSSIBLE THAT SOMEONE IS DOING SOMETHING NASTY!`;

test.each([
  ['How do i pick the editor for crontab', /^1\. .*\n\s*(EDITOR|VISUAL)=/],
  ['Why do df and du show different numbers', /deleted/],
  [BANNER, /ssh-keygen -R/],
  [`is this bad? ${fence(DF)}`, /^This is output of `df/],
  ['$ gut push\nbash: gut: command not found', /git push/],
  ['HELP anyone know how to see what is using port 3000 on ubuntu', /^1\. .*\n.*3000/],
  ["git: 'statu' is not a git command. See 'git --help'.", /git status/],
  ['su vs sudo', /`su`.*`sudo`/s],
  ['I know cp, but what is rsync?', /^rsync\n/],
  ['grep "Permission denied" app.log', /`grep`/],
])('%j is answered', async (text, answer) => {
  expect((await ask(text)).text).toMatch(answer);
});

test.each([
  'What is GNU Privacy Guard',
  'how do I show progress',
  'what is a challenge response login',
  'how do I set up a lab server',
  'daily jobs on a laptop',
])("%j is no request for one of the bot's commands", async (text) => {
  expect((await conclusionFor(text)).answer.kind).not.toBe('order');
});

test.each(['my iphone will not charge', 'where do people get nice wallpapers', 'why', 'what is zorblax'])(
  'it does not know about %j',
  async (text) => {
    expect((await ask(text)).text).toMatch(/^I do not know/);
  },
);

test('an order to run is only offered as a button', async () => {
  const offered = await ask('run `touch x`');
  expect(offered.text).toMatch(/^That is a job for `\/run`/);
  expect(labelsOf(offered)).toContain('Open /run');
});

test("Fish's and Postfix's pages are no answers", async () => {
  const names = (await reference.knowledge()).entries.flatMap(({ page }) => page?.name ?? []);
  expect(names).toContain('taskset');
  for (const name of ['string-trim', 'contains', 'bounce']) expect(names).not.toContain(name);
});

test('a harmful example is never first unless the question asks to destroy something', async () => {
  const knowledge = await reference.knowledge();
  const harmful = knowledge.entries.filter(({ example }) => example?.harm);
  expect(harmful.length).toBeGreaterThan(50);
  const { destructive } = knowledge.lexicon.index.vocabulary;
  for (const { example } of harmful) {
    // The task's own words, less those that destroy, are as near to it as a harmless question can be.
    const words = example.task
      .split(/[^\w]+/)
      .filter((word) => ![...destructive].some((phrase) => phrase.split(' ').includes(termsOf(word)[0])));
    expect(
      knowledge.search(`${words.join(' ')}?`).found[0]?.entry.example?.harm,
      example.task,
    ).toBeUndefined();
  }
  expect((await ask('how do I delete all my cron jobs')).text).toMatch(/Take care.*crontab/s);
});

test("the asker's path never goes into a harmful command that does something else", async () => {
  const { text } = await ask(
    'the cctv dumps clips in /srv/cam and never cleans up. want to get rid of anything older then 14 days',
  );
  expect(text).not.toMatch(/rm(dir)? .*\/srv\/cam/);
});

test('Explain this diagnoses a pasted session, and explains bare code', async () => {
  const menu = (text) =>
    referenceRig().send({ kind: 'menu', name: 'explain', message: { text, uploads: [] } });
  expect((await menu('$ cp notes /tmp\ncp: -r not specified; omitting directory notes')).text).toMatch(
    /cp -r notes/,
  );
  expect((await menu('try `du -sh *` in there')).text).toMatch(/`-s`/);
});

// A pattern that backtracks without bound would not finish within the test's time limit.
test('16 KB of any text gets an answer', async () => {
  const piece = fc.constantFrom(
    ...' \n\t`\'"\\$(){}[]<>|&;:.,?!-_/@*~#=',
    'a',
    '1',
    'é',
    'ls ',
    'how ',
    'run ',
    'user ',
    'what is ',
    'ok ',
    'a.',
    '```',
    'sudo ',
    'Error: ',
    'port ',
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(piece, { maxLength: 2 }),
      fc.array(piece, { minLength: 1, maxLength: 4 }),
      piece,
      async (head, unit, tail) => {
        const text = head.join('') + unit.join('').repeat(16_000).slice(0, 16_000) + tail;
        expect((await conclusionFor(text)).answer.kind).toEqual(expect.any(String));
      },
    ),
    { seed: 1, numRuns: 100 },
  );
});

test('a batch gives the kind of each answer, and goes on after bad input', async () => {
  const lines = [
    'ls -l',
    'count the lines in a file',
    'bash: make: command not found',
    DF,
    'what is a zombie process',
    'what is grep',
    'quiz me',
    'qqq zzz',
    '',
    'a'.repeat(20_001),
  ];
  const { status, stdout } = await shellcoach(['ask', '--batch'], {
    input: `${lines.map((line) => JSON.stringify(line)).join('\n')}\n7\n`,
  });
  const results = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(status).toBe(0);
  expect(results.map(({ kind }) => kind).join(' ')).toBe(
    'explain how error output concept card command none none none none',
  );
  expect(results.map(({ sure }) => sure)).toEqual([...Array(7).fill(true), ...Array(4).fill(false)]);
  expect(results.slice(8).map(({ error }) => error)).toEqual(
    [/no question/, /over 20000/, /not a JSON string/].map((pattern) => expect.stringMatching(pattern)),
  );
});
