import { describe, expect, test } from 'vitest';
import { slashCommands } from '../../../src/adapters/discord/registration.ts';
import { UserError } from '../../../src/base/errors.ts';
import { reply, text } from '../../../src/chat/reply.ts';
import { GUILD_ID } from '../../fakes/discord/gateway.ts';
import { CHANNEL_ID, OTHER_CHANNEL_ID, USER_ID } from '../../fakes/discord/interaction-payloads.ts';
import { until } from '../../fakes/fake-service.ts';
import { discordRig, FORM, HELLO, SPECS, started } from '../rig.ts';

const LATER = reply([text('later')]);
const rateLimit = (seconds: number) => ({
  status: 429,
  headers: { 'retry-after': String(seconds) },
  body: { message: 'You are being rate limited.', retry_after: seconds, global: false },
});

describe('registration', () => {
  test('two-word names become subcommands, hidden from those who cannot manage the server', async () => {
    const { fake } = await started(discordRig());
    expect(fake.commands).toMatchObject([
      { name: 'explain', default_member_permissions: null, contexts: [0, 1] },
      {
        name: 'run',
        options: [
          { name: 'code', type: 3, required: false },
          { name: 'root', type: 5 },
        ],
      },
      {
        name: 'daily',
        default_member_permissions: '32',
        contexts: [0],
        options: [
          { name: 'set', type: 1, options: [{ type: 3, required: true }, { type: 7 }] },
          { name: 'pause' },
        ],
      },
    ]);
  });

  test('a command stays visible if any of its subcommands is for everyone', () => {
    const [, , daily] = slashCommands([...SPECS, { name: 'daily show', summary: 'Show it', options: {} }]);
    expect(daily.default_member_permissions).toBeNull();
  });

  test('a name that is both a command and a group is refused', () => {
    expect(() => slashCommands([...SPECS, { name: 'daily', summary: 'All', options: {} }])).toThrow('/daily');
  });
});

