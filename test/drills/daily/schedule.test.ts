import { describe, expect, test } from 'vitest';
import { bankOf, fullBank, question } from '../generated-bank.ts';
import { ANN, DAY, drillRig, HOUR, MINUTE, questionIn } from '../rig.ts';

async function scheduled(settings = '09:00 UTC', options = {}, bank = fullBank(1)) {
  const rig = drillRig(bank, options);
  await rig.type(`daily set ${settings}`);
  return Object.assign(rig, { times: () => rig.posts.map(({ at }) => at.slice(5, 16)) });
}

test('a year, with restarts, gives each channel one drill on each of its days, and no repeat too soon', async () => {
  const rig = drillRig(fullBank(), { start: '2026-12-31T15:30Z' });
  const channels = {
    // 02:30 is skipped on 28 March, and comes twice on 31 October.
    berlin: ['02:30', 'Europe/Berlin', 'topics:103.2,103.6'],
    // Midnight itself is skipped on 5 September.
    santiago: ['00:00', 'America/Santiago', ''],
    newYork: ['01:30', 'America/New_York', 'days:sun,wed'],
  };
  for (const [id, [time, zone, more]] of Object.entries(channels))
    await rig.type(`daily set ${time} ${zone} <#${id}> ${more}`);
  for (let step = 0; rig.now < Date.parse('2027-12-31T12:00Z'); step += 1) {
    if (step % 331 === 0) await rig.restart();
    // Each half hour while any of them can fall due, and twice more in the day.
    await rig.tickAt(rig.now + (rig.now % DAY < 7 * HOUR ? 30 * MINUTE : 8.5 * HOUR));
  }

  const postsIn = (id) => rig.posts.filter(({ channelId }) => channelId === id);
  const localTimes = (id) => {
    const format = new Intl.DateTimeFormat('sv', {
      timeZone: channels[id][1],
      dateStyle: 'short',
      timeStyle: 'short',
    });
    return postsIn(id).map(({ at }) => format.format(new Date(at)));
  };
  const year = Array.from({ length: 365 }, (_, index) => new Date(Date.parse('2027-01-01') + index * DAY));
  const days = (dates) => dates.map((date) => date.toISOString().slice(0, 10));
  expect(localTimes('berlin')).toEqual(
    days(year).map((day) => `${day} ${day === '2027-03-28' ? '03:30' : '02:30'}`),
  );
  expect(localTimes('santiago')).toEqual(
    days(year).map((day) => `${day} ${day === '2027-09-05' ? '01:00' : '00:00'}`),
  );
  expect(localTimes('newYork')).toEqual(
    days(year.filter((date) => [0, 3].includes(date.getUTCDay()))).map((day) => `${day} 01:30`),
  );
  expect(postsIn('berlin').map(({ at }) => at)).toContain('2027-10-31T00:30:00.000Z');

  expect(new Set(postsIn('santiago').map(questionIn)).size).toBe(365);
  const asked = postsIn('berlin').map(questionIn);
  for (let start = 0; start + 24 <= asked.length; start += 1)
    expect(new Set(asked.slice(start, start + 24)).size).toBe(24);
  expect(rig.posts.filter(({ edited }) => !edited)).toHaveLength(3);
}, 180_000);

describe('after downtime', () => {
  test("today's drill is posted, and no backlog", async () => {
    const rig = await scheduled();
    for (const time of ['01-09T15:00', '01-09T15:01', '01-14T08:00', '01-14T09:00'])
      await rig.tickAt(`2027-${time}Z`);
    expect(rig.times()).toEqual(['01-09T15:00', '01-14T09:00']);
  });

  test('a drill that could not be sent is dropped with its day, and its question is not used up', async () => {
    const rig = await scheduled('09:00 UTC', {}, bankOf([question('a'), question('b')]));
    await rig.tickAt('2027-01-04T09:00Z');
    rig.platform.outcomes.push('retry');
    for (const day of ['05', '07']) await rig.tickAt(`2027-01-${day}T09:00Z`);
    expect(rig.times()).toEqual(['01-04T09:00', '01-07T09:00']);
    expect(rig.posts.map(questionIn).sort()).toEqual(['a', 'b']);
  });

  test('one that was due at 23:59 still goes out a minute late', async () => {
    const rig = await scheduled('23:59 UTC');
    for (const time of ['01-05T00:00', '01-05T23:59']) await rig.tickAt(`2027-${time}Z`);
    expect(rig.posts).toHaveLength(2);
  });
});

test.each([
  ['a later time', ['change time:15:00']],
  ['a zone where it is still yesterday', ['set 23:30 Pacific/Pago_Pago']],
  ['a pause', ['pause', 'resume']],
  ['a new schedule', ['remove', 'set 10:00 UTC']],
  ['a request to post now', ['now']],
])('%s does not post a day again', async (_, lines) => {
  const rig = await scheduled();
  await rig.tickAt('2027-01-04T09:00Z');
  for (const line of lines) await rig.type(`daily ${line}`);
  for (let hour = 0; hour < 14; hour += 1) await rig.tickAt(rig.now + HOUR);
  expect(rig.posts).toHaveLength(1);
});

