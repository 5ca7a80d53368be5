import { setTimeout as sleep } from 'node:timers/promises';
import { commands } from '../../../commands/index.ts';
import { messageOf, UserError } from '../../base/errors.ts';
import type { Adapter } from '../../chat/adapter.ts';
import { loadBank } from '../../drills/bank/bank.ts';
import { countActivity } from '../../monitor/activity.ts';
import { botMonitor } from '../../monitor/bot-monitor.ts';
import { whileMonitored } from '../../monitor/endpoint.ts';
import { processRegistry } from '../../monitor/registry.ts';
import { botBuildTargets, machineBuildTargets } from '../building/build.ts';
import { rebuildWithRetry } from '../building/rebuild.ts';
import type { CliContext } from '../config/cli-context.ts';
import {
  bankSources,
  discordSettings,
  machinesSettings,
  monitorAddress,
  sandboxSettings,
  slackNames,
} from '../config/settings.ts';
import { releaseUnusedMemory } from '../process/release-memory.ts';
import { logCrashes, untilStopped } from '../process/shutdown.ts';
import { startBot } from '../wiring/bot.ts';

/** For the platforms to connect before the sandbox's libraries are loaded. A /run meanwhile starts it at once. */
const HEAD_START_MS = 1000;

// Each client library is loaded only if its platform is on: they are slow to load and large.
async function chatAdapters({ config, logger }: CliContext): Promise<Adapter[]> {
  const adapters: Adapter[] = [];
  if (config.DISCORD_TOKEN) {
    const { DiscordAdapter } = await import('../../adapters/discord/adapter.ts');
    adapters.push(new DiscordAdapter(discordSettings(config, config.DISCORD_TOKEN), commands, logger));
  }
  const { SLACK_BOT_TOKEN: botToken, SLACK_APP_TOKEN: appToken, SLACK_API_URL: apiUrl } = config;
  if (botToken && appToken) {
    const { SlackAdapter } = await import('../../adapters/slack/adapter.ts');
    adapters.push(
      new SlackAdapter({ botToken, appToken, apiUrl, names: slackNames(config) }, commands, logger),
    );
  }
  return adapters;
}

export async function serve(context: CliContext, withWorker: boolean): Promise<void> {
  const { config, logger } = context;
  if (!withWorker && !config.REDIS_URL) {
    throw new UserError('--no-worker needs REDIS_URL: no worker could reach a private Redis.');
  }
  const adapters = await chatAdapters(context);
  if (adapters.length === 0) {
    throw new UserError(
      'No chat token is set. Set DISCORD_TOKEN, or SLACK_BOT_TOKEN and SLACK_APP_TOKEN; or use `shellcoach chat`.',
    );
  }
  logCrashes(logger);
  // A client library's stray rejection must not take the other platform down with it.
  process.on('unhandledRejection', (error) => logger.error({ err: error }, 'Unhandled rejection'));

  const sandbox = sandboxSettings(config, 'public', withWorker);
  const bank = loadBank(bankSources(config));
  const registry = processRegistry();
  const activity = countActivity(registry, adapters, commands);
  const machines = machinesSettings(config, 'public', withWorker);
  const bot = startBot({
    adapters,
    bank,
    dataDir: config.SHELLCOACH_DATA_DIR,
    sandbox,
    machines,
    logger,
    activity,
  });
  const startSandbox = (): Promise<unknown> =>
    bot.sandbox
      .start()
      .then(() => (machines.enabled ? bot.machines.start() : undefined))
      .catch((error: unknown) => logger.warn({ reason: messageOf(error) }, '/run is unavailable'));
  void sleep(HEAD_START_MS).then(async () => {
    if (!bot.stopping.aborted) void startSandbox();
    await rebuildWithRetry(context, botBuildTargets(withWorker), bot.stopping);
    // Again, as a private Redis may have lacked its image.
    if (!bot.stopping.aborted) await startSandbox();
    await rebuildWithRetry(context, machineBuildTargets(config, withWorker), bot.stopping);
  });
  releaseUnusedMemory(logger);

  const serving = Promise.all(bot.connected).then((connected) => {
    if (!connected.includes(true))
      throw new UserError('No platform could be connected; the log above says why.');
    return new Promise(() => undefined);
  });
  const monitor = botMonitor(registry, bot.status);
  await untilStopped(whileMonitored(serving, monitorAddress(config, 'serve'), monitor, logger), bot.stop);
  logger.info('Stopped');
}
