import { describe, expect, test } from 'vitest';
import { commands } from '../../commands/index.ts';
import { renderReply } from '../../src/adapters/terminal/render.ts';
import { createRouter } from '../../src/chat/router.ts';
import { createChallenges } from '../../src/drills/challenges/challenges.ts';
import { challengeOf } from '../drills/bank/decks.ts';
import { bankOf } from '../drills/generated-bank.ts';
import { ANN, BOB, drillRig, labelsOf } from '../drills/rig.ts';
import { ownSandbox, sharedSandbox, silent } from '../sandbox/rig.ts';

const shared = sharedSandbox({ SANDBOX_ROOT: 'off', SANDBOX_POOL_SIZE: '0' });

const CHALLENGES = [
  challengeOf({ id: 'easy' }),
  challengeOf({ id: 'harder', level: '2', title: 'Harder', solutions: ['ls -A', 'echo *'] }),
  { ...challengeOf({ id: 'lab', root: 'true', title: 'Lab' }), objective: '103.2' },
];

function rigOf(sandbox = shared) {
  const bank = { ...bankOf([]), challenges: new Map(CHALLENGES.map((each) => [each.id, each])) };
  const { store, platform, rows } = drillRig(bank);
  const parts = { bank, store, clock: Date.now, random: Math.random };
  const services = { challenges: createChallenges(parts, sandbox, silent) };
  const handle = createRouter({ commands, services, store, clock: Date.now, logger: silent }, platform);
  async function send(input, caller) {
    const answers = [];
    const show = async (reply, delivery) =>
      void answers.push({ ...reply, delivery, text: renderReply(reply, false) });
    await handle(
      { caller, input },
      { defer: async () => {}, send: show, openForm: async (form) => void answers.push(form) },
    );
    return answers[0];
  }
  return {
    rows,
    type: (text) => send({ kind: 'line', text }, ANN),
    fill: ({ id }, values) => send({ kind: 'form', id, values }, ANN),
    press: ({ buttons }, label, who = ANN) =>
      send({ kind: 'button', id: buttons.find((each) => each.label === label).id }, who),
    points: async () => (await rows('scores')).find(({ period }) => period === 'all')?.points ?? 0,
  };
}

test('a learner looks around, fails, takes a hint and passes, all in private, and is paid once', async () => {
  const rig = rigOf();
  const task = await rig.type('challenge');
  expect(task.text).toMatch(/level 1 · 4 points\n103.1 .*\nFind the marks/);
  expect(JSON.stringify(task)).not.toMatch(/grep|lesson|mkdir/);

  const files = await rig.press(task, 'Show files');
  const failed = await rig.type('challenge answer:grep -ls ^MARK *');
  const [, lost] = /missing: sub\/(\w+)/.exec(failed.text);
  expect(files.text).toContain(lost);

  const hinted = await rig.press(failed, 'Hint');
  expect(hinted.text).toMatch(/3 points.*Hint 1: Try grep.\n(?!.*Anchor)/s);
  const form = await rig.press(hinted, 'Submit');
  const passed = await rig.fill(form, { answer: '```bash\ngrep -rl ^MARK\n```' });
  expect(passed.text).toMatch(/✅ Solved: Find the marks · \+3 points.*Another way 1\n +find.*The lesson/s);
  expect(labelsOf(passed)).toEqual(['Next challenge', 'Explain 1']);

  expect((await rig.fill(form, { answer: 'grep -rl ^MARK' })).text).not.toContain('point');
  expect(await rig.points()).toBe(3);
  expect(await rig.rows('challengeTries')).toMatchObject([{ attempts: 2, hintsTaken: 1 }]);
  expect([task, files, failed, hinted, passed].map(({ delivery }) => delivery)).toEqual(
    Array(5).fill('private'),
  );
});

test('a second press of one Hint button costs nothing more', async () => {
  const rig = rigOf();
  const task = await rig.type('challenge 103.1');
  const [first, again] = [await rig.press(task, 'Hint'), await rig.press(task, 'Hint')];
  expect(again.text).toBe(first.text);
  expect((await rig.press(again, 'Hint')).text).toMatch(/2 points.*Hint 2/s);
});

test('two presses of Hint in the same instant take one hint', async () => {
  const rig = rigOf();
  const task = await rig.type('challenge 103.1');
  await Promise.all([rig.press(task, 'Hint'), rig.press(task, 'Hint')]);
  expect(await rig.rows('challengeTries')).toMatchObject([{ hintsTaken: 1 }]);
});

test('giving up shows the solutions, after which a pass earns nothing', async () => {
  const rig = rigOf();
  const shown = await rig.press(await rig.type('challenge'), 'Give up');
  expect(shown.text).toMatch(/Solution 1\n +grep -rl \^MARK\nSolution 2/);
  expect((await rig.type('challenge answer:grep -rl ^MARK')).text).toContain('✅ Solved');
  expect(await rig.points()).toBe(0);
});

test('with the sandbox down, no attempt is counted', async () => {
  const rig = rigOf(ownSandbox({ DOCKER_HOST: 'unix:///nonexistent/docker.sock' }));
  await rig.type('challenge');
  expect((await rig.type('challenge answer:ls')).text).toMatch(/Docker.*No attempt was counted/s);
  expect(await rig.rows('challengeTries')).toMatchObject([{ attempts: 0 }]);
});

describe('the choice', () => {
  test('keeps to the one in hand until another is asked for, and takes a command as a topic', async () => {
    const rig = rigOf();
    await rig.type('challenge');
    const again = await rig.type('challenge');
    expect(again.text).toContain('Find the marks');
    expect((await rig.press(again, 'Another')).text).toContain('Harder');
    expect((await rig.type('challenge grep')).text).toContain('Find the marks');
  });

  test('has root labs only where they are on', async () => {
    const off = rigOf();
    expect((await off.type('challenge 103.2')).text).toContain('rights, which are not available');
    expect((await off.type('challenge id:lab')).text).toContain('needs root');
    const on = rigOf(ownSandbox({ SANDBOX_ROOT: 'on', SANDBOX_POOL_SIZE: '0', SANDBOX_ROOT_POOL_SIZE: '0' }));
    expect((await on.type('challenge 103.2')).text).toMatch(/^Challenge as root/);
  });
});

test("an answer with no challenge open, an unknown id and another's button are each refused", async () => {
  const rig = rigOf();
  expect((await rig.type('challenge answer:ls')).text).toContain('You have no challenge open');
  expect((await rig.type('challenge id:nope')).text).toContain('No challenge has the id "nope"');
  expect((await rig.press(await rig.type('challenge'), 'Give up', BOB)).text).toContain('no longer there');
});
