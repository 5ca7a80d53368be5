import { expect, test } from 'vitest';
import { checkDiscordToken } from '../../../src/adapters/discord/check.ts';
import { parseConfig } from '../../../src/cli/config/config.ts';
import { GUILD_ID } from '../../fakes/discord/gateway.ts';
import { USER_ID } from '../../fakes/discord/interaction-payloads.ts';
import { discordRig, started } from '../rig.ts';

const OTHER_SERVER = '900000000000000099';
const PLACES = [
  ['a direct message', { inDirectMessage: true }],
  ['a group, by user install', { userInstall: 'group' }],
  ['another server, by user install', { userInstall: 'server', guildId: OTHER_SERVER }],
] as const;
const lookUps = (fake) => fake.requests.filter(({ path }) => path.includes('/members/'));

test('with no list, any server and any user is served, and nobody is looked up', async () => {
  const { fake, requests } = await started(discordRig());
  fake.guild.outsiders.add(USER_ID);
  for (const who of [{ guildId: OTHER_SERVER }, ...PLACES.map(([, who]) => who)])
    await fake.answer(fake.command('run', { code: 'ls' }, who));
  expect([requests.length, lookUps(fake)]).toEqual([4, []]);
});

test('a server that is not listed is refused, whichever way it asks', async () => {
  const { fake, requests, adapter, log } = await started(discordRig([GUILD_ID]));
  const { message } = await fake.answer(fake.command('run', { code: 'ls' }));
  const who = { guildId: OTHER_SERVER };
  const refused = [
    await fake.answer(fake.command('run', { code: 'ls' }, who)),
    await fake.answer(fake.press(message, 'Again', who)),
    await fake.answer(fake.mention('run `ls`', who)),
  ];
  for (const each of refused) expect(each.message.text).toContain('only in the servers');
  expect(refused.map((each) => each.message.visibility)).toEqual(['private', 'private', 'public']);
  expect(requests).toHaveLength(1);
  expect([adapter.serves(GUILD_ID), adapter.serves(OTHER_SERVER)]).toEqual([true, false]);
  expect(log()).toContain(OTHER_SERVER);
});

test.each(PLACES)('in %s, only the members of a listed server are served', async (_, place) => {
  const { fake, requests } = await started(discordRig(['900000000000000098', GUILD_ID]));
  const outsider = '900000000000000066';
  fake.guild.outsiders.add(outsider);
  const ask = async (userId: string) =>
    (await fake.answer(fake.command('run', { code: 'ls' }, { ...place, userId }))).message.text;
  for (const _again of [1, 2]) {
    expect(await ask(outsider)).toContain('only in the servers');
    expect(await ask(USER_ID)).toBe('hello');
  }
  expect(requests.map(({ caller }) => caller.userId)).toEqual([USER_ID, USER_ID]);
  // Two users in two servers. The second round is answered from memory.
  expect(lookUps(fake)).toHaveLength(4);
});

test("an outsider's direct messages get one notice, not one each", async () => {
  const { fake, requests } = await started(discordRig([GUILD_ID]));
  fake.guild.outsiders.add(USER_ID);
  await fake.answer(fake.say('run `ls`', { inDirectMessage: true }));
  fake.say('run `ls`', { inDirectMessage: true });
  await fake.answer(fake.mention('ls', { userId: '900000000000000067' }));
  expect([fake.messages.length, requests.length]).toEqual([2, 1]);
});

test('if Discord does not say who is a member, nothing is run, and the next request asks again', async () => {
  const { fake, requests } = await started(discordRig([GUILD_ID]));
  fake.inject(/members/, { answer: { status: 502 } });
  const ask = async () =>
    (await fake.answer(fake.command('run', { code: 'ls' }, { inDirectMessage: true }))).message.text;
  expect([await ask(), requests.length]).toEqual([expect.stringContaining('try again'), 0]);
  expect(await ask()).toBe('hello');
});

test.each([
  [true, [], ['Public Bot']],
  [false, [], []],
  [true, [GUILD_ID], []],
  [true, [GUILD_ID, OTHER_SERVER], [OTHER_SERVER]],
])('with Public Bot %s and the list %j, the check warns of %j', async (isPublic, allowedServers, words) => {
  const { fake } = await discordRig();
  fake.isPublic = isPublic;
  expect(await checkDiscordToken({ token: fake.token, apiUrl: fake.apiUrl, allowedServers })).toMatchObject({
    status: 'accepted',
    warnings: words.map((word) => expect.stringContaining(word)),
  });
});

test('the list is read from its setting, and a mistyped one is an error, not an open door', () => {
  const read = (value: string) => parseConfig({ DISCORD_ALLOWED_SERVERS: value }).DISCORD_ALLOWED_SERVERS;
  expect(read(`${GUILD_ID}, ${OTHER_SERVER}`)).toEqual([GUILD_ID, OTHER_SERVER]);
  expect(read('')).toEqual([]);
  for (const wrong of ['my class', ',', '42']) expect(() => read(wrong)).toThrow('Copy Server ID');
});
