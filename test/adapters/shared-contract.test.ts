import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { DAY } from '../drills/rig.ts';
import { OTHER_CHANNEL_ID } from '../fakes/discord/interaction-payloads.ts';
import { until } from '../fakes/fake-service.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { botOn } from './bot-on.ts';
import { type Driver, discordDriver, slackDriver } from './contract-drivers.ts';

const labelsOf = ({ buttons }) => buttons.map(({ label }) => label);

// What only a platform with other people on it has.
describe.each([
  {
    name: 'Discord',
    drive: discordDriver,
    other: { userId: '900000000000000055' },
    elsewhere: { channelId: OTHER_CHANNEL_ID },
    menu: (fake, ...entry) => fake.menu(...entry),
    privately: (fake, code) => fake.command('run', { code, private: true }),
  },
  {
    name: 'Slack',
    drive: slackDriver,
    other: { userId: 'U0OTHER' },
    elsewhere: { channelId: 'C0ELSEWHERE' },
    menu: (fake, ...entry) => fake.shortcut(...entry),
    privately: (fake, code) => fake.type(`/run --private ${code}`),
  },
])('on $name', ({ name, drive, other, elsewhere, menu, privately }) => {
  const dataDir = mkdtempSync(join(tmpdir(), 'shellcoach-contract-'));
  let user: Driver;
  let fake: Driver['fake'];
  let stop: () => Promise<void>;
  const answered = async (exchange) => (await fake.answer(exchange)).message;
  const say = async (...command) => (await user.command(...command)).message;
  const press = async (...button) => (await user.press(...button)).message;

  beforeAll(async () => {
    ({ user, stop } = await botOn(drive, dataDir));
    ({ fake } = user);
  });
  afterAll(() => stop().finally(() => rmSync(dataDir, { recursive: true })));

  test("the menu explains or runs the code in someone's message, and says who asked", async () => {
    const said = 'Try `seq 3 | tac` on `notes.txt`, it is fun';
    expect((await answered(menu(fake, 'Explain this', said))).text).toMatch(
      /Asked by learner.*tac.*reverse/is,
    );
    expect((await answered(menu(fake, 'Run this', said))).listings).toEqual(['seq 3 | tac', '3\n2\n1']);
    expect(await answered(menu(fake, 'Run this', 'good morning to you'))).toMatchObject({
      text: expect.stringContaining('no shell code'),
      visibility: 'private',
    });
  });

  test("the menu takes the code of the bot's own reply, and not its output", async () => {
    const ran = await say('run', { code: 'seq 2' });
    expect((await answered(menu(fake, 'Run this', ran))).listings).toEqual(['seq 2', '1\n2']);
  });

  test('a public reply names who asked, unless the platform has shown that', async () => {
    const plain = await say('explain', { command: 'echo a' });
    const loud = await say('explain', { command: 'echo @ann' });
    const named = [plain, loud, await press(plain, 'Run')].map(({ text }) => text.startsWith('Asked by'));
    expect(named).toEqual([false, name === 'Slack', true]);
  });

  test('a message that is delivered again gets one answer', async () => {
    const before = fake.messages.length;
    const first = await user.say('what does `pwd -P` do');
    fake.redeliver(first);
    await user.say('thanks');
    expect(fake.messages).toHaveLength(before + 2);
  });

  test('a mention that asks for something personal gets a button, which answers in private', async () => {
    const { message } = await user.say('quiz me');
    expect(message.text).toBe('Press the button, and only you will see the answer.');
    expect(await press(message, labelsOf(message)[0])).toMatchObject({
      text: expect.stringContaining('Practice'),
      visibility: 'private',
    });
  });

  test('Edit and rerun opens the code in a form, and runs what comes back', async () => {
    const ran = (await user.fillIn('run', { code: 'tr a-z A-Z\necho <&0', stdin: 'old' })).message;
    const { form } = await user.press(ran, 'Edit and rerun');
    expect(form.values).toEqual({ code: 'tr a-z A-Z\necho <&0', stdin: 'old' });
    const again = await answered(fake.submit(form, { code: 'wc -c', stdin: '' }));
    expect(again).toMatchObject({ listings: ['wc -c', '0'], visibility: 'public' });
  });

  test('a script that is refused is not lost', async () => {
    const code = `sudo id\n# ${'x'.repeat(2000)}`;
    const refused = (await user.fillIn('run', { code })).message;
    expect(refused).toMatchObject({ text: expect.stringMatching(/root/i), visibility: 'private' });
    expect((await user.press(refused, 'Back to the form')).form.values.code).toBe(code);
  });

  test('a reply is deleted by its asker or a moderator, and by nobody else', async () => {
    const [first, second] = [await say('explain', { command: 'id' }), await say('run', { code: 'id' })];
    expect(await press(first, 'Delete', { ...other, admin: false })).toMatchObject({
      text: expect.stringMatching(/^Only the person who asked/),
      visibility: 'private',
    });
    expect(fake.messages).toContain(first);
    for (const press of [
      fake.press(first, 'Delete'),
      fake.press(second, 'Delete', { ...other, admin: true }),
    ]) {
      await until('the deletion', () => press.removed);
    }
    expect(fake.messages.filter((each) => each === first || each === second)).toEqual([]);
  });

  test('a private reply stays private through its buttons and forms', async () => {
    const ran = await answered(privately(fake, 'echo hush'));
    const explained = await press(ran, 'Explain');
    const { form } = await user.press(await press(explained, 'Run'), 'Edit and rerun');
    const edited = await answered(fake.submit(form, { code: 'echo still' }));
    expect([ran, explained, edited].map(({ visibility }) => visibility)).toEqual(Array(3).fill('private'));
    expect(labelsOf(ran)).not.toContain('Delete');
  });

  test("someone else's click alters neither a quiz nor an exam", async () => {
    for (const [command, values] of [['quiz'], ['exam', { exam: '101' }]]) {
      const mine = await say(command, values);
      const { text, buttons } = mine;
      for (const { label } of buttons) {
        const theirs = await user.press(mine, label, other);
        expect(theirs.message).toMatchObject({ visibility: 'private' });
        expect(mine.text).toBe(text);
      }
    }
    expect((await say('progress')).text).toBe((await say('progress', {}, other)).text);
  });

  test('administrators limit running code to some channels, or turn it off, by every way in', async () => {
    const admin = { admin: true };
    const explained = await say('explain', { command: 'echo ok' });
    expect((await say('run-in nowhere', {}, { admin: false })).text).toMatch(/^Only administrators/);

    await say('run-in add', {}, { ...admin, ...elsewhere });
    const ways = [
      await say('run', { code: 'echo ok' }),
      await say('run'),
      await press(explained, 'Run'),
      await answered(menu(fake, 'Run this', '`echo ok`')),
      (await user.say('run `echo ok`')).message,
    ];
    for (const { text } of ways) expect(text).toMatch(/\/run works only in /);
    expect((await say('run', { code: 'echo ok' }, elsewhere)).listings).toContain('ok');

    await say('run-in remove', {}, { ...admin, ...elsewhere });
    expect((await say('run', { code: 'echo ok' }, elsewhere)).text).toMatch(/turned off/);
    await say('run-in everywhere', {}, admin);
    expect((await say('run-in nowhere', {}, admin)).text).toMatch(/turned off/);
    await say('run-in everywhere', {}, admin);
    expect((await press(explained, 'Run')).listings).toContain('ok');
  });

  test('a button works after a restart, and a week later says that it has expired', async () => {
    const folder = scratchFolder();
    let now = Date.now();
    const before = await botOn(drive, folder, { clock: () => now });
    const { message } = await before.user.command('explain', { command: 'echo kept' });
    await before.stop();

    const after = await botOn(drive, folder, { clock: () => now });
    onTestFinished(after.stop);
    const { message: host } = await after.user.command('explain', { command: 'true' });
    host.buttons = message.buttons;
    expect((await after.user.press(host, 'Run')).message.listings).toContain('kept');
    now += 8 * DAY;
    expect((await after.user.press(host, 'Run')).message.text).toMatch(/has expired/);
  });
});
