import { readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createLogger } from '../../src/base/logger.ts';
import { parseConfig } from '../../src/cli/config/config.ts';
import { sandboxSettings } from '../../src/cli/config/settings.ts';
import { startBot } from '../../src/cli/wiring/bot.ts';
import { bankOf, question } from '../drills/generated-bank.ts';
import { DAY, HOUR, letterOf, MINUTE } from '../drills/rig.ts';
import { scratchDataDir } from '../executable.ts';
import { GUILD_ID, LEARNERS_ROLE_ID } from '../fakes/discord/gateway.ts';
import { CHANNEL_ID, RIGHTS } from '../fakes/discord/interaction-payloads.ts';
import { until } from '../fakes/fake-service.ts';
import { discordDriver, slackDriver, terminalDriver } from './contract-drivers.ts';

const BANK = bankOf([
  ...[1, 2, 3, 4].map((number) =>
    question(`single${number}`, { objective: '103.1', code: 'wc -l', proof: { kind: 'prints' } }),
  ),
  question('fill', { objective: '104.5', type: 'fill' }),
  question('multiple', { objective: '104.6', type: 'multiple' }),
  ...Array.from({ length: 60 }, (_, number) => question(`other${number}`, { objective: '105.2' })),
]);
const ADMIN = { admin: true };

async function started(drive) {
  const logger = createLogger('error', []);
  const user = await drive(logger);
  let now = Date.parse('2027-01-04T08:00Z');
  const sandbox = sandboxSettings(parseConfig(process.env), 'public');
  const parts = { adapters: [user.adapter], dataDir: scratchDataDir(), bank: BANK, sandbox, logger };
  const bot = startBot({ ...parts, clock: () => now });
  onTestFinished(() => bot.stop().then(user.close));
  await Promise.all(bot.connected);
  const press = async (message, label) => (await user.press(message, label)).message;
  return {
    user,
    press,
    say: async (name, values?, who?) => (await user.command(name, values, who)).message,
    choose: (message, choice) => press(message, letterOf(message, choice)),
    posts: () => user.messages.filter(({ text }) => /^(?:Daily question|The question of)/.test(text)),
    async wait(ms: number) {
      now += ms;
      user.fake?.advance(ms);
      await Promise.all([bot.tick(), bot.tick()]);
    },
  };
}

