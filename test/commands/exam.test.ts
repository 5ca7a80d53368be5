import { describe, expect, test } from 'vitest';
import { drawExam } from '../../src/drills/exams/draw.ts';
import { bankOf, fullBank, question, seededRandom } from '../drills/generated-bank.ts';
import { ANN, BOB, DAY, drillRig, labelsOf, MINUTE, questionIn } from '../drills/rig.ts';

const small = (changes = {}, size = 5) =>
  bankOf(Array.from({ length: size }, (_, index) => question(`q${index}`, changes)));
const handIn = async (rig, message) =>
  rig.press(
    labelsOf(message).includes('Hand in') ? message : await rig.press(message, 'Answer sheet'),
    'Hand in',
  );

describe('the draw', () => {
  const bank = fullBank();
  const objectivesOf = (exam) => [...bank.objectives.values()].filter((objective) => objective.exam === exam);
  const countOf = (questions, id) => questions.filter(({ objective }) => objective === id).length;

  test.each(['101', '102'])('for %s gives each objective as many questions as its weight', (exam) => {
    const drawn = drawExam(bank, exam, 60, new Map(), seededRandom());
    expect(new Set(drawn).size).toBe(60);
    for (const { id, weight } of objectivesOf(exam)) expect([id, countOf(drawn, id)]).toEqual([id, weight]);
  });

  test('for the short form gives each a quarter of its weight, on average', () => {
    const random = seededRandom();
    const papers = Array.from({ length: 300 }, () => drawExam(bank, '101', 15, new Map(), random));
    expect(new Set(papers.map(({ length }) => length))).toEqual(new Set([15]));
    for (const { id, weight } of objectivesOf('101')) {
      expect(Math.abs(countOf(papers.flat(), id) / 300 - weight / 4)).toBeLessThan(0.1);
    }
  });

  test('gives six exams without overlap', async () => {
    const rig = drillRig(bank);
    const seen = new Set();
    for (let round = 0; round < 6; round += 1, rig.now += DAY) {
      const { sitting } = await rig.exams.start(ANN, '102', 60);
      for (const { asking } of sitting.items) seen.add(asking.question.id);
    }
    expect(seen.size).toBe(360);
  });

  test('from a small bank is shorter and says so; from a tiny one it is refused', async () => {
    const rig = drillRig(small({}, 8));
    expect((await rig.type('exam 102')).text).toContain('this bot has 0 for exam 102');
    expect((await rig.type('exam 101')).text).toMatch(
      /8 questions in 12 minutes. There are too few questions for the usual 60/,
    );
  });
});

