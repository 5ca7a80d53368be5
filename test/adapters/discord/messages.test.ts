import { expect, test } from 'vitest';
import { inviteLink } from '../../../src/adapters/discord/invite.ts';
import {
  APPLICATION_ID,
  BOT_ROLE_ID,
  BOT_USER,
  GUILD_ID,
  LEARNERS_ROLE_ID,
} from '../../fakes/discord/gateway.ts';
import {
  CHANNEL_ID,
  directChannelOf,
  RIGHTS,
  THREAD_ID,
  USER_ID,
} from '../../fakes/discord/interaction-payloads.ts';
import { AT_BOT } from '../../fakes/discord/user-messages.ts';
import { until } from '../../fakes/fake-service.ts';
import { discordRig, HELLO, started } from '../rig.ts';
import { rateLimit } from './rate-limit.ts';

const DIRECT = { inDirectMessage: true };

test("with the invite link's rights, a mention is answered as a reply where it was written", async () => {
  const { fake, requests } = await started(discordRig());
  fake.guild.botPermissions = BigInt(new URL(inviteLink(APPLICATION_ID)).searchParams.get('permissions'));
  for (const [channelId, parentChannelId] of [[CHANNEL_ID], [THREAD_ID, CHANNEL_ID]]) {
    const asked = await fake.answer(fake.mention('what does `ls` do?', { channelId }));
    expect(asked).toMatchObject({ repliedTo: true, message: { channelId, text: 'hello' } });
    expect(requests.at(-1)).toMatchObject({
      caller: { serverId: GUILD_ID, channelId, parentChannelId, userId: USER_ID },
      input: { kind: 'message', id: asked.id, direct: false, message: { text: 'what does `ls` do?' } },
    });
  }
});

test("a thread's parent is found though the message does not tell its channel's type", async () => {
  const { fake, requests } = await started(discordRig());
  await fake.answer(fake.mention('ls', { channelId: THREAD_ID }, { channel_type: undefined }));
  expect(requests[0].caller.parentChannelId).toBe(CHANNEL_ID);
});

test("only the bot's name is taken out of the text", async () => {
  const { fake, requests } = await started(discordRig());
  const texts = {
    [AT_BOT]: '',
    [`<@!${BOT_USER.id}>: ls`]: 'ls',
    [`hey ${AT_BOT}, ask <@1>`]: 'hey ask <@1>',
    [`${AT_BOT} :(){ :|:& };:`]: ':(){ :|:& };:',
    [`${AT_BOT}\nif a\n  then b`]: 'if a\n  then b',
  };
  for (const typed of Object.keys(texts)) await fake.answer(fake.say(typed));
  expect(requests.map(({ input }) => input.message.text)).toEqual(Object.values(texts));
});

test('a direct message needs no mention, and files go both ways', async () => {
  const { fake, requests, answerWith } = await started(discordRig());
  answerWith(async ({ input }, responder) => {
    const bytes = await input.message.uploads[0].read(100);
    await responder.send(
      { ...HELLO, attachment: { kind: 'file', name: 'b.txt', description: 'B', bytes } },
      'private',
    );
  });
  const { message } = await fake.answer(
    fake.say('run', DIRECT, { attachments: [fake.upload('a.sh', 'pwd')] }),
  );
  expect(String(message.file.bytes)).toBe('pwd');
  expect(requests).toMatchObject([{ caller: { serverId: `user:${USER_ID}` }, input: { direct: true } }]);
});

test('what is not a user speaking to the bot is ignored', async () => {
  const { fake, requests } = await started(discordRig());
  const robot = { id: '1', username: 'other', bot: true };
  fake.say('ls -l');
  fake.say('<@1> ls');
  fake.say('@everyone ls');
  fake.say('thanks!', {}, { type: 19, mentions: [BOT_USER] });
  fake.mention('ls', {}, { author: robot });
  fake.mention('ls', {}, { webhook_id: '1' });
  fake.say('hello', DIRECT, { author: BOT_USER });
  fake.say('', DIRECT, { type: 6 });
  fake.say('news', DIRECT, { author: { id: '1', username: 'Discord', system: true } });
  const { id } = await fake.answer(fake.mention('in a reply', {}, { type: 19 }));
  expect(requests.map(({ input }) => input.id)).toEqual([id]);
});

