import { onTestFinished } from 'vitest';
import { parseConfig } from '../../src/cli/config/config.ts';
import { manifestOf } from '../../src/cli/subcommands/manifest.ts';
import { launch } from '../executable.ts';
import { FakeDiscord } from '../fakes/discord/fake-discord.ts';
import { until } from '../fakes/fake-service.ts';
import { FakeSlack } from '../fakes/slack/fake-slack.ts';

/**
 * Stops a fake's clock. Whether a whole process answers within three seconds depends on the machine's load;
 * the adapters' own tests hold the bot to that.
 */
function unhurried<Fake extends object>(fake: Fake): Fake {
  const now = Date.now();
  return Object.assign(fake, { now: () => now });
}

/** Both fakes for one test, and the variables that lead the executable to them. */
export async function chatServices() {
  const discord = await unhurried(new FakeDiscord()).listen();
  discord.isPublic = false;
  const slack = await unhurried(new FakeSlack(manifestOf(parseConfig({})))).listen();
  onTestFinished(() => Promise.all([discord.close(), slack.close()]));
  const addresses = { DISCORD_API_URL: discord.apiUrl, SLACK_API_URL: slack.apiUrl };
  const tokens = {
    DISCORD_TOKEN: discord.token,
    SLACK_APP_TOKEN: slack.api.appToken,
    SLACK_BOT_TOKEN: slack.api.botToken,
  };
  return { discord, slack, addresses, tokens, env: { ...addresses, ...tokens } };
}

/** Takes what `launch` takes, with the arguments last. */
export function serveOn(env, cwd = undefined, options = {}, args = ['serve']) {
  const bot = launch(args, { SANDBOX_POOL_SIZE: '2', SANDBOX_ROOT_POOL_SIZE: '0', ...env }, cwd, options);
  const log = () => bot.printed.stdout + bot.printed.stderr;
  const connected = (platform: string) =>
    until(
      `${platform} to connect`,
      () => log().includes(`"platform":"${platform}","msg":"connected"`),
      60_000,
    );
  return { ...bot, log, connected };
}
