import { commands } from '../../commands/index.ts';
import { TerminalAdapter } from '../adapters/terminal/adapter.ts';
import { loadBank } from '../drills/bank/bank.ts';
import { startBot } from './bot.ts';
import { type Invocation, untilStopped } from './invocation.ts';
import { bankSources, sandboxSettings } from './settings.ts';

export async function chat({ config, logger }: Invocation, withWorker: boolean): Promise<void> {
  const terminal = new TerminalAdapter({ input: process.stdin, output: process.stdout }, commands);
  const sandbox = sandboxSettings(config, 'operator', withWorker);
  const bank = loadBank(bankSources(config));
  const bot = startBot({ adapters: [terminal], bank, dataDir: config.SHELLCOACH_DATA_DIR, sandbox, logger });
  // The pool fills while a person types. What goes wrong is said when they first use /run.
  if (process.stdin.isTTY) bot.sandbox.start().catch(() => undefined);
  await untilStopped(
    Promise.all(bot.connected).then(() => terminal.finished),
    bot.stop,
  );
}
