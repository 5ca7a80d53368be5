import { expect, onTestFinished, test } from 'vitest';
import { startPrivateRedis } from '../../src/sandbox/queue/private-redis.ts';
import { launch } from '../executable.ts';
import { FakeDiscord } from '../fakes/discord/fake-discord.ts';
import { until } from '../fakes/fake-service.ts';
import { dockerHost, silent } from '../sandbox/rig.ts';

async function watched(args: string[], env: object) {
  const launched = launch(args, { MONITOR_ADDRESS: '0', ...env });
  const [, address] = await until(
    'the endpoint',
    () => /"address":"(.*?)"/.exec(launched.printed.stderr),
    100_000,
  );
  return {
    ...launched,
    async health() {
      const response = await fetch(`http://${address}/health`);
      return { code: response.status, ...(await response.json()) };
    },
    metrics: async () => (await (await fetch(`http://${address}/metrics`)).text()).split('\n'),
  };
}

const reaches = (metrics, ...lines: string[]) => expect.poll(metrics).toEqual(expect.arrayContaining(lines));

test('a bot and its worker report their work, and each part as it goes down', async () => {
  const [discord, redis] = [await new FakeDiscord().listen(), await startPrivateRedis(dockerHost, silent)];
  onTestFinished(() => Promise.all([discord.close(), redis.stop()]));
  const REDIS_URL = redis.url;
  const bot = await watched(['serve', '--no-worker'], {
    REDIS_URL,
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
  });
  await expect.poll(bot.health).toEqual({
    code: 503,
    status: 'down',
    parts: { discord: 'up', store: 'up', index: 'up', redis: 'up', worker: 'down' },
    down: { worker: expect.stringContaining('shellcoach worker') },
  });

  const one = { SANDBOX_POOL_SIZE: '1', SANDBOX_CONCURRENCY: '1', SANDBOX_ROOT: 'off' };
  const worker = await watched(['worker'], { REDIS_URL, SANDBOX_TIMEOUT_SECONDS: '100', ...one });
  for (const { health } of [bot, worker])
    await expect.poll(health).toMatchObject({ code: 200, status: 'up' });
  await reaches(worker.metrics, 'shellcoach_worker_pool_size{profile="user"} 1');
  await reaches(bot.metrics, 'shellcoach_pool_size{profile="user"} 1', 'shellcoach_workers 1');
  await reaches(worker.metrics, 'shellcoach_worker_machines{state="free"} 10');
  await reaches(bot.metrics, 'shellcoach_machines{state="free"} 10');

  const ask = (name: string, values = {}) => discord.answer(discord.command(name, values, { admin: true }));
  await ask('explain', { command: 'ls private-words' });
  await ask('quiz', { topic: 'private-words' });
  await ask('daily set', { time: '09:00', zone: 'UTC' });
  await ask('daily now');
  const runs = [1, 2].map((user) =>
    discord.command('run', { code: 'sleep 100' }, { userId: `70000000000000000${user}` }),
  );
  await reaches(
    bot.metrics,
    'shellcoach_queue_depth{profile="user"} 1',
    'shellcoach_running{profile="user"} 1',
    'shellcoach_requests_total{platform="discord",command="explain",result="answered"} 1',
    'shellcoach_requests_total{platform="discord",command="explain",result="failed"} 0',
    'shellcoach_requests_total{platform="discord",command="quiz",result="refused"} 1',
    'shellcoach_request_duration_seconds_count{platform="discord",command="explain"} 1',
    'shellcoach_daily_posts_total{platform="discord",status="sent"} 1',
    'shellcoach_platform_online{platform="discord"} 1',
    expect.stringMatching(/^process_resident_memory_bytes \d+/),
  );
  expect((await bot.metrics()).join()).not.toContain('private-words');

  await redis.stop();
  await Promise.all(runs.map((run) => discord.answer(run)));
  await discord.outage();
  await expect
    .poll(bot.health)
    .toMatchObject({ code: 503, parts: { discord: 'down', redis: 'down', store: 'up' } });
  await expect.poll(worker.health).toMatchObject({ code: 503, parts: { redis: 'down', docker: 'up' } });
  await reaches(
    bot.metrics,
    'shellcoach_part_up{part="redis"} 0',
    'shellcoach_platform_online{platform="discord"} 0',
  );
  expect(await Promise.all([bot.stop(), worker.stop()])).toEqual([0, 0]);
}, 240_000);
