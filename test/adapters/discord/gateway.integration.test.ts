import { expect, onTestFinished, test, vi } from 'vitest';
import { UserError } from '../../../src/base/errors.ts';
import { FakeDiscord } from '../../fakes/discord/fake-discord.ts';
import { GUILD_ID } from '../../fakes/discord/gateway.ts';
import { until } from '../../fakes/fake-service.ts';
import { discordRig, started } from '../rig.ts';

test.each(['dropped', 'told to reconnect'])(
  'the gateway resumes when %s, and misses nothing',
  async (how) => {
    const { fake } = await started(discordRig());
    if (how === 'dropped') fake.dropSockets();
    else fake.gateway.askToReconnect();
    await until('the socket to close', () => !fake.connected);
    await fake.answer(fake.mention('ls'));
    expect(fake.gateway).toMatchObject({ identifies: 1, resumes: 1 });
  },
);

test('a bad token is named, and not tried again', async () => {
  const { fake, start } = await discordRig();
  fake.revoked = true;
  const error = await start().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UserError);
  expect(error.message).toMatch(/DISCORD_TOKEN.*Reset Token/);
  expect(fake.requests).toHaveLength(1);
});

test('a token reset later is logged, and ends the attempts', async () => {
  const { fake, adapter, log } = await started(discordRig());
  fake.revoked = true;
  fake.dropSockets();
  await until('the log line', () => log().includes('Discord refused DISCORD_TOKEN'));
  expect([fake.dials, adapter.online]).toEqual([2, false]);
});

test('an application that sends its commands elsewhere is refused, with the fix', async () => {
  const { fake, start } = await discordRig();
  fake.interactionsEndpoint = 'https://bot.invalid/';
  await expect(start()).rejects.toThrow('clear Interactions Endpoint URL');
});

test('through an outage the bot is off line, and afterwards it answers what it missed', async () => {
  const { fake, adapter, log } = await started(discordRig());
  expect(adapter.online).toBe(true);
  await fake.outage();
  await until('two dials to fail', () => log().split('due to a network error').length > 2);
  expect(adapter.online).toBe(false);
  const missed = fake.mention('ls');
  await fake.listen();
  await fake.answer(missed);
  await expect.poll(() => adapter.online).toBe(true);
  expect(fake.gateway.identifies).toBe(1);
});

test('a session that Discord has forgotten is replaced', async () => {
  const { fake } = await started(discordRig());
  fake.gateway.forgetSession();
  fake.dropSockets();
  await until('a new login', () => fake.gateway.identifies === 2);
  expect((await fake.answer(fake.mention('ls'))).message.text).toBe('hello');
});

test('a close code that rules out another try is logged with its name', async () => {
  const { fake, adapter, log } = await started(discordRig());
  fake.gateway.sockets[0].close(4012);
  await until('the log line', () => log().includes('for good (4012, InvalidAPIVersion)'));
  expect(adapter.online).toBe(false);
});

test('when Discord asks for more shards, they log in by turns, and the bot is on line while all are', async () => {
  const { fake, adapter } = await started(discordRig());
  const began = Date.now();
  fake.gateway.sockets[0].close(4011);
  fake.gateway.shards = 3;
  await until('the first of them', () => fake.gateway.identifies === 2);
  expect(adapter.online).toBe(false);
  await expect.poll(() => adapter.online).toBe(true);
  expect(Date.now() - began).toBeGreaterThan(9900);
  await fake.answer(fake.say('ls', { inDirectMessage: true }));

  fake.stall = '502';
  fake.gateway.sockets[Number((BigInt(GUILD_ID) >> 22n) % 3n)].terminate();
  await expect.poll(() => adapter.online).toBe(false);
  const missed = fake.mention('ls');
  fake.stall = undefined;
  await fake.answer(missed);
  await expect.poll(() => adapter.online).toBe(true);
  expect(fake.gateway).toMatchObject({ identifies: 4, resumes: 1 });
});

test.each([
  ['answers 502', (broken) => Object.assign(broken, { stall: '502' })],
  ['refuses connections', (broken) => broken.outage()],
])('an address for resuming that %s is given up after a minute', async (_, spoil) => {
  const { fake, start, log } = await discordRig();
  const broken = await new FakeDiscord().listen();
  onTestFinished(async () => {
    vi.useRealTimers();
    await broken.close();
  });
  fake.gateway.resumeUrl = broken.origin.replace('http', 'ws');
  await spoil(broken);
  await start();
  fake.dropSockets();
  await until('a try at resuming', () => log().split('Connecting to').length > 2);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 61_000, shouldAdvanceTime: true });
  await until('a new login', () => fake.gateway.identifies === 2);
  expect((await fake.answer(fake.mention('ls'))).message.text).toBe('hello');
});

test("a forgotten session is not replaced while the day's logins are used up", async () => {
  const { fake, start, log } = await discordRig();
  fake.gateway.loginsLeft = 1;
  await start();
  fake.gateway.forgetSession();
  fake.dropSockets();
  await until('a failed attempt', () => log().includes('logins are used up'));
  fake.gateway.loginsLeft = 1000;
  await until('a new login', () => fake.connected);
  expect(fake.gateway.identifies).toBe(2);
});

test.each([
  ["the day's logins are used up", (fake) => Object.assign(fake.gateway, { loginsLeft: 0 })],
  [
    'a proxy forbids a request',
    (fake) => fake.inject(/applications/, { answer: { status: 403, body: Buffer.from('<html>') } }),
  ],
])('the start is tried again if %s', async (_, spoil) => {
  const { fake, start, log } = await discordRig();
  spoil(fake);
  const starting = start();
  await until('a failed attempt', () => log().includes('trying again'));
  fake.gateway.loginsLeft = 1;
  await starting;
  expect(fake.gateway.identifies).toBe(1);
});
