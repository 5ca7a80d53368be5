import { describe, expect, test } from 'vitest';
import { UserError } from '../../../src/base/errors.ts';
import { createLogger } from '../../../src/base/logger.ts';
import { reply, text } from '../../../src/chat/reply.ts';
import { until } from '../../fakes/fake-service.ts';
import { CHANNEL_ID, failure, TEAM_ID, USER_ID } from '../../fakes/slack/web-api.ts';
import { FORM, HELLO, SPECS, slackAdapter, slackRig, started } from '../rig.ts';

const LATER = reply([text('later')]);
const rateLimit = (seconds: number) => ({ status: 429, headers: { 'retry-after': String(seconds) } });
const answers = (fake) => fake.messages.filter((message) => message.text !== 'Working on it…');

describe('requests', () => {
  test.each([
    ['/linux', ''],
    ['/linux daily set 09:00 <#C0OTHER|drills>', 'daily set 09:00 <#C0OTHER>'],
    ['/run', 'run'],
    ['/run sort <in >out && echo "&amp;"', 'run sort <in >out && echo "&amp;"'],
    ['/explain curl https://a.invalid/?a=1&b=2 @here', 'explain curl https://a.invalid/?a=1&b=2 @here'],
  ])('%s reaches the router as typed', async (typed, line) => {
    const { fake, requests } = await started(slackRig());
    await fake.answer(fake.type(typed));
    expect(requests).toMatchObject([
      {
        caller: { platform: 'slack', serverId: TEAM_ID, channelId: CHANNEL_ID, userId: USER_ID },
        input: { kind: 'line', text: line },
      },
    ]);
  });

  test('commands are spelled by their configured names, and an old name is explained', async () => {
    const { fake, adapter, requests } = await started(slackRig({ umbrella: 'sh', direct: { run: 'try' } }));
    expect(['run', 'explain', 'daily set'].map((name) => adapter.spell(name))).toEqual([
      '/try',
      '/sh explain',
      '/sh daily set',
    ]);
    fake.type('/linux help').excused = true;
    expect((await until('a message', () => fake.messages[0])).text).toContain('shellcoach manifest');
    expect(requests).toEqual([]);
  });

  test('rights are looked up each time, and count only in this workspace', async () => {
    const { fake, requests } = await started(slackRig());
    await fake.answer(fake.type('/linux'));
    const verdicts = [];
    for (const user of [{}, { is_admin: true }, { is_owner: true }, { is_admin: true, team_id: 'T0GUEST' }]) {
      fake.api.users.set(USER_ID, user);
      verdicts.push(await requests[0].caller.isAdmin());
    }
    expect(verdicts).toEqual([false, true, true, false]);
  });
});

describe.each([false, true])('an answer, deferred: %s', (deferred) => {
  const deliver = (delivery) => async (_, responder) => {
    if (deferred) await responder.defer(delivery);
    await responder.send(LATER, delivery);
  };

  test.each([
    ['/run ls', 'public', true],
    ['/run ls', 'private', false],
    ['/run echo @channel', 'public', false],
    ['/run curl https://a.invalid', 'public', false],
  ])('to %s is %s; the command is shown: %s', async (typed, visibility, shown) => {
    const { fake, answerWith } = await started(slackRig());
    answerWith(deliver(visibility));
    const exchange = await fake.answer(fake.type(typed));
    expect(exchange).toMatchObject({ deferred, message: { text: 'later', visibility } });
    expect(exchange.echoed ?? false).toBe(shown);
  });

  test.each(['public', 'private', 'replace'])('to a button is delivered as %s', async (delivery) => {
    const { fake, requests, answerWith } = await started(slackRig());
    const { message: first } = await fake.answer(fake.type('/run'));
    answerWith(deliver(delivery));
    await fake.answer(fake.press(first, 'Again'));
    expect(requests[1].input).toEqual({ kind: 'button', id: 'again' });
    expect(answers(fake)).toMatchObject(
      delivery === 'replace'
        ? [{ text: 'later', visibility: 'public', buttons: [] }]
        : [{ text: 'hello' }, { text: 'later', visibility: delivery }],
    );
  });
});

test('an answer arrives although the socket dropped while it was being made', async () => {
  const { fake, answerWith, log } = await started(slackRig());
  answerWith(async (_, responder) => {
    fake.dropSockets();
    await until('a new socket', () => fake.greetings === 2);
    await responder.send(HELLO, 'public');
  });
  const exchange = await fake.answer(Object.assign(fake.type('/run my-private-snippet'), { excused: true }));
  expect(exchange.message.text).toBe('hello');
  expect(log()).not.toMatch(/my-private-snippet|response-secret|fake-(bot|app)-token/);
});

