import { describe, expect, onTestFinished, test } from 'vitest';
import { commands } from '../../../commands/index.ts';
import { slackManifest } from '../../../src/adapters/slack/manifest.ts';
import { FakeDiscord } from '../../fakes/discord/fake-discord.ts';
import { until } from '../../fakes/fake-service.ts';
import { FakeSlack } from '../../fakes/slack/fake-slack.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { drillsOn } from '../on-fakes.ts';
import { startProcesses } from '../processes.ts';

const MONDAY = Date.parse('2027-01-04T09:00Z');
const TUESDAY = Date.parse('2027-01-05T09:00Z');
const SLOW = 240_000;

const SERVICES = {
  async discord() {
    const fake = await new FakeDiscord().listen();
    const settings = { token: fake.token, apiUrl: fake.apiUrl };
    return {
      fake,
      settings,
      channels: fake.channels,
      prefix: '8000',
      open: 'open',
      posting: /POST .*messages$/,
    };
  },
  async slack() {
    const fake = await new FakeSlack(slackManifest(commands, { umbrella: 'linux', direct: {} })).listen();
    const settings = { botToken: fake.api.botToken, appToken: fake.api.appToken, apiUrl: fake.apiUrl };
    return {
      fake,
      settings,
      channels: fake.api.channels,
      prefix: 'C0',
      open: 'member',
      posting: /postMessage/,
    };
  },
};

/** So many channels on a fake, each with a drill at 09:00, and the bot's own process at 08:00. */
async function withChannels(platform: string, count: number, daysOf = (_) => 'all') {
  const service = await SERVICES[platform]();
  const { fake, settings, channels, prefix, open } = service;
  const clock = { now: MONDAY - 3_600_000 };
  const job = { dataDir: scratchFolder(), platforms: { [platform]: settings }, now: MONDAY };
  const drills = await drillsOn(job.dataDir, job.platforms, () => clock.now);
  onTestFinished(() => drills.close().then(() => fake.close()));
  const server = { platform, serverId: 'server' };
  const ids = Array.from({ length: count }, (_, index) => `${prefix}${index}`);
  for (const [index, channelId] of ids.entries()) {
    channels.set(channelId, open);
    await drills.daily.set({ ...server, channelId }, { time: '09:00', zone: 'UTC', days: daysOf(index) });
  }
  return {
    ...service,
    drills,
    job,
    ids,
    status: () => drills.daily.status(server),
    counts: () => ids.map((id) => fake.messages.filter(({ channelId }) => channelId === id).length),
    async tickAt(now: number) {
      fake.advance(now - clock.now);
      clock.now = now;
      await drills.tick();
    },
  };
}

test.each([
  // Discord knows a repeat by its nonce. Slack does not, so there a doubtful post is left to an administrator.
  ['discord', [1, 1], [undefined, undefined]],
  ['slack', [0, 1], ['unknown', 'unknown']],
])(
  'on %s, after a kill -9 just before one send and just after another, the posts are %j',
  async (platform, counts, troubles) => {
    const rig = await withChannels(platform, 2);
    await rig.tickAt(MONDAY - 1);
    rig.fake.inject(rig.posting, { answer: 'hang' });
    rig.fake.inject(rig.posting, { answer: 'hang', late: true });
    const [bot] = await startProcesses(rig.job);
    await until('both sends', () => rig.fake.requests.length >= 2);
    expect(await bot.kill()).toBe('SIGKILL');
    expect(rig.counts().sort()).toEqual([0, 1]);

    for (const seconds of [60, 61, 600]) await rig.tickAt(MONDAY + seconds * 1000);
    expect(rig.counts().sort()).toEqual(counts);
    expect((await rig.status()).map(({ trouble }) => trouble?.state)).toEqual(troubles);
    await rig.tickAt(TUESDAY);
    expect(rig.counts().sort()).toEqual(counts.map((count) => count + 1));
  },
  SLOW,
);

test(
  'two processes on one store post each drill once, where no nonce could hide a second',
  async () => {
    const rig = await withChannels('slack', 40);
    const bots = await startProcesses(rig.job, rig.job);
    const sent = () =>
      rig.drills.store.selectFrom('dailyPosts').select('id').where('state', '=', 'sent').execute();
    await until('every post', async () => (await sent()).length === 40, 100_000);
    expect(await Promise.all(bots.map(({ kill }) => kill()))).toEqual(['SIGKILL', 'SIGKILL']);
    expect(rig.counts()).toEqual(Array(40).fill(1));
  },
  SLOW,
);

describe.each([
  {
    platform: 'discord',
    seconds: 34,
    lost: 'read-only',
    why: [/no longer exists/, /View Channel and Send Messages/],
  },
  { platform: 'slack', seconds: 200, lost: 'not_in_channel', why: [/channel is gone/, /invite @Shellcoach/] },
])('on $platform', ({ platform, seconds, lost, why }) => {
  test(
    `1,000 channels due at once get one post each in ${seconds} s, within the rate limits`,
    async () => {
      // Some go on to a second day, when each post brings an edit.
      const rig = await withChannels(platform, 1000, (index) => (index < 70 ? 'all' : 'mon'));
      rig.fake.limitsRates = true;
      // Two ticks a second, so that it is the pace that holds the bot back and not the test.
      for (let ms = 0; ms < seconds * 1000; ms += 500) await rig.tickAt(MONDAY + ms);
      expect(rig.counts()).toEqual(Array(1000).fill(1));
      for (let second = 0; second < 120; second += 1) await rig.tickAt(TUESDAY + second * 1000);
      expect(rig.fake.messages).toHaveLength(1070);
      expect(rig.fake.messages.filter(({ text }) => text.includes('Nobody answered'))).toHaveLength(70);
    },
    SLOW,
  );

  test('a deleted channel or a lost permission pauses the schedule, and a deleted post does not', async () => {
    const rig = await withChannels(platform, 3);
    await rig.tickAt(MONDAY);
    rig.fake.messages.length = 0;
    rig.channels.delete(rig.ids[0]);
    rig.channels.set(rig.ids[1], lost);
    await rig.tickAt(TUESDAY);
    expect(await rig.status()).toMatchObject([
      ...why.map((reason) => ({ paused: 1, fault: expect.stringMatching(reason) })),
      { paused: 0, trouble: undefined },
    ]);
    const requests = rig.fake.requests.length;
    await rig.tickAt(TUESDAY + 3_600_000);
    expect(rig.fake.requests).toHaveLength(requests);
  });
});
