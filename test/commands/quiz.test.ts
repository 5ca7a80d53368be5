import { describe, expect, test } from 'vitest';
import { flagReport } from '../../src/cli/subcommands/flags.ts';
import { bankOf, fullBank, question } from '../drills/generated-bank.ts';
import { ANN_ELSEWHERE, BOB, drillRig, labelsOf, letterOf, questionIn } from '../drills/rig.ts';

const rigOf = (changes = {}) => drillRig(bankOf([question('one', changes)]));

describe('a single choice', () => {
  test('when right, gives the lesson and the points, in place of the question', async () => {
    const rig = rigOf({ level: 2 });
    const asked = await rig.type('quiz');
    const verdict = await rig.choose(asked, 'yes1');
    expect([asked.delivery, verdict.delivery]).toEqual(['private', 'replace']);
    expect(verdict.text).toMatch(
      /✅ Right: `yes1`\nThe lesson of one.\n\+2 points · You will see this question again in \d days/,
    );
  });

  test('when wrong, says why that choice is wrong and no other', async () => {
    const rig = rigOf();
    const { text } = await rig.choose(await rig.type('quiz'), 'no2');
    expect(text).toMatch(/You chose `no2`\nMistake 2.\n✅ The answer is `yes1`.*again in 10 minutes/s);
    expect(text).not.toMatch(/Mistake [13]|point/);
  });

  test('sets a choice that is a sentence apart from its label', async () => {
    const rig = rigOf({ prose: true });
    expect((await rig.choose(await rig.type('quiz'), 'no2')).text).toMatch(
      /You chose: no2\n.*The answer is: yes1/s,
    );
  });

  test('is shuffled, and what is sent differs in nothing else', async () => {
    const rig = rigOf();
    const places = new Set();
    const shapes = new Set();
    for (let round = 0; round < 30; round += 1) {
      const { blocks, buttons, text } = await rig.type('quiz');
      places.add(letterOf({ text }, 'yes1'));
      const sent = JSON.stringify([blocks, buttons]);
      shapes.add(sent.replaceAll(buttons[0].id.split(':')[2], 'KEY').replace(/yes1|no\d/g, 'CHOICE'));
    }
    expect([...places].sort()).toEqual(['A', 'B', 'C', 'D']);
    expect([...shapes]).toEqual([expect.not.stringMatching(/lesson|Mistake/)]);
  });

  test('counts once when clicked twice at the same moment', async () => {
    const rig = rigOf();
    const asked = await rig.type('quiz');
    const [, second] = await Promise.all([rig.choose(asked, 'no1'), rig.choose(asked, 'yes1')]);
    expect(second.text).toMatch(/first answer counts.*You chose `no1`/s);
    expect(await rig.rows('answers')).toMatchObject([{ correct: 0, given: '["no1"]' }]);
    expect(await rig.rows('reviews')).toMatchObject([{ tries: 1 }]);
  });

  test('cannot be answered by someone else, or from another server', async () => {
    const rig = rigOf();
    const asked = await rig.type('quiz');
    expect((await rig.press(asked, 'A', BOB)).text).toContain('is for someone else');
    expect((await rig.press(asked, 'A', ANN_ELSEWHERE)).text).toContain('changed or removed');
    expect(await rig.rows('answers')).toEqual([]);
  });
});

test.each([
  [['yes1', 'yes2'], /✅ Right/],
  [['yes1', 'no1', 'yes2', 'no1'], /✅ Right/],
  [['yes1'], /Not quite.\nYou left out `yes2`/],
  [['yes1', 'yes2', 'no3'], /Not quite.\nYou chose `no3`\nMistake 3/],
])('a multiple choice with %j pressed is judged only on Submit', async (presses, verdict) => {
  const rig = rigOf({ type: 'multiple' });
  let message = await rig.type('quiz');
  expect(labelsOf(message)).not.toContain('Submit');
  for (const choice of presses) message = await rig.choose(message, choice);
  expect(await rig.rows('answers')).toEqual([]);
  expect((await rig.press(message, 'Submit')).text).toMatch(verdict);
});

