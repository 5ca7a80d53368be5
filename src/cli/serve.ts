import { commands } from '../../commands/index.ts';
import { messageOf, UserError } from '../base/errors.ts';
import type { Adapter } from '../chat/adapter.ts';
import { loadBank } from '../drills/bank/bank.ts';
import { startBot } from './bot.ts';
import { type Invocation, untilStopped } from './invocation.ts';
import { bankSources, indexSettings, sandboxSettings, slackNames } from './settings.ts';
import { indexIsCurrent } from './setup-index.ts';

// Each client library is loaded only if its platform is on: they are slow to load and large.
async function chatAdapters({ config, logger }: Invocation): Promise<Adapter[]> {
  const adapters: Adapter[] = [];
  if (config.DISCORD_TOKEN) {
    const { DiscordAdapter } = await import('../adapters/discord/adapter.ts');
    adapters.push(
      new DiscordAdapter({ token: config.DISCORD_TOKEN, apiUrl: config.DISCORD_API_URL }, commands, logger),
    );
  }
  const { SLACK_BOT_TOKEN: botToken, SLACK_APP_TOKEN: appToken, SLACK_API_URL: apiUrl } = config;
  if (botToken && appToken) {
    const { SlackAdapter } = await import('../adapters/slack/adapter.ts');
    adapters.push(
      new SlackAdapter({ botToken, appToken, apiUrl, names: slackNames(config) }, commands, logger),
    );
  }
  return adapters;
}

export async function serve(invocation: Invocation, withWorker: boolean): Promise<void> {
  const { config, logger } = invocation;
  if (!withWorker && !config.REDIS_URL) {
    throw new UserError('--no-worker needs REDIS_URL: no worker could reach a private Redis.');
  }
  const adapters = await chatAdapters(invocation);
  if (adapters.length === 0) {
    throw new UserError(
      'No chat token is set. Set DISCORD_TOKEN, or SLACK_BOT_TOKEN and SLACK_APP_TOKEN; or use `shellcoach chat`.',
    );
  }
  // A client library's stray rejection must not take the other platform down with it.
  process.on('unhandledRejection', (error) => logger.error({ err: error }, 'Unhandled rejection'));

  const sandbox = sandboxSettings(config, 'public', withWorker);
  const bank = loadBank(bankSources(config));
  const bot = startBot({ adapters, bank, dataDir: config.SHELLCOACH_DATA_DIR, sandbox, logger });
  bot.sandbox
    .start()
    .catch((error: unknown) => logger.warn({ reason: messageOf(error) }, '/run is unavailable'));
  if (!indexIsCurrent(indexSettings(config))) {
    logger.warn('The manual index, which /explain needs, is missing or out of date. Run `shellcoach setup`');
  }

  const serving = Promise.all(bot.connected).then((connected) => {
    if (!connected.includes(true))
      throw new UserError('No platform could be connected; the log above says why.');
    return new Promise(() => undefined);
  });
  await untilStopped(serving, bot.stop);
  logger.info('Stopped');
}
