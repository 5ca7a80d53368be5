import { describe, expect, test } from 'vitest';
import { until } from '../../fakes/fake-service.ts';
import { CHANNEL_ID, USER_ID } from '../../fakes/slack/web-api.ts';
import { HELLO, slackRig, started } from '../rig.ts';
import { answering, menuRig, rateLimit, refusal, throughForm } from './scripts.ts';

const EXPIRED = { status: 404, body: 'expired_url' };
const seen = (fake) => fake.messages.map(({ text, visibility }) => `${visibility}: ${text}`);

/** A public answer whose button is yet to be pressed. */
async function answeredRig() {
  const rig = await started(slackRig());
  return { ...rig, first: (await rig.fake.answer(rig.fake.type('/run'))).message };
}

test('a rate limit is waited out, on a response URL, a post and the Home tab', async () => {
  const { fake, first } = await answeredRig();
  // Longer than a daily post would wait.
  fake.inject(/postMessage/, { answer: rateLimit(4) });
  fake.inject(/respond/, { answer: rateLimit(1), times: 2 });
  fake.inject(/views.publish/, { answer: { status: 429 } });
  const began = Date.now();
  const exchanges = [fake.mention('ls'), fake.press(first, 'Again'), fake.openHome()];
  await Promise.all(exchanges.map((exchange) => fake.answer(exchange)));
  expect(Date.now() - began).toBeGreaterThan(3900);
  expect(seen(fake)).toEqual(Array(3).fill('public: hello'));
  expect(fake.requests.filter(({ path }) => path.includes('postMessage'))).toHaveLength(2);
});

test('an answer waits out a short outage', async () => {
  const { fake, answerWith } = await started(slackRig());
  answerWith(async (_, responder) => {
    await until('the acknowledgement', () => fake.exchanges[0].acknowledged);
    await fake.outage();
    // Lets the client find that its idle connections are closed.
    await fetch(fake.origin).catch(() => {});
    const sending = responder.send(HELLO, 'public');
    await fetch(fake.origin).catch(() => fake.listen());
    await sending;
  });
  expect((await fake.answer(fake.mention('ls'))).message).toMatchObject({
    text: 'hello',
    visibility: 'public',
  });
});

describe.each([
  ['a mention', /postMessage/, (fake) => fake.mention('ls')],
  ['a shortcut', /respond/, (fake) => fake.shortcut('Run this', 'ls')],
])('after a 500, the answer to %s', (_, route, ask) => {
  test.each([false, true])(
    'is not repeated in public, but copied to the asker (it arrived: %s)',
    async (late) => {
      const { fake } = await menuRig();
      fake.inject(route, { answer: { status: 500 }, late });
      ask(fake);
      await until('the copy', () => fake.messages.some(({ visibility }) => visibility === 'private'));
      expect(seen(fake)).toEqual([
        ...(late ? ['public: hello'] : []),
        expect.stringMatching(/^private: hello\s+Slack did not confirm/),
      ]);
    },
  );
});

test.each([
  ['public', ['public: hello', 'public: later']],
  ['private', ['public: hello', 'private: later']],
  ['replace', ['public: later']],
])('with its response URL expired, a %s answer goes by the Web API', async (delivery, messages) => {
  const { fake, first, answerWith } = await answeredRig();
  fake.inject(/respond/, { answer: EXPIRED, times: 5 });
  answerWith(answering(delivery));
  await fake.answer(fake.press(first, 'Again'));
  expect(seen(fake)).toEqual(messages);
});

test('with no way into the channel, the answer comes as a direct message, with the fix', async () => {
  const { fake, first } = await answeredRig();
  fake.api.channels.set(CHANNEL_ID, 'not_in_channel');
  fake.inject(/respond/, { answer: EXPIRED, times: 5 });
  const { message } = await fake.answer(fake.press(first, 'Again'));
  expect(message).toMatchObject({ channelId: USER_ID, text: expect.stringMatching(/^hello.*\/invite/s) });
});

test('where the bot may not post, the one who mentioned it is answered and told why', async () => {
  const { fake } = await started(slackRig());
  fake.inject(/postMessage/, { answer: refusal('restricted_action_read_only_channel') });
  await fake.answer(fake.mention('ls'));
  expect(seen(fake)).toEqual([expect.stringMatching(/^private: hello.*posting permissions/s)]);
});

test.each([
  ['expired_trigger_id', 'Please try again.'],
  ['token_expired', 'must renew it (the setting SLACK_BOT_TOKEN)'],
])('a form that fails with %s is explained', async (word, fix) => {
  const { fake, answerWith } = await started(slackRig());
  fake.inject(/views.open/, { answer: refusal(word) });
  answerWith(throughForm('public'));
  const { message } = await fake.answer(fake.type('/run'));
  expect(message).toMatchObject({ visibility: 'private', text: expect.stringContaining(fix) });
});

test('over a hundred calls that hang hold up no form', async () => {
  const { fake, adapter, answerWith } = await started(slackRig());
  fake.inject(/postMessage/, { answer: 'hang', times: 110 });
  let settled = 0;
  for (let post = 0; post < 110; post += 1) adapter.post(CHANNEL_ID, HELLO, 'key').then(() => settled++);
  await until('the calls', () => fake.requests.length > 100);
  answerWith(throughForm('public'));
  await fake.answer(fake.type('/run'));
  expect(settled).toBe(0);
  await fake.outage();
});

test('an export that lacks its scope is explained', async () => {
  const { fake, answerWith } = await started(slackRig());
  fake.api.withheld.add('files:write');
  const attachment = { kind: 'file', name: 'a.json', description: 'Your data', bytes: Buffer.from('{}') };
  answerWith((_, responder) => responder.send({ ...HELLO, attachment }, 'private'));
  expect((await fake.answer(fake.type('/run'))).message.text).toMatch(/^hello.*lacks a Slack permission/s);
});

describe('a deleted', () => {
  test('message cannot be replaced, so the answer is private', async () => {
    const { fake, first, answerWith } = await answeredRig();
    answerWith(answering('replace'));
    const pressed = fake.press(first, 'Again');
    fake.deleteMessage(first);
    await fake.answer(pressed);
    expect(seen(fake)).toEqual(['private: later']);
  });

  test('question leaves no answer in the channel', async () => {
    const { fake } = await started(slackRig());
    const asked = fake.mention('run echo my-secret');
    fake.deleteMessage(asked.said);
    await fake.answer(asked);
    expect(seen(fake)).toEqual([expect.stringMatching(/^private: hello.*thread has been deleted/s)]);
  });

  test('placeholder gives way to a new message', async () => {
    const { fake, answerWith } = await started(slackRig());
    answerWith(async (_, responder) => {
      await responder.defer('public');
      fake.deleteMessage(fake.messages[0]);
      await responder.send(HELLO, 'public');
    });
    await fake.answer(fake.mention('ls'));
    expect(seen(fake)).toEqual(['public: hello']);
  });
});

test('a removal goes by the Web API if need be, and is explained if that fails too', async () => {
  const { fake, first, answerWith } = await answeredRig();
  answerWith((_, responder) => responder.remove());
  fake.inject(/respond/, { answer: EXPIRED, times: 9 });
  fake.inject(/chat.delete/, { answer: refusal('cant_delete_message') });
  expect((await fake.answer(fake.press(first, 'Again'))).message.text).toContain('did not delete');
  expect(await fake.answer(fake.press(first, 'Again'))).toMatchObject({ removed: true });
});
