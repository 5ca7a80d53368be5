import { expect, test } from 'vitest';
import { reply, roleName, text } from '../../../src/chat/reply.ts';
import { BOT_ROLE_ID, BOT_USER, GUILD_ID, LEARNERS_ROLE_ID } from '../../fakes/discord/gateway.ts';
import { CHANNEL_ID, RIGHTS, THREAD_ID } from '../../fakes/discord/interaction-payloads.ts';
import { discordRig, HELLO, started } from '../rig.ts';

const PINGING = reply([...HELLO.blocks, text(roleName(LEARNERS_ROLE_ID), ' Come and see.')], HELLO.buttons);
const { send, view, sendInThreads, mentionAllRoles, administrator } = RIGHTS;
const closed = { id: GUILD_ID, deny: send };

test('a ping follows its post as plain content, once however often the key is sent', async () => {
  const { fake, adapter } = await discordRig();
  const outcomes = [
    await adapter.post(CHANNEL_ID, PINGING, 'key'),
    await adapter.post(CHANNEL_ID, PINGING, 'key'),
  ];
  expect(fake.messages).toMatchObject([
    { text: 'hello', pinged: [], buttons: [{ label: 'Again' }] },
    { text: `@${LEARNERS_ROLE_ID} Come and see.`, pinged: [LEARNERS_ROLE_ID] },
  ]);
  expect(outcomes.map(({ messageId }) => messageId)).toEqual([fake.messages[0].id, fake.messages[0].id]);
});

test('nobody is pinged for a post that failed', async () => {
  const { fake, adapter } = await discordRig();
  fake.inject(/messages$/, { answer: { status: 400, body: { code: 200000, message: 'Blocked' } } });
  expect(await adapter.post(CHANNEL_ID, PINGING, 'key')).toMatchObject({ status: 'refused' });
  expect(fake.messages).toEqual([]);
});

test.each([
  ['open', CHANNEL_ID, [], undefined],
  ['closed to everyone', CHANNEL_ID, [closed], 'Send Messages'],
  ['hidden', CHANNEL_ID, [{ id: GUILD_ID, deny: view }], 'View Channel'],
  ["open to the bot's role alone", CHANNEL_ID, [{ id: BOT_ROLE_ID, allow: send }, closed], undefined],
  [
    'open to another role alone',
    CHANNEL_ID,
    [{ id: LEARNERS_ROLE_ID, allow: send }, closed],
    'Send Messages',
  ],
  [
    'closed to the bot itself',
    CHANNEL_ID,
    [
      { id: BOT_USER.id, deny: send },
      { id: BOT_ROLE_ID, allow: send },
    ],
    'Send Messages',
  ],
  ['a thread of a closed channel', THREAD_ID, [closed], undefined],
  ['a closed thread', THREAD_ID, [{ id: GUILD_ID, deny: sendInThreads }], 'Send Messages in Threads'],
  ['deleted', '900000000000000077', [], 'no longer exists'],
])('the check of a channel that is %s agrees with a real post', async (_, channelId, overwrites, fix) => {
  const { fake, adapter } = await started(discordRig());
  fake.guild.overwrites.set(CHANNEL_ID, overwrites);
  expect(await adapter.postingProblems(channelId)).toEqual(fix ? [expect.stringContaining(fix)] : []);
  expect(await adapter.post(channelId, HELLO, 'key')).toMatchObject({ status: fix ? 'refused' : 'sent' });
});

test.each([
  [0n, false],
  [mentionAllRoles, true],
  [administrator, true],
])('with the extra permission %s, a role that is not mentionable is pinged: %s', async (extra, pings) => {
  const { fake, adapter } = await started(discordRig());
  fake.guild.roles.get(LEARNERS_ROLE_ID).mentionable = false;
  fake.guild.botPermissions |= extra;
  expect(await adapter.postingProblems(CHANNEL_ID, LEARNERS_ROLE_ID)).toEqual(
    pings ? [] : [expect.stringContaining('Allow anyone to @mention this role')],
  );
  await adapter.post(CHANNEL_ID, PINGING, 'key');
  expect(fake.messages.flatMap(({ pinged }) => pinged)).toEqual(pings ? [LEARNERS_ROLE_ID] : []);
});

test('a deleted role is named, and a check that fails says that it failed', async () => {
  const { fake, adapter } = await started(discordRig());
  expect(await adapter.postingProblems(CHANNEL_ID, '77')).toEqual([
    expect.stringContaining('role no longer'),
  ]);
  await fake.outage();
  expect(await adapter.postingProblems(CHANNEL_ID)).toEqual([expect.stringContaining('could not check')]);
});
