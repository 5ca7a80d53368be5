import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { cardFolder, cardText } from '../../cards/card-folder.ts';
import { deckFile, written, writtenChallenge, wrong } from '../../drills/bank/decks.ts';
import { shellcoach } from '../../executable.ts';

const printing = (right) => written({ code: 'echo $((6 * 7))', right, wrong: wrong('7'), proof: 'prints' });

function withDeck() {
  const fill = written({ id: 'own-fill', type: 'fill' });
  const file = deckFile({ questions: [printing('42'), fill], challenges: [writtenChallenge()] });
  return { SHELLCOACH_CONTENT_DIRS: dirname(file) };
}

test('list prints the bank with the decks, with code inside the prompt', async () => {
  const listed = JSON.parse((await shellcoach(['content', 'list', '--json'], { env: withDeck() })).stdout);
  const [single, fill] = listed.questions.slice(-2);
  expect(single).toMatchObject({
    id: 'own-question',
    objective: '103.1',
    type: 'single',
    prompt: 'What comes of our own test?\n\n```\necho $((6 * 7))\n```',
    choices: ['42', '7'],
    answers: ['42'],
    explanation: 'The lesson.',
    proof: 'run',
  });
  expect([fill.type, fill.choices, fill.proof]).toEqual(['fill', undefined, 'none']);
  expect(listed.challenges.at(-1)).toMatchObject({
    id: 'own-challenge',
    root: false,
    solutions: writtenChallenge().solutions,
  });
  expect(listed.cards).toContainEqual(expect.objectContaining({ name: 'find' }));
  expect(listed.concepts).toContainEqual(expect.objectContaining({ id: 'su-or-sudo', runs: true }));
});

test('verify passes a small deck beside a broken one, and fails a wrong key', async () => {
  const good = deckFile({ questions: [printing('42')] });
  deckFile('questions: [', dirname(good), 'broken.yaml');
  const passed = await shellcoach(['content', 'verify', good], {
    env: { SHELLCOACH_CONTENT_DIRS: dirname(good) },
  });
  expect(passed).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('proven by a run: 1 of 1 (100%)'),
  });
  const failed = await shellcoach([
    'content',
    'verify',
    deckFile({ questions: [printing('41')] }),
    'absent.yaml',
  ]);
  expect(failed).toMatchObject({ status: 1, stderr: '2 faults found.\n' });
  expect(failed.stdout).toMatch(/absent.yaml cannot be read.*own-question: it prints "42", not "41"/s);
});

test('verify takes a folder of decks, and names a key as the file spells it', async () => {
  const folder = dirname(deckFile({ questions: [written({ proof: 'Prints' })] }));
  const { stdout } = await shellcoach(['content', 'verify', folder]);
  expect(stdout).toMatch(/deck\.yaml:\d+: proof: must be prints/);
});

test('verify --only finds a card by its name alone, and fails on a name that matches nothing', async () => {
  const { status, stdout } = await shellcoach(['content', 'verify', '--only', 'lsusb,nosuch']);
  expect(status).toBe(1);
  expect(stdout.match(/^✗.*/gm)).toEqual([
    '✗ nosuch: no question, challenge, card, error or concept has this name',
  ]);
  expect(stdout).toContain('1 card, with');
});

test('verify tells cards from decks by what they hold, wherever they are', async () => {
  const card = deckFile(cardText('frob', '# Greet\necho hello'));
  const deck = deckFile({ questions: [printing('42')] }, cardFolder().folder);
  const { stdout } = await shellcoach(['content', 'verify', card, deck]);
  expect(stdout).toContain('1 card, with 1 example run');
  expect(stdout).toContain('proven by a run: 1 of 1');
});

test('verify with root labs off names all that needs root, checks the rest, and fails', async () => {
  const asRoot = { ...printing('42'), id: 'own-root', proof: { kind: 'prints', root: 'true' } };
  const deck = deckFile({
    questions: [asRoot, printing('41')],
    challenges: [writtenChallenge({ root: 'true' })],
  });
  const card = deckFile(cardText('frob', '# Be root\nsudo id'));
  const { status, stdout } = await shellcoach(['content', 'verify', deck, card], {
    env: { SANDBOX_ROOT: 'off' },
  });
  expect(status).toBe(1);
  for (const name of ['own-root', 'own-challenge', '"Be root"'])
    expect(stdout).toMatch(new RegExp(`${name}: .*SANDBOX_ROOT=on`));
  expect(stdout).toContain('own-question: it prints "42", not "41"');
  expect(stdout).not.toContain('person who runs the bot');
});

test('verify without Docker fails with one message', async () => {
  const env = { DOCKER_HOST: 'unix:///nonexistent/docker.sock' };
  const ran = await shellcoach(['content', 'verify', deckFile({ questions: [printing('42')] })], { env });
  expect(ran).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/could not be run.*Docker/),
  });
});

test('verify --sample runs a share of the proofs, and refuses a share that is no percentage', async () => {
  const code = ['echo 1', 'expr 1 + 1', 'seq 3 | wc -l', 'printf %s 4'];
  const questions = code.map((code, at) => ({ ...printing('wrong'), id: `own-${at}`, code }));
  const only = ['--only', questions.map(({ id }) => id).join(',')];
  const verify = (share) =>
    shellcoach(['content', 'verify', deckFile({ questions }), ...only, '--sample', share]);
  const { stdout } = await verify('50');
  expect(stdout).toContain('Sampled 2 of 4 questions');
  expect(new Set(stdout.match(/✗ own-\d/g)).size).toBe(2);
  expect(await verify('0')).toMatchObject({ status: 1, stderr: expect.stringContaining('from 1 to 100') });
});

test('challenge check gives a verdict for each line, in order, and goes on after bad ones', async () => {
  const lines = [
    { id: 'own-challenge', answer: 'grep -rl ^MARK' },
    'ls',
    { id: 'nope', answer: 'ls' },
    { id: 'own-challenge', answer: 'grep -rl MARK' },
  ];
  const input = lines.map((line) => JSON.stringify(line)).join('\n');
  const { stdout } = await shellcoach(['challenge', 'check', '--batch'], { input, env: withDeck() });
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { verdict: 'pass', reason: expect.any(String) },
    { verdict: 'error', reason: expect.stringContaining('Line 2 is not a JSON object') },
    { verdict: 'error', reason: expect.stringContaining('No challenge has the id "nope"') },
    { verdict: 'fail', reason: expect.stringContaining('1 line that should not be there') },
  ]);
});

test('challenge check repairs pasted text, as chat does', async () => {
  const answers = [
    'cd .\r\ngrep -rl ^MARK\r\n',
    '$ grep -rl ‘^MARK’',
    '\u2068```\ngrep -rl ^MARK\n```\u2069',
  ];
  const input = answers.map((answer) => JSON.stringify({ id: 'own-challenge', answer })).join('\n');
  const { stdout } = await shellcoach(['challenge', 'check', '--batch'], { input, env: withDeck() });
  expect(stdout.match(/(?<="verdict":")\w+/g)).toEqual(['pass', 'pass', 'pass']);
});