test('moving the time to one that has passed does not lose the day', async () => {
  const rig = await scheduled('18:00 UTC');
  await rig.tickAt('2027-01-04T12:00Z');
  await rig.type('daily set 10:00 UTC');
  for (const time of ['01-04T12:00', '01-04T18:00', '01-05T10:00']) await rig.tickAt(`2027-${time}Z`);
  expect(rig.times()).toEqual(['01-04T12:00', '01-05T10:00']);
});

test('a new schedule whose time has passed starts tomorrow, and posting now takes the place of the day', async () => {
  const rig = await scheduled('07:00 UTC');
  await rig.tickAt('2027-01-04T08:01Z');
  await rig.tickAt('2027-01-05T06:00Z');
  await rig.type('daily now');
  await rig.tickAt('2027-01-05T07:00Z');
  expect(rig.times()).toEqual(['01-05T06:00']);
});

test('a timer that fires just after /daily now has planned the drill leaves it to the administrator', async () => {
  const rig = await scheduled();
  const { store } = rig;
  const transaction = store.transaction.bind(store);
  // The first transaction is the planning. A whole tick is let in between it and what follows.
  store.transaction = () => {
    store.transaction = transaction;
    return {
      execute: (work) =>
        transaction()
          .execute(work)
          .then(() => rig.tickAt(rig.now)),
    };
  };
  expect(await rig.daily.postNow(ANN)).toMatchObject({ status: 'sent' });
  expect(rig.times()).toEqual(['01-04T08:00']);
});

test('nothing is posted during a pause, or for it afterwards', async () => {
  const rig = await scheduled();
  await rig.type('daily pause');
  await rig.tickAt('2027-01-06T12:00Z');
  await rig.type('daily resume');
  for (const time of ['01-06T12:01', '01-07T09:00']) await rig.tickAt(`2027-${time}Z`);
  expect(rig.times()).toEqual(['01-07T09:00']);
});

describe('a send that fails', () => {
  async function failing(outcome: string, repeatWindowMs = 0) {
    const rig = await scheduled('09:00 UTC questions:2', { repeatWindowMs });
    rig.platform.outcomes.push(outcome);
    await rig.tickAt('2027-01-04T09:00Z');
    return Object.assign(rig, { numbers: () => rig.posts.map(({ text }) => /\d/.exec(text)[0]) });
  }

  test('for certain is tried again a minute later, and keeps its order', async () => {
    const rig = await failing('retry');
    await rig.tickAt('2027-01-04T09:00:30Z');
    expect((await rig.type('daily status')).text).toContain('has not gone out. It was retry.');
    await rig.tickAt('2027-01-04T09:01Z');
    expect(rig.numbers()).toEqual(['1', '2']);
  });

  test('for good pauses the schedule and says why, until it is resumed', async () => {
    const rig = await failing('refused');
    await rig.tickAt('2027-01-04T10:00Z');
    const status = await rig.type('daily status');
    expect(status.text).toContain('Paused: It was refused.');
    expect(rig.posts).toEqual([]);
    await rig.press(status, 'Resume');
    await rig.tickAt('2027-01-04T10:01Z');
    expect(rig.numbers()).toEqual(['1', '2']);
  });

  test('for good can be removed by a button, as its channel may be gone', async () => {
    const rig = await failing('refused');
    await rig.press(await rig.type('daily status'), 'Remove the first failed schedule');
    expect(await rig.rows('schedules')).toEqual([]);
  });

  test('perhaps is not repeated unless an administrator asks', async () => {
    const rig = await failing('unknown');
    await rig.tickAt('2027-01-04T10:00Z');
    expect(rig.numbers()).toEqual(['2']);
    expect((await rig.type('daily status')).text).toContain('may not have gone out');
    await rig.type('daily now');
    expect(rig.numbers()).toEqual(['2', '1']);
  });

  test.each([
    ['09:01', ['1', '2']],
    ['09:03', ['2']],
  ])('perhaps is repeated only while the platform knows a repeat (at %s)', async (time, numbers) => {
    const rig = await failing('unknown', 2 * MINUTE);
    await rig.tickAt(`2027-01-04T${time}Z`);
    expect(rig.numbers()).toEqual(numbers);
  });
});

test('a drill whose question left the bank before it was sent gets another', async () => {
  const rig = await scheduled('09:00 UTC', {}, bankOf([question('old')]));
  rig.platform.outcomes.push('retry');
  await rig.tickAt('2027-01-04T09:00Z');
  await rig.restart(bankOf([question('new')]));
  await rig.tickAt('2027-01-04T09:05Z');
  expect(rig.posts.map(questionIn)).toEqual(['new']);
  expect((await rig.choose(rig.posts[0], 'yes1')).text).toContain('The lesson of new');
});

test('topics that have left the bank pause the schedule', async () => {
  const rig = await scheduled('09:00 UTC topics:103.1');
  await rig.restart(bankOf([question('elsewhere', { objective: '110.1' })]));
  await rig.tickAt('2027-01-04T09:00Z');
  expect((await rig.type('daily status')).text).toContain('Paused: There are no questions on 103.1');
});