describe.each([
  { name: 'Discord', drive: discordDriver, hosted: true },
  { name: 'Slack', drive: slackDriver, hosted: true },
  { name: 'the terminal', drive: terminalDriver, hosted: false },
])('on $name', ({ drive, hosted }) => {
  const visibility = hosted ? 'private' : 'public';

  test('/quiz takes each type of question, in place, and explains in private', async () => {
    const { user, say, press, choose } = await started(drive);
    const single = await choose(await say('quiz', { topic: '103.1' }), 'no2');
    expect(single).toMatchObject({ visibility, text: expect.stringContaining('Mistake 2') });
    expect(await press(single, 'Explain')).toMatchObject({
      visibility,
      text: expect.stringContaining('Count lines'),
    });

    const ticked = await choose(await choose(await say('quiz', { topic: '104.6' }), 'yes2'), 'yes1');
    expect((await press(ticked, 'Submit')).text).toContain('✅ Right');

    const fill = await say('quiz', { topic: 'file permissions' });
    const { message } = await user.answer(fill, 'Type the answer', '`yes1`');
    expect(message.text).toContain('✅ Right');
    expect(message === fill).toBe(hosted);
    expect((await user.answer(message, 'Flag', 'unclear')).message.text).toContain('Thank you');
  });

  test('/exam goes on after every token and response URL has expired', async () => {
    const { say, press, choose, wait } = await started(drive);
    const first = await say('exam', { exam: '102', length: 'full' });
    expect(first).toMatchObject({ visibility, text: expect.stringContaining('60 questions in 90 minutes') });
    await wait(31 * MINUTE);
    const second = await choose(first, 'yes1');
    expect(second.text).toContain('Question 2 of 60 · 59 minutes left');
    await wait(31 * MINUTE);
    const resumed = await say('exam');
    const result = await press(await press(await choose(resumed, 'no1'), 'Answer sheet'), 'Hand in');
    expect(result).toMatchObject({ visibility, text: expect.stringContaining('1 of 60 right') });
    expect((await press(result, 'Review the misses')).text).toMatch(/Miss 1 of 59.*Mistake 1/s);
  });

  test('/progress has a chart where images show, and the same in words', async () => {
    const { say, press, choose } = await started(drive);
    await choose(await say('quiz', { topic: '103.1' }), 'yes1');
    const progress = await say('progress');
    expect(progress).toMatchObject({ visibility, text: expect.stringContaining('Streak: 1 day') });
    expect(progress.file?.description).toEqual(hosted ? expect.stringContaining('Exam 101: 11%') : undefined);
    expect((await press(progress, 'All objectives')).text).toMatch(/25%`? 103.1 .*\(1 of 4 seen\)/);
  });

  test('/leaderboard names the learner, until they hide', async () => {
    const { say, press, choose } = await started(drive);
    await choose(await say('quiz', { topic: '103.1' }), 'yes1');
    const board = await say('leaderboard');
    expect(board.text).toContain(`#1 ${hosted ? 'learner' : 'You'}: 1 point`);
    expect((await press(board, 'Hide me')).text).toContain('You are hidden');
  });

  test('/privacy gives a file that only the user gets, and erases', async () => {
    const { user, say, press, choose } = await started(drive);
    await choose(await say('quiz', { topic: '103.1' }), 'yes1');
    const { text } = await press(await say('privacy'), 'Export');
    const path = /Saved as `(.*)`/.exec(text)?.[1];
    if (path) onTestFinished(() => rmSync(dirname(path), { recursive: true }));
    const holder = user.messages.find(({ file }) => file);
    expect(JSON.parse(holder?.file.bytes ?? readFileSync(path))).toMatchObject({
      answers: [{ given: ['yes1'] }],
    });
    expect(!hosted || holder.visibility === 'private' || holder.channelId === 'U0LEARNER').toBe(true);
    await press(await say('privacy', { action: 'erase' }), 'Erase everything');
    expect((await say('progress')).text).toContain('Answers: 0');
  });

  test('/daily posts once when due, is answered in private, and shows the votes next day', async () => {
    const { user, say, choose, posts, wait } = await started(drive);
    const set = await say('daily set', { time: '09:00', zone: 'UTC' }, ADMIN);
    expect(set).toMatchObject({ visibility, text: expect.stringContaining('09:00') });
    await say('daily change', { topics: user.adapter.name === 'discord' ? '103.1' : 'topics:103.1' }, ADMIN);
    await wait(59 * MINUTE);
    expect(posts()).toEqual([]);
    await wait(MINUTE);
    expect(posts()).toMatchObject([{ visibility: 'public', channelId: set.channelId }]);
    expect(await choose(posts()[0], 'yes1')).toMatchObject({
      visibility,
      text: expect.stringContaining('✅ Right'),
    });
    expect(posts()).toMatchObject([{ text: expect.not.stringContaining('✅') }]);

    await wait(DAY);
    expect(posts().filter(({ text }) => text.includes('1 of 1 got it right'))).toHaveLength(1);
    expect(posts()).toHaveLength(hosted ? 2 : 3);
    expect((await say('daily now', {}, ADMIN)).text).toContain('already gone out');
    expect((await say('daily pause', {}, ADMIN)).text).toContain('Paused');
    expect((await say('daily resume', {}, ADMIN)).text).toContain('Next: Wednesday 6 January at 09:00');
    expect((await say('daily remove', {}, ADMIN)).text).toContain('no longer');
    expect((await say('daily status', {}, ADMIN)).text).toContain('There is no daily question');
  });

  if (hosted) {
    test('/daily is refused to someone who is no administrator', async () => {
      const { say } = await started(drive);
      expect((await say('daily set', { time: '09:00', zone: 'UTC' }, { admin: false })).text).toContain(
        'Only administrators',
      );
    });
  }
});

test.each([
  { role: LEARNERS_ROLE_ID, drive: discordDriver, values: { role: LEARNERS_ROLE_ID, questions: 2 } },
  {
    role: 'S0OPS',
    drive: slackDriver,
    values: { role: 'role:<!subteam^S0OPS|@ops>', questions: 'questions:2' },
  },
])('a drill pings the role $role once, and nothing else does', async ({ role, drive, values }) => {
  const { user, say, wait, posts } = await started(drive);
  expect((await say('daily set', { time: '09:00', zone: 'UTC', ...values }, ADMIN)).text).toContain(
    `Pings @${role}`,
  );
  await wait(HOUR);
  await wait(1000);
  await until('both questions', () => posts().length === 2);
  expect(user.messages.flatMap(({ pinged = [] }) => pinged)).toEqual([role]);
});

test('on Discord, /daily set says at once what will stop the post and the ping, until that is fixed', async () => {
  const { user, say } = await started(discordDriver);
  const { guild } = user.fake;
  guild.overwrites.set(CHANNEL_ID, [{ id: GUILD_ID, deny: RIGHTS.send }]);
  guild.roles.get(LEARNERS_ROLE_ID).mentionable = false;
  const set = await say('daily set', { time: '09:00', zone: 'UTC', role: LEARNERS_ROLE_ID }, ADMIN);
  expect(set.text).toMatch(/^The schedule is saved, but.*Send Messages.*@mention this role/s);
  guild.overwrites.clear();
  guild.botPermissions |= RIGHTS.mentionAllRoles;
  expect((await user.press(set, 'Check again', ADMIN)).message.text).toMatch(/^#\S+ gets a question/);
});

test('a schedule in a server that is no longer allowed is paused, and nothing is posted', async () => {
  const allowedServers = [GUILD_ID];
  const { say, wait, posts } = await started((logger) => discordDriver(logger, allowedServers));
  await say('daily set', { time: '09:00', zone: 'UTC' }, ADMIN);
  allowedServers[0] = '900000000000000099';
  await wait(HOUR);
  allowedServers[0] = GUILD_ID;
  expect(posts()).toEqual([]);
  expect((await say('daily status', {}, ADMIN)).text).toMatch(/Paused:.*not allowed this server/);
});

describe('on Slack', () => {
  test.each([
    ['not_in_channel', /^The schedule is saved, but.*\/invite @Shellcoach/s],
    ['is_archived', /^The schedule is saved, but.*archived/s],
    ['restricted_action', /^The schedule is saved, but.*posting permissions/s],
    ['member', /^#\S+ gets a question/],
  ])('/daily set reports the channel state %s at once, and leaves nothing there', async (state, words) => {
    const { user, say } = await started(slackDriver);
    user.fake.api.channels.set('C0OTHER', state);
    const set = await say('daily set', { time: '09:00', zone: 'UTC', channel: '<#C0OTHER|drills>' }, ADMIN);
    expect(set.text).toMatch(words);
    expect([user.messages, user.fake.api.scheduled.size]).toEqual([[set], 0]);
  });

  test('if Slack hides the chart, the text still has the totals and leads to every figure', async () => {
    const { user, say, choose } = await started(slackDriver);
    await choose(await say('quiz', { topic: '103.1' }), 'yes1');
    const shown = await say('progress');
    expect(shown.file).toBeDefined();
    expect(shown.text).toMatch(/Streak:.*Mastery.*Study next.*"All objectives" lists every figure/s);
    expect((await user.press(shown, 'All objectives')).message.text).toMatch(/\d+% 103\.1/);
  });

  test.each([
    [1, true],
    [9, false],
  ])('with the chart refused %i times, the words arrive; the chart: %s', async (refusals, shown) => {
    const { user, say, choose } = await started(slackDriver);
    await choose(await say('quiz', { topic: '103.1' }), 'yes1');
    user.fake.api.files.unprocessed = refusals;
    user.fake.api.users.set('U0LEARNER', { tz: 'Asia/Tokyo' });
    const { text, file } = await say('progress');
    expect(text).toContain('time zone Asia/Tokyo');
    expect(file !== undefined).toBe(shown);
  });

  test('an answer typed long after its form was opened is still judged, in private', async () => {
    const { user, say } = await started(slackDriver);
    const { fake } = user;
    const { form } = await fake.answer(fake.press(await say('quiz', { topic: '104.5' }), 'Type the answer'));
    expect(form.text).toContain('What about fill?');
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 31 * MINUTE, shouldAdvanceTime: true });
    onTestFinished(() => void vi.useRealTimers());
    const { message } = await fake.answer(fake.submit(form, { answer: 'yes1' }));
    expect(message).toMatchObject({ visibility: 'private', text: expect.stringContaining('✅ Right') });
  });
});

test('in the terminal, a fill-in is answered by typing, even if that looks like a command', async () => {
  const { user, say } = await started(terminalDriver);
  await say('quiz', { topic: '104.5' });
  expect((await user.command('etc')).message.text).toContain('You typed `/etc`');
});