test("an author's rights come from their roles, or from owning the server", async () => {
  const { fake, requests } = await started(discordRig());
  const authors = [
    { admin: true },
    { permissions: RIGHTS.administrator },
    { userId: fake.guild.ownerId },
    {},
    DIRECT,
  ];
  for (const who of authors) await fake.answer(fake.mention('ls', who));
  expect(await Promise.all(requests.map(({ caller }) => caller.isAdmin()))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

test('a slow answer shows typing, and survives the deletion of the question', async () => {
  const { fake, answerWith } = await started(discordRig());
  const asked = fake.mention('ls');
  answerWith(async (_, responder) => {
    await responder.defer('public');
    fake.deleteMessage(asked);
    await responder.send(HELLO, 'public');
  });
  expect(await fake.answer(asked)).toMatchObject({
    deferred: true,
    repliedTo: false,
    message: { text: 'hello' },
  });
});

test.each([
  ['is delivered twice', (fake, asked) => fake.redeliver(asked)],
  ['meets a rate limit', (fake) => fake.inject(/messages$/, rateLimit(1.1))],
  [
    'meets a 502 after its answer was taken',
    (fake) => fake.inject(/messages$/, { answer: { status: 502 }, late: true }),
  ],
  [
    'may not be replied to',
    (fake) => Object.assign(fake.guild, { botPermissions: RIGHTS.view | RIGHTS.send }),
  ],
])('a mention that %s gets one answer', async (_, trouble) => {
  const { fake, failures } = await started(discordRig());
  const asked = fake.mention('ls');
  trouble(fake, asked);
  await fake.answer(asked);
  await expect.poll(() => fake.requests.filter(({ path }) => path.endsWith('messages'))).toHaveLength(2);
  expect([fake.messages, failures]).toEqual([[asked.message], []]);
});

test.each([false, true])(
  'where the bot may not write, it says so privately (refused: %s)',
  async (directRefused) => {
    const { fake, failures } = await started(discordRig());
    fake.guild.botPermissions = RIGHTS.view | RIGHTS.send;
    fake.member.directRefused = directRefused;
    fake.mention('ls', { channelId: THREAD_ID });
    await expect.poll(() => failures).toMatchObject([{ code: 50013 }]);
    const notice = {
      channelId: directChannelOf(),
      text: expect.stringContaining('Send Messages in Threads'),
    };
    expect(fake.messages).toMatchObject(directRefused ? [] : [notice]);
  },
);

test('typing is renewed for as long as the answer takes, though Discord refuses it once', async () => {
  const { fake, answerWith } = await started(discordRig());
  fake.inject(/typing/, { answer: { status: 502 } });
  const asked = fake.mention('ls');
  answerWith(async (_, responder) => {
    await responder.defer('public');
    await until('typing to show', () => asked.deferred);
    await responder.send(HELLO, 'public');
  });
  await fake.answer(asked);
  expect(fake.requests.filter(({ path }) => path.endsWith('typing'))).toHaveLength(2);
});

test("a mention of the bot's role, whose text Discord withholds, gets a hint; another role's gets nothing", async () => {
  const { fake, requests } = await started(discordRig());
  fake.say(`<@&${LEARNERS_ROLE_ID}> class starts now`);
  for (const _twice of [1, 2]) {
    const { message } = await fake.answer(fake.say(`<@&${BOT_ROLE_ID}> what is grep`));
    expect(message.text).toContain('mentioned my role');
  }
  expect([fake.messages.length, requests]).toEqual([2, []]);
  expect(fake.requests.filter(({ path }) => path.includes('/guilds/'))).toHaveLength(1);
});

test("a mention of the bot's role is answered if its text arrives, as in a reply to the bot", async () => {
  const { fake, requests } = await started(discordRig());
  await fake.answer(fake.say(`<@&${BOT_ROLE_ID}>, what is grep`, {}, { type: 19, mentions: [BOT_USER] }));
  expect(requests.map(({ input }) => input.message.text)).toEqual(['what is grep']);
});
