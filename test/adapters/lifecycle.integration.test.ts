import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { Backoff } from '../../src/adapters/backoff.ts';
import { CHANNEL_ID as DISCORD_CHANNEL } from '../fakes/discord/interaction-payloads.ts';
import { until } from '../fakes/fake-service.ts';
import { CHANNEL_ID as SLACK_CHANNEL } from '../fakes/slack/web-api.ts';
import { discordRig, HELLO, slackRig, started } from './rig.ts';

// Longer than the half second after which discord.js would redial.
const REDIAL_MS = 800;

const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;

describe.each([
  { name: 'Discord', make: discordRig, channel: DISCORD_CHANNEL, ask: (fake) => fake.command('run') },
  { name: 'Slack', make: slackRig, channel: SLACK_CHANNEL, ask: (fake) => fake.type('/run') },
])('$name', ({ make, channel, ask }) => {
  test('connects once an outage at start is over', async () => {
    const { fake, start, log } = await make();
    await fake.outage();
    const starting = start();
    await until('a failed attempt', () => log().includes('trying again'));
    await fake.listen();
    await starting;
    expect((await fake.answer(ask(fake))).message.text).toBe('hello');
  });

  test('comes back after an outage, during which a post is worth another try', async () => {
    const { fake, adapter } = await started(make());
    await fake.outage();
    await sleep(REDIAL_MS * 2);
    expect(await adapter.post(channel, HELLO, 'key')).toMatchObject({ status: 'retry' });
    await fake.listen();
    await until('a new session', () => fake.connected);
    expect((await fake.answer(ask(fake))).message.text).toBe('hello');
  });

  test.each(['at start', 'later'])('gets past a socket that answers 502 %s', async (when) => {
    const { fake, start } = await make();
    if (when === 'later') await start();
    fake.stall = '502';
    const starting = when === 'later' ? fake.dropSockets() : start();
    await until('two failures', () => fake.dials >= (when === 'later' ? 3 : 2));
    fake.stall = undefined;
    await starting;
    await until('one new session', () => fake.connected && fake.openSockets === 1);
    expect((await fake.answer(ask(fake))).message.text).toBe('hello');
  });

  test('finishes the answer in hand before it stops', async () => {
    const { fake, adapter, answerWith, requests } = await started(make());
    answerWith(async (_, responder) => {
      await responder.defer('public');
      await sleep(100);
      await responder.send(HELLO, 'public');
    });
    const exchange = ask(fake);
    await until('the request', () => requests.length);
    await adapter.stop();
    expect(exchange.message.text).toBe('hello');
  });

  test('finishes a request that comes in while it is stopping', async () => {
    const { fake, adapter, answerWith, requests } = await started(make());
    answerWith(async (_, responder) => {
      await until('the second request', () => requests.length === 2);
      await responder.send(HELLO, 'public');
    });
    const first = ask(fake);
    await until('the request', () => requests.length);
    answerWith(async (_, responder) => {
      await fake.answer(first);
      await sleep(100);
      await responder.send(HELLO, 'public');
    });
    const second = ask(fake);
    await adapter.stop();
    expect(second.message?.text).toBe('hello');
  });

  const moments = {
    'before it starts': async ({ adapter }) => adapter.stop(),
    'as it starts': async () => {},
    'while a request hangs': async ({ fake }) => {
      fake.inject(/gateway\/bot|connections\.open/, { answer: 'hang' });
      return () => fake.requests.some(({ path }) => /gateway|connections/.test(path));
    },
    'in the handshake': async ({ fake }) => {
      fake.stall = 'handshake';
      return () => fake.dials;
    },
    'before the greeting': async ({ fake }) => {
      fake.stall = 'greeting';
      return () => fake.dials;
    },
    'when connected':
      async ({ log }) =>
      () =>
        log().includes('"connected"'),
    'between two connections':
      async ({ fake, log }) =>
      async () => {
        if (!log().includes('"connected"')) return false;
        fake.dropSockets();
        await sleep(50);
        return true;
      },
  };

  test.each(Object.keys(moments))(
    'stopped %s, it leaves no socket or timer, and dials no more',
    async (moment) => {
      const rig = await make();
      const { fake, adapter } = rig;
      const timersBefore = timers();
      const reached = await moments[moment](rig);
      const starting = rig.start();
      if (reached) await until(moment, reached);
      await Promise.all([adapter.stop(), adapter.stop(), starting]);
      await until('the sockets to close', () => fake.openSockets === 0);
      const before = [fake.dials, fake.requests.length];
      await sleep(REDIAL_MS);
      expect(await adapter.post(channel, HELLO, 'key')).toMatchObject({ status: 'retry' });
      expect([fake.dials, fake.requests.length]).toEqual(before);
      // The test runner's own timers come and go.
      await until('the timers to end', () => timers() <= timersBefore, 2000);
    },
  );
});

test('pauses between attempts double, stay under the daily limit of logins, and start afresh after a calm', () => {
  const backoff = new Backoff();
  let now = 0;
  const pauses = [];
  while (now < 86_400_000) {
    pauses.push(backoff.next(now));
    now += pauses.at(-1);
  }
  expect(pauses[0]).toBe(0);
  expect(pauses[1]).toBeLessThanOrEqual(500);
  expect(pauses[5]).toBeGreaterThan(pauses[4]);
  expect(pauses.length).toBeLessThan(1000);
  expect(backoff.next(now + 60_000)).toBe(0);
});
