import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { masteryChart } from '../../src/drills/progress/chart.ts';
import { bankOf, fullBank, question } from '../drills/generated-bank.ts';
import { ANN, ANN_ELSEWHERE, BOB, DAY, drillRig, HOUR, questionIn } from '../drills/rig.ts';

async function studyAt(rig, ...times: string[]) {
  for (const time of times) {
    rig.now = Date.parse(time);
    await rig.practise(true);
  }
}

describe('/progress', () => {
  test('a streak lives through the next day, and then ends', async () => {
    const rig = drillRig(fullBank(1));
    await studyAt(rig, '2027-01-04T23:50Z', '2027-01-05T00:10Z', '2027-01-05T12:00Z');
    expect((await rig.type('progress')).text).toContain('Streak: 2 days\n');
    rig.now += DAY;
    expect((await rig.type('progress')).text).toContain('2 days. Answer a question today');
    rig.now += DAY;
    expect((await rig.type('progress')).text).toContain('none (best: 2)');
  });

  test("days are the learner's own, and are counted again when the zone changes", async () => {
    const rig = drillRig(fullBank(1));
    // Midnight in Kathmandu is 18:15 in UTC.
    await studyAt(rig, '2027-01-04T18:10Z', '2027-01-04T18:20Z');
    expect((await rig.type('progress')).text).toContain('Streak: 1 day\n');
    expect((await rig.type('progress asia/kathmandu')).text).toContain('Streak: 2 days\n');
    await studyAt(rig, '2027-01-05T18:20Z');
    expect((await rig.type('progress')).text).toContain('Streak: 3 days\n');
    expect((await rig.type('progress zone:Berlin')).text).toContain('Did you mean Europe/Berlin?');
  });

  test("the zone is the daily drill's, then the platform's, until the learner names one", async () => {
    const rig = drillRig(fullBank(1));
    await rig.type('daily set 09:00 Asia/Tokyo');
    await rig.practise(true);
    const onSlack = { ...ANN, timeZone: async () => 'America/Lima' };
    expect((await rig.type('progress')).text).toContain('time zone Asia/Tokyo. To change it');
    expect((await rig.type('progress', onSlack)).text).toContain('time zone America/Lima');
    await rig.type('progress UTC', onSlack);
    expect((await rig.type('progress', onSlack)).text).toContain('time zone UTC');
  });

  test('mastery rises with right answers and fades, and the missed objective is next', async () => {
    const rig = drillRig(fullBank(2));
    for (const topic of ['103.2', '103.2', '104.5', '104.5'])
      await rig.practise(topic === '103.2', ANN, topic);
    const masteryOf = async () =>
      /(\d+)%` 103.2 .*\(2 of 4 seen\)/.exec((await rig.press(summary, 'All objectives')).text)[1];
    rig.now += HOUR;
    const summary = await rig.type('progress');
    expect(summary.text).toMatch(/Reviews due: 2\nAnswers: 4 \(50% right\).*Study next\n[^\n]*104.5/s);
    expect(questionIn(await rig.press(summary, 'Study 104.5'))).toMatch(/^q-104.5/);
    expect(await masteryOf()).toBe('50');
    rig.now += 90 * DAY;
    expect(Number(await masteryOf())).toBeLessThan(35);
  });

  test('history outlives a removed question, which is no longer due', async () => {
    const rig = drillRig(bankOf([question('old')]));
    await rig.practise(true);
    await rig.restart(bankOf([question('new')]));
    rig.now += 30 * DAY;
    expect((await rig.type('progress')).text).toContain('Reviews due: 0\nAnswers: 1 (100% right)\nPoints: 1');
    expect(questionIn(await rig.type('quiz'))).toBe('new');
  });

  test('in a rush, some go without a chart rather than wait', async () => {
    const rig = drillRig(bankOf([question('one')]));
    const { objectives } = await rig.progress.report(ANN);
    const charts = await Promise.all(Array.from({ length: 12 }, () => rig.drawChart(objectives)));
    expect(charts.filter(Boolean)).toHaveLength(8);
    expect(await rig.drawChart(objectives)).toBeUndefined();
    rig.now += 15_000;
    expect(await rig.drawChart(objectives)).toBeDefined();
  });

  test('the chart draws its words, whatever they hold', async () => {
    const pixelsWith = async (title: string) => {
      const png = Buffer.from(
        await masteryChart([
          { objective: { id: 'x', title, weight: 1 }, questions: 2, seen: 1, mastery: 0.5 },
        ]),
      );
      return inflateSync(png.subarray(png.indexOf('IDAT') + 4));
    };
    expect((await pixelsWith('<a> & \x01')).equals(await pixelsWith('<b> & \x01'))).toBe(false);
  });
});

describe('/leaderboard', () => {
  test.each([
    [1, [1, 0, 0, 0]],
    [3, [3, 0, 0, 1]],
  ])('a question of level %i earns %j: first, at once, early, and when due', async (level, earned) => {
    const rig = drillRig(bankOf([question('one', { level })]));
    for (const wait of [0, 0, HOUR, 60 * DAY]) {
      rig.now += wait;
      await rig.practise(true);
    }
    expect((await rig.rows('answers')).map(({ points }) => points)).toEqual(earned);
  });

  test('missing on purpose does not make a question pay again', async () => {
    const rig = drillRig(bankOf([question('one', { level: 3 })]));
    for (const right of [true, false, true, false, true]) {
      await rig.practise(right);
      rig.now += HOUR;
    }
    expect((await rig.type('leaderboard')).text).toContain('#1 Ann: 3 points');
  });

  test('the week starts afresh, ties share a place, and servers are apart', async () => {
    const rig = drillRig(bankOf(['a', 'b'].map((id) => question(id))));
    await rig.practise(true);
    rig.now += 7 * DAY;
    await rig.practise(true, BOB);
    expect((await rig.type('leaderboard', BOB)).text).toContain(
      'This week\n#1 Bob: 1 point\nAll time\n#1 Ann: 1 point\n#1 Bob: 1 point',
    );
    expect((await rig.type('leaderboard', ANN_ELSEWHERE)).text).not.toMatch(/Ann|Bob|#1/);
    expect((await rig.type('progress', ANN_ELSEWHERE)).text).toContain('Answers: 0');
  });

  test('someone outside the first ten sees their own place', async () => {
    const rig = drillRig(bankOf(['a', 'b'].map((id) => question(id))));
    for (let turn = 0; turn < 24; turn += 1) await rig.practise(true, { ...BOB, userId: `u${turn % 12}` });
    await rig.practise(true);
    expect((await rig.type('leaderboard')).text).toContain('#13 You: 1 point');
  });

  test('one who opts out is seen by nobody, and keeps their points', async () => {
    const rig = drillRig(bankOf(['a', 'b'].map((id) => question(id))));
    await rig.practise(true);
    const hidden = await rig.press(await rig.type('leaderboard'), 'Hide me');
    rig.now += 7 * DAY;
    for (const _ of 'ab') await rig.practise(true);
    expect((await rig.type('leaderboard', BOB)).text).not.toContain('Ann');
    await rig.press(hidden, 'Show me');
    expect((await rig.type('leaderboard', BOB)).text).toContain('#1 Ann: 2 points');
  });
});

describe('/privacy', () => {
  const LEAVER = { ...ANN, userId: 'leaver-4711', userName: 'Zyxwv' };

  async function used() {
    const rig = drillRig(fullBank(1));
    await rig.type('daily set 09:00 UTC');
    await rig.type('daily now');
    for (const who of [LEAVER, BOB, { ...BOB, serverId: 's2' }]) {
      await rig.press(rig.posts[0], 'A', who);
      const verdict = await rig.choose(await rig.type('quiz 103', who), 'yes1', who);
      await rig.submit(await rig.press(verdict, 'Flag', who), { reason: `by ${who.userName}` }, who);
      await rig.type('exam 101 short', who);
    }
    return rig;
  }

  test("an export holds the user's data in this server, and nothing else", async () => {
    const { attachment, delivery } = await (await used()).type('privacy export', BOB);
    const data = JSON.parse(attachment.bytes);
    expect(delivery).toBe('private');
    expect(data).toMatchObject({
      userId: 'bob',
      learners: [{ name: 'Bob' }],
      answers: [{}, { given: ['yes1'], answeredAt: '2027-01-04T08:00:00.000Z' }],
      flags: [{ reason: 'by Bob' }],
      exams: [{ exam: '101' }],
    });
    expect(String(attachment.bytes)).not.toMatch(/leaver|Zyxwv/);
  });

  test('erasing asks first, leaves no trace in the files, and touches nobody else', async () => {
    const rig = await used();
    const traces = () =>
      readdirSync(rig.dataDir).filter((name) =>
        /leaver-4711|Zyxwv/.test(readFileSync(join(rig.dataDir, name), 'latin1')),
      );
    const before = await rig.privacy.export(BOB);
    const question = await rig.type('privacy erase', LEAVER);
    await rig.press(question, 'Keep it', LEAVER);
    expect(traces()).not.toEqual([]);
    await rig.press(question, 'Erase everything', LEAVER);
    expect(traces()).toEqual([]);
    expect(await rig.privacy.export(BOB)).toEqual(before);
    expect((await sql`PRAGMA foreign_key_check`.execute(rig.store)).rows).toEqual([]);
  });

  test('erasing in one server leaves the other', async () => {
    const rig = await used();
    await rig.privacy.erase(BOB);
    expect((await rig.type('progress', { ...BOB, serverId: 's2' })).text).toContain('Answers: 1 ');
  });
});
