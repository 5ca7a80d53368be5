import { describe, expect, test } from 'vitest';
import { bankOf, fullBank, question } from '../drills/generated-bank.ts';
import { ANN, ANN_ELSEWHERE, BOB, DAY, drillRig, labelsOf, questionIn } from '../drills/rig.ts';

async function posted(settings = '', bank = fullBank()) {
  const rig = drillRig(bank);
  await rig.type(`daily set 09:00 UTC ${settings}`);
  await rig.tickAt('2027-01-04T09:00Z');
  return rig;
}

describe('settings', () => {
  test('are shown, and changed one at a time', async () => {
    const rig = drillRig(fullBank());
    await rig.type(
      'daily set 6:30pm europe/berlin <#c9> days:mon-fri topics:103.2,104.5 questions:3 role:<@&r1> --challenge',
    );
    expect((await rig.type('daily')).text).toMatch(
      /^#c9 gets 3 questions and a challenge Monday to Friday at 18:30 \(Europe\/Berlin\).\n- Next: Monday 4 January at 18:30.\n- From 103.2 .*104.5 .*\(30 questions\).\n- Pings @r1\n$/,
    );
    const { text } = await rig.type('daily change channel:<#c9> days:sat-sun,tue challenge:no --silent');
    expect(text).toMatch(/3 questions every Tuesday, Saturday and Sunday at 18:30.*30 questions\).\n$/s);
  });

  test.each([
    ['set 25:00 UTC', 'not a time of day'],
    ['set 09:00 EST', 'not the name of a time zone'],
    ['set 09:00 UTC days:someday', 'not a list of days'],
    ['set 09:00 UTC days:,', 'not a list of days'],
    ['set 09:00 UTC topics:knitting', 'no topic "knitting"'],
    ['set 09:00 UTC questions:6', 'a whole number from 1 to 5'],
    ['set 09:00 UTC role:friends', 'not a role or user group'],
    ['set 09:00 UTC role:<@&s1>', 'does not ping everyone'],
    ['change days:mon', 'no daily question yet'],
    ['pause', 'no daily question yet'],
    ['now', 'no daily question yet'],
  ])('/daily %s is refused', async (line, error) => {
    const rig = drillRig(fullBank(1));
    expect((await rig.type(`daily ${line}`)).text).toContain(error);
    expect(await rig.rows('schedules')).toEqual([]);
  });

  test('each command and button checks for an administrator anew', async () => {
    const rig = await posted();
    const [status, before] = [await rig.type('daily status'), await rig.rows('schedules')];
    const demoted = { ...ANN, admin: false };
    for (const line of ['set 10:00 UTC', 'change days:mon', 'status', 'now', 'pause', 'resume', 'remove']) {
      expect((await rig.type(`daily ${line}`, demoted)).text).toContain('Only administrators');
    }
    for (const label of ['Post now', 'Pause'])
      expect((await rig.press(status, label, demoted)).text).toContain('Only administrators');
    expect(await rig.rows('schedules')).toEqual(before);
  });

  test("another server's administrator can neither see nor alter them", async () => {
    const rig = await posted();
    const before = await rig.rows('schedules');
    for (const line of ['status', 'set 10:00 UTC <#c1>', 'pause <#c1>', 'remove <#c1>', 'now <#c1>']) {
      expect((await rig.type(`daily ${line}`, ANN_ELSEWHERE)).text).toContain('no daily question');
    }
    expect(await rig.rows('schedules')).toEqual(before);
  });
});

describe('answering', () => {
  test('is private, once for each member, and feeds their reviews', async () => {
    const rig = await posted();
    const [post] = rig.posts;
    expect(await rig.choose(post, 'no2')).toMatchObject({
      delivery: 'private',
      text: expect.stringContaining('Mistake 2'),
    });
    expect((await rig.choose(post, 'yes1')).text).toContain('first answer counts');
    expect((await rig.choose(post, 'yes1', BOB)).text).toContain('✅ Right');
    rig.now += DAY / 2;
    expect(questionIn(await rig.type('quiz'))).toBe(questionIn(post));
  });

  test('a multiple choice is made on a private copy, and a fill-in in a form', async () => {
    const rig = await posted(
      'questions:2',
      bankOf([question('m', { type: 'multiple' }), question('f', { type: 'fill' })]),
    );
    const postOf = (id) => rig.posts.find((post) => questionIn(post) === id);
    const copy = await rig.choose(postOf('m'), 'yes1');
    expect(copy.delivery).toBe('private');
    const verdict = await rig.press(await rig.choose(copy, 'yes2'), 'Submit');
    expect(verdict.text).toContain('✅ Right');
    expect(questionIn(await rig.press(verdict, 'Next question'))).toBe('f');

    const last = await rig.submit(await rig.press(postOf('f'), 'Type the answer'), { answer: 'yes1' });
    expect(last).toMatchObject({ delivery: 'private', text: expect.stringContaining('✅ Right') });
    expect(labelsOf(last)).toContain('Practise more');
    expect((await rig.press(postOf('f'), 'Type the answer')).text).toContain('first answer counts');
  });
});