describe('a form', () => {
  const script =
    (delivery) =>
    ({ input }, responder) =>
      input.kind === 'form' ? responder.send(LATER, delivery) : responder.openForm(FORM);

  test('comes back unaltered, and is answered in a channel that the bot is not in', async () => {
    const { fake, requests, answerWith } = await started(slackRig());
    fake.api.channels.set(CHANNEL_ID, 'not_in_channel');
    answerWith(script('public'));
    const { form } = await fake.answer(fake.type('/run'));
    const { message } = await fake.answer(fake.submit(form, { code: 'a &amp;\n  <b>' }));
    expect(requests[1]).toMatchObject({
      caller: { channelId: CHANNEL_ID },
      input: { kind: 'form', id: FORM.id, values: { code: 'a &amp;\n  <b>', input: '' } },
    });
    expect(message).toMatchObject({ channelId: CHANNEL_ID, visibility: 'public' });
  });

  test.each([
    ['member', 'public', CHANNEL_ID],
    ['member', 'private', CHANNEL_ID],
    ['not_in_channel', 'public', USER_ID],
  ])('opened before a restart is answered (%s, %s)', async (state, delivery, channelId) => {
    const { fake, adapter, answerWith } = await started(slackRig());
    fake.api.channels.set(CHANNEL_ID, state);
    answerWith(script(delivery));
    const { form } = await fake.answer(fake.type('/run'));
    await adapter.stop();
    const restarted = slackAdapter(fake, SPECS, createLogger('silent', []));
    await restarted.start(script(delivery));
    const { message } = await fake.answer(fake.submit(form, { code: 'ls' })).finally(() => restarted.stop());
    expect(message).toMatchObject({ text: 'later', channelId, visibility: delivery });
  });
});

describe('a post', () => {
  test.each([
    ['nothing goes wrong', undefined, 'sent', 1],
    ['a short rate limit is waited out', { answer: rateLimit(1) }, 'sent', 1],
    ['the rate limit is long', { answer: rateLimit(60) }, 'retry', 0],
    ['a 500 follows its acceptance', { answer: { status: 500 }, late: true }, 'unknown', 1],
    ['the socket is cut', { answer: 'cut', late: true }, 'unknown', 1],
    [
      'Slack reports its own error',
      { answer: { status: 200, body: failure('fatal_error') }, late: true },
      'unknown',
      1,
    ],
    ['the token has expired', { answer: { status: 200, body: failure('token_expired') } }, 'retry', 0],
  ])('when %s has the right outcome, and no duplicate', async (_, fault, status, copies) => {
    const { fake, adapter } = await slackRig();
    if (fault) fake.inject(/postMessage/, fault);
    expect(await adapter.post(CHANNEL_ID, HELLO, 'key')).toMatchObject({ status });
    expect(fake.messages).toHaveLength(copies);
  });

  test.each([
    ['not_in_channel', '/invite'],
    ['is_archived', 'archived'],
    ['restricted_action', 'permissions'],
    [undefined, 'gone'],
  ])('is refused, with the fix, by a channel that is %s', async (state, fix) => {
    const { fake, adapter } = await slackRig();
    fake.api.channels.set(CHANNEL_ID, state);
    const outcome = await adapter.post(CHANNEL_ID, HELLO, 'key');
    expect(outcome).toEqual({ status: 'refused', reason: expect.stringContaining(fix) });
  });
});

describe('the socket', () => {
  test.each(['warning', 'refresh_requested', 'link_disabled', 'a drop'])(
    'is replaced after %s',
    async (reason) => {
      const { fake } = await started(slackRig());
      if (reason === 'a drop') fake.dropSockets();
      else fake.refresh(reason);
      await until('one new socket', () => fake.greetings === 2 && fake.openSockets === 1);
      expect((await fake.answer(fake.type('/run'))).message.text).toBe('hello');
    },
  );

  test('comes back although Slack answers 503 for a while', async () => {
    const { fake } = await started(slackRig());
    fake.inject(/connections.open/, { answer: { status: 503 }, times: 2 });
    fake.dropSockets();
    await until('a new socket', () => fake.greetings === 2);
    expect((await fake.answer(fake.type('/run'))).message.text).toBe('hello');
  });

  test.each([
    ['botToken', /SLACK_BOT_TOKEN.*OAuth & Permissions/],
    ['appToken', /SLACK_APP_TOKEN.*connections:write/],
  ])('a bad %s is named, with the fix', async (token, message) => {
    const { fake, start } = await slackRig();
    fake.api.revoked.add(fake.api[token]);
    const error = await start().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UserError);
    expect(error.message).toMatch(message);
  });

  test('a token revoked later is logged, and the process lives', async () => {
    const { fake, log } = await started(slackRig());
    fake.api.revoked.add(fake.api.appToken);
    fake.dropSockets();
    await until('the log line', () => log().includes('Slack refused SLACK_APP_TOKEN'));
    expect(fake.dials).toBe(1);
  });

  test('a scope that was not granted is named in the log', async () => {
    const { fake, start, log } = await slackRig();
    const body = { ok: true, team_id: TEAM_ID, user_id: 'U0BOT', bot_id: 'B0BOT' };
    fake.inject(/auth.test/, {
      answer: { status: 200, body, headers: { 'x-oauth-scopes': 'commands,chat:write,files:write' } },
    });
    await start();
    expect(log()).toContain('"missing":["users:read"]');
  });
});
