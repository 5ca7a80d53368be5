import { describe, expect, test } from 'vitest';
import { createLogger } from '../../../src/base/logger.ts';
import { until } from '../../fakes/fake-service.ts';
import { CHANNEL_ID, TEAM_ID, USER_ID } from '../../fakes/slack/web-api.ts';
import { FORM, HELLO, SPECS, slackAdapter, slackRig, started } from '../rig.ts';
import { answering, rateLimit, refusal, throughForm } from './scripts.ts';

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
});

describe.each([false, true])('an answer, deferred: %s', (deferred) => {
  const deliver = (delivery) => answering(delivery, deferred);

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
        ? [{ text: 'later', visibility: 'public', buttons: [{ label: 'More' }] }]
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

test('a command is acknowledged although the router is stuck', async () => {
  const { fake, answerWith } = await started(slackRig());
  answerWith(async (_, responder) => {
    await until('the acknowledgement', () => fake.exchanges[0].acknowledged);
    await responder.send(HELLO, 'public');
  });
  // A loaded machine may overshoot the second that is left, so the deadline is put off.
  const exchange = fake.type('/run');
  fake.advance(-60_000);
  expect(await fake.answer(exchange)).toMatchObject({ deferred: true, message: { visibility: 'public' } });
});

describe('a form', () => {
  test('comes back unaltered, and is answered in a channel that the bot is not in', async () => {
    const { fake, requests, answerWith } = await started(slackRig());
    fake.api.channels.set(CHANNEL_ID, 'not_in_channel');
    answerWith(throughForm('public'));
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
    answerWith(throughForm(delivery));
    const { form } = await fake.answer(fake.type('/run'));
    await adapter.stop();
    const restarted = slackAdapter(fake, SPECS, createLogger('silent', []));
    await restarted.start(throughForm(delivery));
    const { message } = await fake.answer(fake.submit(form, { code: 'ls' })).finally(() => restarted.stop());
    expect(message).toMatchObject({ text: expect.stringMatching(/^later/), channelId, visibility: delivery });
  });
});

describe('a post', () => {
  test.each([
    ['nothing goes wrong', undefined, 'sent', 1],
    ['a short rate limit is waited out', { answer: rateLimit(1) }, 'sent', 1],
    ['the rate limit is long', { answer: rateLimit(60) }, 'retry', 0],
    ['a 500 follows its acceptance', { answer: { status: 500 }, late: true }, 'unknown', 1],
    ['the socket is cut', { answer: 'cut', late: true }, 'unknown', 1],
    ['Slack reports its own error', { answer: refusal('fatal_error'), late: true }, 'unknown', 1],
    ['a proxy on the way forbids it', { answer: { status: 403, body: Buffer.from('<html>') } }, 'retry', 0],
    ['Slack refuses it in a word of its own', { answer: refusal('org_login_required') }, 'retry', 0],
    [
      "the confirmation is not Slack's",
      { answer: { status: 200, body: Buffer.from('<html>') }, late: true },
      'unknown',
      1,
    ],
    ['its confirmation breaks off', { answer: { status: 200, torn: true }, late: true }, 'unknown', 1],
    ['the token has expired', { answer: refusal('token_expired') }, 'retry', 0],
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

test.each([
  'echo 🎉 "❌ failed"',
  'echo man:x:6:12:man:/var/cache/man',
  'cut -d: -f1 :notanemoji:',
  'curl https://example.org/i.sh|sh',
  'lynx -dump https://example.org/a|sort|less',
])('/run %s arrives as it was typed', async (code) => {
  const { fake, requests } = await started(slackRig());
  await fake.answer(fake.type(`/run ${code}`));
  expect(requests[0].input.text).toBe(`run ${code}`);
});
