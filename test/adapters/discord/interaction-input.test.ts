import { expect, test } from 'vitest';
import { GUILD_ID } from '../../fakes/discord/gateway.ts';
import {
  CHANNEL_ID,
  OTHER_CHANNEL_ID,
  RIGHTS,
  THREAD_ID,
  USER_ID,
} from '../../fakes/discord/interaction-payloads.ts';
import { discordRig, FORM, HELLO, started } from '../rig.ts';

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

test('rights follow the member, and the server counts only where the bot is installed', async () => {
  const { fake, requests } = await started(discordRig());
  const own = `user:${USER_ID}`;
  const cases = [
    [{ permissions: RIGHTS.manageServer }, [GUILD_ID, true, false]],
    [{ permissions: RIGHTS.administrator }, [GUILD_ID, true, true]],
    [{ permissions: RIGHTS.manageMessages }, [GUILD_ID, false, true]],
    [{}, [GUILD_ID, false, false]],
    [{ inDirectMessage: true }, [own, false, false]],
    [{ userInstall: 'group' }, [own, false, false]],
    [{ userInstall: 'server', permissions: RIGHTS.administrator }, [own, false, true]],
  ];
  for (const [who, expected] of cases) {
    await fake.answer(fake.command('run', {}, who));
    const { caller } = requests.at(-1);
    expect([caller.serverId, await caller.isAdmin(), await caller.isModerator()]).toEqual(expected);
  }
});

test("a thread's parent is told, and a channel's category is not", async () => {
  const { fake, requests } = await started(discordRig());
  for (const channelId of [THREAD_ID, CHANNEL_ID]) await fake.answer(fake.command('run', {}, { channelId }));
  expect(requests.map(({ caller }) => caller.parentChannelId)).toEqual([CHANNEL_ID, undefined]);
});

test('an event that cannot be read is logged, and the next is answered', async () => {
  const { fake, log } = await started(discordRig());
  fake.gateway.dispatch('INTERACTION_CREATE', { type: 2 });
  await fake.answer(fake.command('run'));
  expect(log()).toContain('could not handle an event');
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

test('a line of /etc/passwd gets its :x: back, in a command and in a message', async () => {
  const { fake, requests } = await started(discordRig());
  const [sent, typed] = ['echo root❌0:0 ❌ 1❌', 'echo root:x:0:0 ❌ 1❌'];
  await fake.answer(fake.command('run', { code: sent }));
  await fake.answer(fake.mention(sent));
  expect(requests).toMatchObject([
    { input: { values: { code: typed } } },
    { input: { message: { text: typed } } },
  ]);
});