test('a whole exam ends with a score by objective, and feeds the reviews only then', async () => {
  const rig = drillRig(fullBank());
  let message = await rig.type('exam 101');
  expect(message).toMatchObject({
    delivery: 'private',
    text: expect.stringContaining('60 questions in 90 minutes'),
  });
  for (let number = 1; number <= 60; number += 1) {
    expect(message.text).toContain(`Question ${number} of 60 · ${91 - number} minutes left`);
    expect(message.text).not.toMatch(/✅|❌|lesson/);
    rig.now += MINUTE;
    message = await rig.choose(message, questionIn(message).startsWith('q-104.5') ? 'no1' : 'yes1');
  }
  expect(await rig.rows('reviews')).toEqual([]);
  const [result] = await Promise.all([rig.press(message, 'Hand in'), rig.press(message, 'Hand in')]);
  expect(result.text).toMatch(
    /57 of 60 right \(95%\)\nYou took 60 minutes.*To work on\n- `0\/3` 104.5 .*No misses.*4\/4` 103.1 .*not affiliated with LPI/s,
  );
  expect(await rig.rows('answers')).toHaveLength(60);
  expect(await rig.rows('reviews')).toHaveLength(60);
  const earned = (await rig.rows('answers')).reduce((total, { points }) => total + points, 0);
  expect(await rig.progress.report(ANN)).toMatchObject({ points: earned, streak: 1 });

  const miss = await rig.press(await rig.press(result, 'Review the misses'), 'Next');
  expect(miss.text).toMatch(/Miss 2 of 3.*q-104.5.*You chose `no1`\nMistake 1.*The answer is `yes1`/s);
  expect(questionIn(await rig.press(result, 'Practise the weakest'))).toMatch(/^q-104.5/);
});

test('one can skip, go back, change an answer, jump, and find the blanks', async () => {
  const rig = drillRig(fullBank());
  const first = await rig.type('exam 102 short');
  expect(first.text).toContain('15 questions in 23 minutes');
  const third = await rig.press(await rig.choose(first, 'no1'), 'Skip');
  const again = await rig.press(await rig.press(third, 'Back'), 'Back');
  expect(again.text).toMatch(/Question 1 of 15.*▶ .\) `no1`/s);
  const second = await rig.choose(again, 'yes1');
  const sheet = await rig.press(second, 'Answer sheet');
  expect(sheet.text).toContain('14 of 15 unanswered: 2–15.');
  expect(questionIn(await rig.press(sheet, 'Unanswered'))).toBe(questionIn(second));
  const jump = await rig.press(sheet, 'Go to…');
  expect((await rig.submit(jump, { number: '16' })).text).toContain('numbered 1 to 15');
  expect(questionIn(await rig.submit(jump, { number: '3' }))).toBe(questionIn(third));
  expect((await rig.press(sheet, 'Hand in')).text).toContain('1 of 15 right');
  expect(await rig.rows('answers')).toMatchObject([{ correct: 1 }]);
});

test('multiple choices and fill-ins are kept as they are given', async () => {
  const several = drillRig(small({ type: 'multiple' }));
  let message = await several.type('exam 101');
  for (const choice of ['no1', 'yes1', 'yes2', 'no1']) message = await several.choose(message, choice);
  expect(message.text).toContain('Question 1 of 5');
  expect((await handIn(several, message)).text).toContain('1 of 5 right');

  const typed = drillRig(small({ type: 'fill' }));
  const next = await typed.submit(await typed.press(await typed.type('exam 101'), 'Type the answer'), {
    answer: 'yes1',
  });
  expect((await typed.press(next, 'Back')).text).toContain('Your answer: `yes1`');
  expect((await handIn(typed, next)).text).toContain('1 of 5 right');
});

test('it resumes after a restart, and no second one can begin meanwhile', async () => {
  const rig = drillRig(fullBank());
  const second = await rig.press(await rig.type('exam 101'), 'A');
  rig.now += 40 * MINUTE;
  await rig.restart();
  const resumed = await rig.type('exam');
  expect(resumed.text).toContain('Question 2 of 60 · 50 minutes left');
  expect(resumed.buttons).toEqual(second.buttons);
  expect((await rig.type('exam 102')).text).toMatch(/You have an exam running.*Exam 101/s);
});

test('an answer after the time is up does not count', async () => {
  const rig = drillRig(fullBank());
  const second = await rig.choose(await rig.type('exam 101'), 'yes1');
  rig.now += 90 * MINUTE;
  expect((await rig.choose(second, 'yes1')).text).toMatch(
    /does not count.*1 of 60 right \(2%\)\nTime ran out/s,
  );
});

test('an abandoned exam is marked as of its end, and can be seen later', async () => {
  const rig = drillRig(fullBank());
  await rig.choose(await rig.type('exam 101'), 'yes1');
  const endsAt = rig.now + 90 * MINUTE;
  rig.now += DAY;
  await rig.exams.finishOverdue();
  expect(await rig.rows('answers')).toMatchObject([{ answeredAt: endsAt }]);
  expect((await rig.press(await rig.type('exam'), 'Last result')).text).toContain('1 of 60 right');
});

test('a learner whose first exam runs out of time is on the leaderboard by name', async () => {
  const rig = drillRig(small());
  await rig.choose(await rig.type('exam 101'), 'yes1');
  rig.now += DAY;
  await rig.exams.finishOverdue();
  expect((await rig.leaderboard.standings(BOB)).allTime.top).toMatchObject([{ name: 'Ann' }]);
});

test('a question removed during the exam is void, and one removed later leaves the score alone', async () => {
  const rig = drillRig(small());
  const first = await rig.type('exam 101');
  const second = await rig.choose(first, 'yes1');
  await rig.restart(bankOf([...rig.bank.questions.values()].filter(({ id }) => id !== questionIn(second))));
  const result = await handIn(rig, await rig.choose(second, 'yes1'));
  expect(result.text).toMatch(/1 of 4 right.*Not counted: 1 question/s);
  await rig.restart(bankOf([]));
  expect((await rig.press(first, 'Skip')).text).toBe(result.text);
  expect((await rig.press(result, 'Review the misses')).text).toContain('since been changed or removed');
});

test("nobody else's press can alter it, and its answers cannot be looked up meanwhile", async () => {
  const rig = drillRig(small());
  const first = await rig.type('exam 101');
  expect((await rig.press(first, 'A', BOB)).text).toContain("someone else's");
  const [{ askingId }] = await rig.rows('examItems');
  await expect(rig.quiz.answer(ANN, askingId, { positions: [0] })).rejects.toThrow('changed or removed');
  await rig.choose(first, 'yes1');
  expect(String((await rig.privacy.export(ANN)).bytes)).not.toMatch(/choiceOrder|"right"|correct/);
});

test('an exam that does not exist is refused by name', async () => {
  expect((await drillRig(small()).type('exam 201')).text).toContain('The exam must be 101 or 102');
});
