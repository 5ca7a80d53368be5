import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { containersOf, redisOf } from '../../executable.ts';
import { type Exchange, until } from '../../fakes/fake-service.ts';
import { chatServices, serveOn } from '../chat-services.ts';

const SNIPPET = 'echo private-words-$((6*7))';
const PATIENT = { SANDBOX_TIMEOUT_SECONDS: '120', SANDBOX_WAIT_SECONDS: '600' };

/** The real executable on both fakes, once `prepare` has had its way with them. */
async function serve(prepare = (_discord, _slack): unknown => undefined) {
  const { discord, slack, env } = await chatServices();
  await prepare(discord, slack);
  const { child, stop, ...bot } = serveOn({ ...env, ...PATIENT, LOG_LEVEL: 'debug' });
  return { ...bot, discord, slack, terminate: stop, pid: child.pid };
}

/** A strained bot, as one is on a busy machine, takes one snippet a second and asks for the others again. */
async function admitted(run: () => Promise<Exchange>): Promise<Exchange> {
  const exchange = await run();
  return exchange.message.text.includes('very busy') ? sleep(500).then(() => admitted(run)) : exchange;
}

test('serves both platforms at once, logs no secret, and leaves nothing behind on SIGTERM', async () => {
  const { discord, slack, connected, terminate, pid, log } = await serve();
  await Promise.all([connected('discord'), connected('slack')]);

  const runs = await Promise.all([
    admitted(() => discord.answer(discord.command('run', { code: SNIPPET }))),
    admitted(() => slack.answer(slack.type(`/run ${SNIPPET}`))),
  ]);
  for (const { message } of runs)
    expect(message.listings, message.text).toEqual([SNIPPET, 'private-words-42']);
  // Failures are what tempt a library to log a whole request.
  // Each lasts, or a deferral would use it up whenever the answer is slow.
  const unknown = { status: 404, body: { code: 10062, message: 'Unknown interaction' } };
  discord.inject(/callback/, { answer: unknown, times: Infinity });
  slack.inject(/respond/, { answer: { status: 500 }, times: Infinity });
  discord.press(runs[0].message, 'Explain').excused = true;
  slack.press(runs[1].message, 'Explain').excused = true;
  for (const platform of ['discord', 'slack'])
    await expect.poll(log).toMatch(new RegExp(`"platform":"${platform}".*answer was not delivered`));

  const containers = await containersOf(pid);
  const redis = [redisOf(pid) ?? []].flat();
  expect([...redis, ...containers.filter(({ Labels }) => Labels['shellcoach.redis'])]).toHaveLength(1);

  expect(await terminate()).toBe(0);
  expect(await containersOf(pid)).toEqual([]);
  for (const id of redis) expect(() => process.kill(id, 0)).toThrow('ESRCH');
  expect(log()).toContain('"level":20');
  const secrets = [
    ...discord.token.split('.').filter((part) => part.length > 8),
    slack.api.botToken,
    slack.api.appToken,
  ];
  for (const secret of [...secrets, 'response-secret', 'interaction-secret', 'ticket=', 'private-words']) {
    expect(log()).not.toContain(secret);
  }
});

test('Slack is served although Discord refuses its token', async () => {
  const { slack, connected, log } = await serve((discord) => Object.assign(discord, { revoked: true }));
  await connected('slack');
  await until('the fix to be logged', () => log().includes('Discord refused DISCORD_TOKEN'));
  expect((await slack.answer(slack.type('/linux'))).message.text).toContain('/linux quiz');
});

test('each platform is served through an outage of the other, and SIGTERM ends it during one', async () => {
  const { discord, slack, connected, terminate, log } = await serve((down) => down.outage());
  await connected('slack');
  expect((await slack.answer(slack.type('/linux help'))).message.text).toContain('/linux quiz');

  await slack.outage();
  await discord.listen();
  await connected('discord');
  await until('Slack to fail', () => /"platform":"slack".*trying again/.test(log()));
  expect((await discord.answer(discord.command('help'))).message.text).toContain('/quiz');
  expect(await terminate()).toBe(0);
  expect(log()).not.toContain('Unhandled rejection');
});

test('with every token refused it names each, and exits with status 1', async () => {
  const { exited, log, pid } = await serve((discord, slack) => {
    discord.revoked = true;
    slack.api.revoked.add(slack.api.botToken);
  });
  expect(await exited).toBe(1);
  expect(log()).toContain('DISCORD_TOKEN');
  expect(log()).toContain('SLACK_BOT_TOKEN');
  expect(await containersOf(pid)).toEqual([]);
});
