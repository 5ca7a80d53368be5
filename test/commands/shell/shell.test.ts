import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createLogger } from '../../../src/base/logger.ts';
import { machinesSettings, sandboxSettings } from '../../../src/cli/config/settings.ts';
import { botOn } from '../../adapters/bot-on.ts';
import { discordDriver, slackDriver } from '../../adapters/contract-drivers.ts';
import { machineConfig, PATIENCE_MS } from '../../machines/rig.ts';

const labels = (message) => message.buttons.map(({ label }) => label);

describe.each([
  {
    name: 'Discord',
    drive: discordDriver,
    other: { userId: '900000000000000777' },
    shell: (fake, values) => fake.command('shell', values),
    direct: (fake, text) => fake.say(text, { inDirectMessage: true }),
  },
  {
    name: 'Slack',
    drive: slackDriver,
    other: { userId: 'U0OTHER' },
    shell: (fake, { input = '', keys, show }) =>
      fake.type(['/linux shell', show && '--show', keys && `keys:${keys}`, input].filter(Boolean).join(' ')),
    direct: (fake, text) => fake.dm(text),
  },
])('on $name', ({ drive, other, shell, direct }) => {
  // Shared, so that its caches of the content are built once.
  const dataDir = mkdtempSync(join(tmpdir(), 'shellcoach-test-'));
  afterAll(() => rmSync(dataDir, { recursive: true }));

  async function started(limits = {}) {
    const log = [];
    const logger = createLogger('debug', [], { write: (line) => log.push(line) });
    const settings = machinesSettings(machineConfig(), 'operator');
    const machines = { ...settings, worker: { ...settings.worker, ...limits } };
    const { user, stop } = await botOn(() => drive(logger), dataDir, {
      machines,
      logger,
      sandbox: sandboxSettings(machineConfig(), 'once'),
    });
    onTestFinished(async () => {
      await stop();
      expect(log.filter((line) => JSON.parse(line).level >= 50)).toEqual([]);
    });
    const { fake } = user;
    fake.allowUpdates?.();
    /** The message that comes to show `text`. On a slow host that may be an update, or a later message. */
    async function showing(text: string) {
      const find = () => fake.messages.findLast((message) => message.text.includes(text));
      await expect.poll(find).toBeDefined();
      return find();
    }
    return {
      fake,
      showing,
      send: async (values = {}) => (await fake.answer(shell(fake, values))).message,
      press: async (...pressed) => (await user.press(...pressed)).message,
      async fillIn(message, values) {
        const { form } = await user.press(message, 'Type');
        return (await fake.answer(fake.submit(form, values))).message;
      },
      user,
      recorded: () =>
        log.join('') +
        readdirSync(dataDir)
          .filter((file) => file.startsWith('store'))
          .map((file) => readFileSync(join(dataDir, file), 'latin1')),
    };
  }

  test('a learner works one message at a time, in private, and nothing typed is recorded', async () => {
    const { send, press, showing, recorded } = await started();
    const first = await send();
    expect([first.visibility, first.listings[0]]).toEqual([
      'private',
      expect.stringContaining('learner@debian:~$'),
    ]);
    await send({ input: 'mkdir swordfish && cd swordfish' });
    await showing('learner@debian:~/swordfish$');

    await send({ input: 'seq -f swordfish%g 100' });
    const long = await showing('Page 1 of 3');
    expect((await press(long, 'Last page')).listings[0]).toMatch(/swordfish100$/);

    await send({ input: 'cp /etc/apt swordfish' });
    const failed = await showing('Exit status 1');
    expect(failed.listings[1]).toMatch(/^cp -r \/etc\/apt /);
    expect(recorded()).not.toContain('swordfish');
    expect((await press(failed, 'Explain')).text).toMatch(/copy/i);
  });

  test('vi is used with the form and the keys, in one message', async () => {
    const { send, press, fillIn, showing } = await started();
    await send({ input: 'vi story' });
    const screen = await showing('A program has the screen');
    expect(labels(screen)).toEqual(expect.arrayContaining(['Enter', 'Ctrl-C', 'Tab', 'Esc', '↑', 'q']));
    expect(await fillIn(screen, { text: 'iOnce upon a time' })).toBe(screen);
    await press(screen, 'Esc');
    await fillIn(screen, { keys: ':wq Enter' });
    await expect.poll(() => screen.text).toContain('Exit status 0');
    await send({ input: 'wc -w story' });
    await showing('4 story');
  });

  test('a slow command is followed in place, within the rate limits, up to its result', async () => {
    const { fake, send, fillIn } = await started();
    fake.limitsRates = true;
    const screen = await fillIn(await send(), { text: 'for i in {1..10}; do echo tick $i; sleep 1; done' });
    const first = screen.listings[0];
    expect(screen.text).toContain('Still running');
    await expect.poll(() => screen.listings[0]).not.toBe(first);
    await expect.poll(() => screen.text).toMatch(/tick 10.*Exit status 0/s);
  });

  test('when a token or response URL has run out, buttons still work, and the result comes in a direct message', async () => {
    const { send, press, fillIn, showing } = await started();
    const screen = await fillIn(await send(), { text: 'sleep 8; echo $((6 * 7))' });
    // For the bot and the fake alike, which fails the test if either is used too late.
    const now = Date.now;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => now() + 31 * 60_000);
    onTestFinished(() => clock.mockRestore());
    const result = await showing('Exit status 0');
    expect([result.listings[0], result.channelId === screen.channelId]).toEqual([
      expect.stringMatching(/42$/),
      false,
    ]);
    expect((await press(screen, 'Refresh')).listings[0]).toContain('42');
  });

  test('a machine that is shown to the channel still takes keys from its owner alone', async () => {
    const { send, press } = await started();
    const shown = await press(await send(), 'Show to channel');
    expect(shown.visibility).toBe('public');
    const refusal = await press(shown, 'Enter', other);
    expect([refusal.visibility, refusal.text]).toEqual([
      'private',
      expect.stringContaining('Only its owner'),
    ]);
    expect((await press(shown, 'Hide')).listings).toEqual([]);
    expect((await send({ input: 'true', show: true })).visibility).toBe('public');
  });

  test('Reset and Close ask first, and old buttons reach no new machine', async () => {
    const { send, press, showing } = await started();
    await send({ input: 'touch mine' });
    const old = await showing('Exit status 0');
    const fresh = await press(await press(await send(), 'Reset'), 'Yes, reset it');
    expect((await press(old, 'Screen')).text).toContain('That machine has ended');
    await send({ input: 'ls mine' });
    await showing('No such file');
    expect((await press(await press(fresh, 'Close'), 'Yes, close it')).text).toContain('closed');
  });

  test('an idle machine ends with notice, and the next one says why it is new', async () => {
    const { send, showing } = await started({ idleMs: 9000 });
    await send();
    expect(labels(await showing('unless you use it'))).toEqual(['Keep it']);
    await showing('has ended because it was not used');
    expect((await send()).text).toContain('Your last machine ended because it was not used');
  });

  test('/run leads here, and /run-in governs both', async () => {
    const { user, send, press, showing } = await started();
    const { message: ran } = await user.command('run', { code: 'cd /tmp' });
    await press(ran, 'Try it on my machine');
    const result = await showing('learner@debian:/tmp$');
    expect(labels((await user.command('run', { code: 'echo hi' })).message)).not.toContain(
      'Try it on my machine',
    );

    await user.command('run-in nowhere', {}, { admin: true });
    expect((await send({ input: 'ls' })).text).toContain('shell is turned off in this server');
    expect((await press(result, 'Screen')).text).toContain('shell is turned off in this server');
    await user.command('run-in everywhere', {}, { admin: true });
  });

  test('in a direct message, a command goes to an open machine, and a question is still answered', async () => {
    const { fake, send, showing } = await started();
    async function say(text) {
      const exchange = direct(fake, text);
      // The first question may have to wait for the search index to be built.
      await expect.poll(() => exchange.message, { timeout: PATIENCE_MS }).toBeDefined();
      return exchange.message;
    }
    expect((await say('cd /usr')).text).not.toContain('Exit status');
    await send();
    await say('cd /usr');
    await showing('learner@debian:/usr$');
    expect((await say('how do I find large files?')).text).not.toContain('Exit status');
    await say('read -p "Name: " name; echo "Hello, $name"');
    await showing('waiting for input');
    await say('Ann Lee');
    await showing('Hello, Ann Lee');
  });
});