test('a drill pings once, and ends with a challenge that needs no root', async () => {
  const bank = fullBank();
  for (const [id, objective, root] of [
    ['lab', '103.2', true],
    ['task', '103.2', false],
    ['other', '110.1', false],
  ]) {
    bank.challenges.set(id, { id, objective, root, title: `The ${id}`, prompt: 'Do it.' });
  }
  const rig = await posted('questions:2 topics:103 role:<@&r1> --challenge', bank);
  expect(rig.posts.map(({ text }) => [text.split(/\n(?:103|Do)/)[0], text.includes('@r1')])).toEqual([
    ['Daily question 1 of 2', true],
    ['Daily question 2 of 2', false],
    ['Daily challenge\nThe task', false],
  ]);
  expect(questionIn(await rig.press(rig.posts[2], "Today's questions"))).toBe(questionIn(rig.posts[0]));
});

describe('when the next drill goes out', () => {
  test('the earlier post shows the answer and the votes, and takes no more', async () => {
    const rig = await posted();
    const [post] = rig.posts;
    for (const [index, choice] of ['yes1', 'no1', 'no1', 'no1'].entries())
      await rig.choose(post, choice, { ...BOB, userId: `u${index}` });
    await rig.tickAt('2027-01-05T08:59Z');
    expect(post.edited).toBeUndefined();
    await rig.tickAt('2027-01-05T09:00Z');
    for (const part of [
      /(.)\) ✅ `yes1`.*\n\1 ███░{7} 1/s,
      /(.)\) `no1`.*\n\1 █{8}░░ 3/s,
      /(.)\) `no2`.*\n\1 ░{10} 0/s,
      /The lesson.*1 of 4 got it right/s,
    ]) {
      expect(post.edited.text).toMatch(part);
    }
    expect((await rig.choose(post, 'yes1')).text).toContain('closed');
    expect(await rig.rows('answers')).toHaveLength(4);
  });

  test('what members typed is not shown', async () => {
    const rig = await posted('', bankOf([question('f', { type: 'fill' })]));
    await rig.submit(await rig.press(rig.posts[0], 'Type the answer'), { answer: 'something rude' });
    await rig.tickAt('2027-01-05T09:00Z');
    expect(rig.posts[0].edited.text).toMatch(/The answer is `yes1`.*0 of 1/s);
    expect(rig.posts[0].edited.text).not.toContain('rude');
  });

  test('a question that was removed meanwhile says so', async () => {
    const rig = await posted('', bankOf([question('old')]));
    await rig.restart(bankOf([question('new')]));
    await rig.tickAt('2027-01-05T09:00Z');
    expect(rig.posts[0].edited.text).toContain('changed or removed');
  });
});

test('a new week opens with a recap of the leaders and the hardest question, but not of those who hide', async () => {
  const rig = await posted('days:mon,fri');
  const shy = { ...ANN, userId: 'shy', userName: 'Shy' };
  await rig.leaderboard.setListed(shy, false);
  for (const who of [ANN, BOB, shy]) await rig.choose(rig.posts[0], 'yes1', who);
  await rig.tickAt('2027-01-08T09:00Z');
  for (const who of [ANN, BOB, shy]) await rig.choose(rig.posts[1], who === ANN ? 'no1' : 'yes1', who);
  for (const day of ['11', '15', '18']) await rig.tickAt(`2027-01-${day}T09:00Z`);
  expect(rig.posts.map(({ text }) => text.slice(0, 5))).toEqual([
    'Daily',
    'Daily',
    'Recap',
    'Daily',
    'Daily',
    'Daily',
  ]);
  expect(rig.posts[2].text).toBe(
    'Recap of the week from Monday 4 January\n6 answers from 3 learners.\n#1 Bob: 2 right\n#2 Ann: 1 right\n' +
      `The hardest question: 2 of 3 got it right.\n│ What about ${questionIn(rig.posts[1])}?\n`,
  );
});