describe('requests', () => {
  test('a subcommand arrives with its options and its caller', async () => {
    const { fake, requests } = await started(discordRig());
    await fake.answer(fake.command('daily set', { time: '09:00', channel: OTHER_CHANNEL_ID }));
    await fake.answer(fake.command('run', { code: 'a <b &amp; c', root: false }));
    expect(requests).toMatchObject([
      {
        caller: { platform: 'discord', serverId: GUILD_ID, channelId: CHANNEL_ID, userId: USER_ID },
        input: { kind: 'command', name: 'daily set', values: { time: '09:00', channel: OTHER_CHANNEL_ID } },
      },
      { input: { name: 'run', values: { code: 'a <b &amp; c', root: false } } },
    ]);
  });

  test('Manage Server and Administrator each make an administrator, and nothing else does', async () => {
    const { fake, requests } = await started(discordRig());
    for (const who of [
      { permissions: 32n },
      { permissions: 8n },
      { permissions: 16n },
      { inDirectMessage: true },
    ]) {
      await fake.answer(fake.command('run', {}, who));
    }
    expect(await Promise.all(requests.map(({ caller }) => caller.isAdmin()))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(requests[3].caller.serverId).toBe(CHANNEL_ID);
  });

  test('a form opens, and comes back with its lines intact', async () => {
    const { fake, requests, answerWith } = await started(discordRig());
    answerWith(({ input }, responder) =>
      input.kind === 'form' ? responder.send(HELLO, 'public') : responder.openForm(FORM),
    );
    const { form } = await fake.answer(fake.command('run'));
    await fake.answer(fake.submit(form, { code: 'a\n  b' }));
    expect(requests[1].input).toEqual({ kind: 'form', id: FORM.id, values: { code: 'a\n  b', input: '' } });
  });
});

describe.each([false, true])('an answer, deferred: %s', (deferred) => {
  test.each(['public', 'private', 'replace'] as const)('to a button is delivered as %s', async (delivery) => {
    const { fake, requests, answerWith } = await started(discordRig());
    const { message: first } = await fake.answer(fake.command('run'));
    answerWith(async (_, responder) => {
      if (deferred) await responder.defer(delivery);
      await responder.send(LATER, delivery);
    });
    expect(await fake.answer(fake.press(first, 'Again'))).toMatchObject({ deferred });
    expect(requests[1].input).toEqual({ kind: 'button', id: 'again' });
    expect(fake.messages).toMatchObject(
      delivery === 'replace'
        ? [{ text: 'later', visibility: 'public', buttons: [] }]
        : [{ text: 'hello' }, { text: 'later', visibility: delivery }],
    );
  });

  test.each([
    ['a 429', { answer: rateLimit(0.05) }],
    ['a 502', { answer: { status: 502 } }],
    ['a 502 that came after it was taken', { answer: { status: 502 }, late: true }],
  ])('arrives once despite %s', async (_, fault) => {
    const { fake, answerWith, failures, adapter, log } = await started(discordRig());
    answerWith(async (_request, responder) => {
      if (deferred) await responder.defer('public');
      await responder.send(HELLO, 'public');
    });
    fake.inject(/callback/, fault);
    await fake.answer(fake.command('run', { code: 'my-private-snippet' }));
    await adapter.stop();
    expect(failures).toEqual([]);
    expect(fake.messages).toMatchObject([{ text: 'hello' }]);
    expect(log()).not.toMatch(/my-private-snippet|interaction-secret|ZmFrZS1ib3Q/);
  });
});

describe('a post', () => {
  const POST = /POST .*messages$/;

  test.each([
    ['nothing goes wrong', undefined, 'sent', 1],
    ['a short rate limit is waited out', { answer: rateLimit(0.05) }, 'sent', 1],
    ['a 500 follows its acceptance', { answer: { status: 500 }, late: true }, 'sent', 1],
    ['the rate limit is long', { answer: rateLimit(60) }, 'retry', 0],
    ['every try gets a 500', { answer: { status: 500 }, late: true, times: 4 }, 'unknown', 1],
    ['the socket is cut', { answer: 'cut', late: true, times: 4 }, 'unknown', 1],
    [
      'AutoMod blocks it',
      { answer: { status: 400, body: { code: 200000, message: 'Blocked' } } },
      'refused',
      0,
    ],
  ])('when %s has the right outcome', async (_, fault, status, copies) => {
    const { fake, adapter } = await discordRig();
    if (fault) fake.inject(POST, fault);
    expect(await adapter.post(CHANNEL_ID, HELLO, 'key')).toMatchObject({ status });
    expect(fake.messages).toHaveLength(copies);
  });

  test('appears once however often its key is sent', async () => {
    const { fake, adapter } = await discordRig();
    for (const key of ['monday', 'monday', 'tuesday']) await adapter.post(CHANNEL_ID, HELLO, key);
    expect(fake.messages).toHaveLength(2);
  });

  test('is refused, with the fix, by a closed or deleted channel', async () => {
    const { fake, adapter } = await discordRig();
    fake.channels.set(CHANNEL_ID, 'read-only').delete(OTHER_CHANNEL_ID);
    const outcomes = [CHANNEL_ID, OTHER_CHANNEL_ID, '../users/@me'].map((id) =>
      adapter.post(id, HELLO, 'key'),
    );
    expect(await Promise.all(outcomes)).toEqual([
      { status: 'refused', reason: expect.stringContaining('Send Messages') },
      { status: 'refused', reason: expect.stringContaining('no longer exists') },
      { status: 'refused', reason: expect.stringContaining('not a Discord channel') },
    ]);
  });

  test('is worth another try each time the token is refused', async () => {
    const { fake, adapter } = await discordRig();
    fake.revoked = true;
    const retry = { status: 'retry', reason: expect.stringContaining('DISCORD_TOKEN') };
    expect(await adapter.post(CHANNEL_ID, HELLO, 'key')).toEqual(retry);
    expect(await adapter.post(CHANNEL_ID, HELLO, 'key')).toEqual(retry);
  });
});

describe('the gateway', () => {
  test.each(['dropped', 'told to reconnect'])('resumes when %s, and misses nothing', async (how) => {
    const { fake } = await started(discordRig());
    if (how === 'dropped') fake.dropSockets();
    else fake.gateway.askToReconnect();
    await until('the socket to close', () => !fake.connected);
    await fake.answer(fake.command('run'));
    expect(fake.gateway).toMatchObject({ identifies: 1, resumes: 1 });
  });

  test('a bad token is named, and not tried again', async () => {
    const { fake, start } = await discordRig();
    fake.revoked = true;
    const error = await start().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UserError);
    expect(error.message).toMatch(/DISCORD_TOKEN.*Reset Token/);
    expect(fake.requests).toHaveLength(1);
  });

  test('a token reset later is logged, and ends the attempts', async () => {
    const { fake, log } = await started(discordRig());
    fake.revoked = true;
    fake.dropSockets();
    await until('the log line', () => log().includes('Discord refused DISCORD_TOKEN'));
    expect(fake.dials).toBe(2);
  });

  test('an application that sends its commands elsewhere is refused, with the fix', async () => {
    const { fake, start } = await discordRig();
    fake.interactionsEndpoint = 'https://bot.invalid/';
    await expect(start()).rejects.toThrow('clear Interactions Endpoint URL');
  });
});
