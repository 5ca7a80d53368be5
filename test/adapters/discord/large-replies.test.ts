import { expect, test } from 'vitest';
import { paginate } from '../../../src/chat/pages.ts';
import { listing, reply } from '../../../src/chat/reply.ts';
import { CHANNEL_ID } from '../../fakes/discord/interaction-payloads.ts';
import { discordRig, FORM, HELLO, started } from '../rig.ts';

test.each([
  ['box-drawing characters', '─'.repeat(3600)],
  ['lines of Chinese', `${'漢'.repeat(120)}\n`.repeat(30)],
  ['Thai', 'ก'.repeat(3900)],
])('%s are paged by their bytes', async (_, output) => {
  const { adapter } = await discordRig();
  const pages = paginate(reply([listing(output)], HELLO.buttons), (page) => adapter.fits(page));
  for (const [index, page] of pages.entries())
    expect(await adapter.post(CHANNEL_ID, reply(page), `page${index}`)).toMatchObject({ status: 'sent' });
  expect(pages.map(([block]) => block.text).join('')).toBe(output);
  expect(pages).toHaveLength(2);
});

const REFUSED = { answer: { status: 400, body: { code: 50035, message: 'Invalid Form Body' } } };
const command = (fake) => fake.command('run', { code: 'ls' });

test.each([
  ['a first answer that gets HTTP 500', command, /callback/, { answer: { status: 500 }, times: 4 }, false],
  ['a first answer that is refused', command, /callback/, REFUSED, false],
  ['a deferred answer that is refused', command, /PATCH/, REFUSED, true],
  ['a refused answer to a mention', (fake) => fake.mention('ls'), /messages$/, REFUSED, false],
])('%s is replaced by a short notice', async (_, ask, route, fault, deferred) => {
  const { fake, answerWith, failures } = await started(discordRig());
  answerWith(async (_, responder) => {
    if (deferred) await responder.defer('public');
    await responder.send(HELLO, 'public');
  });
  fake.inject(route, fault);
  expect((await fake.answer(ask(fake))).message.text).toContain('did not accept the answer');
  await expect.poll(() => failures).toHaveLength(1);
});

test('a page that cannot be shown leaves the pressed message as it was', async () => {
  const { fake, answerWith } = await started(discordRig());
  const { message } = await fake.answer(command(fake));
  answerWith((_, responder) => responder.send(HELLO, 'replace'));
  fake.inject(/callback/, REFUSED);
  const notice = (await fake.answer(fake.press(message, 'Again'))).message;
  expect([notice.visibility, message.text]).toEqual(['private', 'hello']);
});

test('a form that cannot be opened is replaced by a short notice', async () => {
  const { fake, answerWith } = await started(discordRig());
  answerWith((_, responder) => responder.openForm(FORM));
  fake.inject(/callback/, REFUSED);
  expect((await fake.answer(command(fake))).message.text).toContain('did not accept');
});
