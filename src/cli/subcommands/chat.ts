import { join } from 'node:path';
import { commands } from '../../../commands/index.ts';
import { TerminalAdapter } from '../../adapters/terminal/adapter.ts';
import { loadBank } from '../../drills/bank/bank.ts';
import { isUnfinished } from '../../explain/syntax/unfinished.ts';
import { botBuildTargets, machineBuildTargets, wasSetUp } from '../building/build.ts';
import { rebuildAndWait, rebuildInBackground } from '../building/rebuild.ts';
import type { CliContext } from '../config/cli-context.ts';
import { bankSources, machinesSettings, sandboxSettings } from '../config/settings.ts';
import { untilStopped } from '../process/shutdown.ts';
import { startBot } from '../wiring/bot.ts';

export async function chat({ config, logger }: CliContext, withWorker: boolean): Promise<void> {
  const parts = wasSetUp(config) ? botBuildTargets(withWorker) : [];
  // A script cannot try again later, as a person can.
  if (!process.stdin.isTTY) await rebuildAndWait(config, parts);
  const terminal = new TerminalAdapter(
    {
      input: process.stdin,
      output: process.stdout,
      historyFile: join(config.SHELLCOACH_DATA_DIR, 'history'),
      isUnfinished,
    },
    commands,
  );
  const sandbox = sandboxSettings(config, 'operator', withWorker);
  const bank = loadBank(bankSources(config));
  const machines = machinesSettings(config, 'operator', withWorker);
  const bot = startBot({
    adapters: [terminal],
    bank,
    dataDir: config.SHELLCOACH_DATA_DIR,
    sandbox,
    machines,
    logger,
  });
  if (process.stdin.isTTY) {
    // The pool fills while a person types. What goes wrong is said when they first use /run.
    bot.sandbox.start().catch(() => undefined);
    void rebuildInBackground(config, parts, bot.stopping).then(() =>
      rebuildInBackground(config, machineBuildTargets(config, parts.includes('images')), bot.stopping),
    );
  }
  await untilStopped(
    Promise.all(bot.connected).then(() => terminal.finished),
    bot.stop,
  );
}