describe('a fill-in', () => {
  async function typing(answer: string, right: string, wrong = []) {
    const rig = rigOf({ type: 'fill', right: [right], wrong });
    const form = await rig.press(await rig.type('quiz'), 'Type the answer');
    return { text: (await rig.submit(form, { answer })).text, stored: await rig.rows('answers') };
  }

  test.each([
    ['/usr/bin/tee', 'tee', 1],
    ['-al', '-la', 1],
    ['  `tee` ', 'tee', 1],
    ['—all', '--all', 1],
    ['$?', '$?', 1],
    ['#!', '#!', 1],
    ['-r', '-R', 0],
    ['tee cat tac', 'tee', 0],
    ['tee, cat', 'tee', 0],
  ])('%j for %j scores %i', async (answer, right, correct) => {
    expect((await typing(answer, right)).stored).toMatchObject([{ correct }]);
  });

  test('explains a known mistake', async () => {
    const { text } = await typing('-r', '-R', [{ choice: '-r', why: 'That takes away reading.' }]);
    expect(text).toContain('You typed `-r`\nThat takes away reading.');
  });

  test.each([' ', 'x'.repeat(201)])('that is empty or too long is not counted', async (answer) => {
    expect(await typing(answer, 'tee')).toEqual({ text: expect.stringContaining('not counted'), stored: [] });
  });

  test('can be given up, which is a miss', async () => {
    const rig = rigOf({ type: 'fill' });
    const asked = await rig.type('quiz');
    expect(JSON.stringify(asked)).not.toContain('yes1');
    expect((await rig.press(asked, "I don't know")).text).toContain('The answer is `yes1`');
    expect(await rig.rows('answers')).toMatchObject([{ correct: 0 }]);
  });
});

test('Next keeps to the topic, also after a restart', async () => {
  const rig = drillRig(fullBank());
  let message = await rig.type('quiz file permissions');
  for (let round = 0; round < 4; round += 1) {
    expect(questionIn(message)).toMatch(/^q-104\.5-/);
    await rig.restart();
    message = await rig.press(await rig.press(message, 'A'), 'Next question');
  }
});

test('an unknown topic, and one with no questions, are told apart', async () => {
  const rig = rigOf();
  expect((await rig.type('quiz knitting')).text).toContain('There is no topic "knitting"');
  expect((await rig.type('quiz 110.1')).text).toContain('There are no questions on 110.1');
});

test('an open question survives new wording, but not a new key', async () => {
  const rig = rigOf();
  const [first, second] = [await rig.type('quiz'), await rig.type('quiz')];
  await rig.restart(bankOf([question('one', { explanation: 'Put better.' })]));
  expect((await rig.choose(first, 'yes1')).text).toContain('Put better.');
  await rig.restart(bankOf([question('one', { right: ['yes9'] })]));
  expect((await rig.choose(second, 'yes1')).text).toContain('changed or removed');
  expect(await rig.rows('answers')).toMatchObject([{ given: '["yes1"]', correct: 1 }]);
});

test('the operator sees a flag, without its sender or its escape codes, and can clear it', async () => {
  const rig = rigOf();
  const form = await rig.press(await rig.press(await rig.type('quiz'), 'A'), 'Flag');
  await rig.submit(form, { reason: 'first thought' });
  await rig.submit(form, { reason: 'B works\x1b[2J too' });
  const report = (options = {}, bank = rig.bank) => flagReport(rig.dataDir, bank, options);
  expect(await report()).toBe('one (103.1)  What about one?\n  2027-01-04  B works␛[2J too');
  expect(JSON.parse(await report({ json: true }, bankOf([])))).toMatchObject([
    { id: 'one', flags: [{ changedSince: true }] },
  ]);
  await expect(report({ clear: 'two' })).rejects.toThrow('No question "two" is flagged');
  await report({ clear: 'one' });
  expect(await report()).toBe('No question is flagged.');
});

test('a reason that is too long is not lost, and can be shortened', async () => {
  const rig = rigOf();
  const form = await rig.press(await rig.press(await rig.type('quiz'), 'A'), 'Flag');
  const reason = 'x'.repeat(501);
  const refused = await rig.submit(form, { reason });
  expect(refused.text).toContain('up to 500 characters');
  const again = await rig.press(refused, 'Back to the form');
  expect(again.fields).toMatchObject([{ name: 'reason', value: reason }]);
  await rig.submit(again, { reason: 'short' });
  expect(await rig.rows('flags')).toMatchObject([{ reason: 'short' }]);
});
