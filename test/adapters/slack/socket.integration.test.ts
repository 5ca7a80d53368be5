import { describe, expect, test } from 'vitest';
import { UserError } from '../../../src/base/errors.ts';
import { until } from '../../fakes/fake-service.ts';
import { CHANNEL_ID } from '../../fakes/slack/web-api.ts';
import { HELLO, slackRig, started } from '../rig.ts';
import { rateLimit, throughForm } from './scripts.ts';

const hello = async (fake) => expect((await fake.answer(fake.type('/run'))).message.text).toBe('hello');

describe('a refresh', () => {
  test('loses no command and never goes off line, time after time', async () => {
    const { fake, adapter } = await started(slackRig());
    for (const [round, reason] of ['warning', 'refresh_requested'].entries()) {
      fake.refresh(reason);
      fake.refresh('refresh_requested');
      do {
        await hello(fake);
        expect(adapter.online).toBe(true);
      } while (fake.greetings < round + 2);
      await Promise.all([hello(fake), hello(fake)]);
      fake.endRefresh();
      await until('one socket', () => fake.openSockets === 1);
      await hello(fake);
    }
    expect([fake.greetings, adapter.online]).toEqual([3, true]);
  });

  test('keeps the old socket while the next cannot be had', async () => {
    const { fake, adapter, log } = await started(slackRig());
    fake.inject(/connections.open/, { answer: { status: 503 }, times: 2 });
    fake.refresh('warning');
    await until('a failure', () => log().includes('could not open the next socket'));
    await hello(fake);
    await until('the next socket', () => fake.greetings === 2);
    await adapter.stop();
    await until('both to close', () => fake.openSockets === 0);
  });

  test('whose old socket ends first shows as off line', async () => {
    const { fake, adapter } = await started(slackRig());
    fake.stall = 'greeting';
    fake.refresh('warning');
    await until('a silent socket', () => fake.openSockets === 2);
    fake.endRefresh();
    await expect.poll(() => adapter.online).toBe(false);
  });
});

test('Socket Mode turned off is logged with the fix, and the bot dials again', async () => {
  const { fake, log } = await started(slackRig());
  fake.refresh('link_disabled');
  await until('one new socket', () => fake.greetings === 2 && fake.openSockets === 1);
  expect(log()).toContain('Socket Mode is turned off');
  await hello(fake);
});

test('after a drop and errors from Slack it comes back, and answers a mention made meanwhile', async () => {
  const { fake, adapter } = await started(slackRig());
  fake.inject(/connections.open/, { answer: { status: 503 }, times: 2 });
  fake.dropSockets();
  const missed = fake.mention('ls');
  await until('going off line', () => !adapter.online);
  expect((await fake.answer(missed)).message.text).toBe('hello');
  expect(adapter.online).toBe(true);
});

test('a rate limit on opening a socket is waited out', async () => {
  const { fake, start } = await slackRig();
  fake.inject(/connections.open/, { answer: rateLimit(4) });
  const began = Date.now();
  await start();
  expect(Date.now() - began).toBeGreaterThan(3900);
});

describe('a token', () => {
  test.each([
    ['botToken', /SLACK_BOT_TOKEN.*OAuth & Permissions/],
    ['appToken', /SLACK_APP_TOKEN.*connections:write/],
  ])('that is bad at start is named, with the fix (%s)', async (token, message) => {
    const { fake, start, adapter } = await slackRig();
    fake.api.revoked.add(fake.api[token]);
    const error = await start().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UserError);
    expect(error.message).toMatch(message);
    expect(adapter.online).toBe(false);
  });

  test('for the socket that is revoked later is logged, and the bot dials no more', async () => {
    const { fake, adapter, log } = await started(slackRig());
    fake.api.revoked.add(fake.api.appToken);
    fake.dropSockets();
    await until('the log line', () => log().includes('Slack refused SLACK_APP_TOKEN'));
    expect([fake.dials, adapter.online]).toEqual([1, false]);
  });

  test("of the bot's that is refused later is logged once, and is off line until taken again", async () => {
    const { fake, adapter, log, failures } = await started(slackRig());
    fake.api.revoked.add(fake.api.botToken);
    fake.mention('ls').excused = true;
    await until('the answer to fail', () => failures.length);
    await hello(fake);
    expect(adapter.online).toBe(false);
    expect(log().match(/Slack refused SLACK_BOT_TOKEN/g)).toHaveLength(1);
    fake.api.revoked.clear();
    await adapter.post(CHANNEL_ID, HELLO, 'key');
    expect(adapter.online).toBe(true);
  });
});

test('an app without the scopes for messages works, and the log says what it lacks', async () => {
  const { fake, start, answerWith, log } = await slackRig();
  fake.manifest.oauth_config.scopes = { bot: ['commands', 'chat:write', 'users:read', 'files:write'] };
  fake.manifest.settings.event_subscriptions = undefined;
  fake.manifest.features.app_home = { messages_tab_enabled: true, messages_tab_read_only_enabled: true };
  answerWith(throughForm('public'));
  await start();
  const { form } = await fake.answer(fake.type('/run'));
  expect((await fake.answer(fake.submit(form, {}))).message.text).toBe('later');
  expect(log()).toMatch(/"neededFor":\["mentions","direct messages"\].*shellcoach manifest/);
});
