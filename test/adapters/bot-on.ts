import { createLogger } from '../../src/base/logger.ts';
import { parseConfig } from '../../src/cli/config/config.ts';
import { sandboxSettings } from '../../src/cli/config/settings.ts';
import { startBot } from '../../src/cli/wiring/bot.ts';

const config = parseConfig({ ...process.env, SANDBOX_POOL_SIZE: '2', SANDBOX_ROOT_POOL_SIZE: '0' });

/** The whole bot, with the real content, index and sandbox, for the user that `drive` makes. */
export async function botOn(drive, dataDir: string, more = {}) {
  const errors: string[] = [];
  const logger = createLogger('error', [], { write: (line) => errors.push(line) });
  const user = await drive(logger);
  const bot = startBot({
    adapters: [user.adapter],
    dataDir,
    indexDir: config.SHELLCOACH_DATA_DIR,
    sandbox: sandboxSettings(config, 'operator'),
    logger,
    ...more,
  });
  await bot.sandbox.start();
  if (!(await bot.connected[0])) throw new Error(errors.join(''));
  return {
    user,
    /** Throws if the bot logged an error, or broke a rule of the platform. */
    async stop() {
      await bot.stop();
      await user.close();
      if (errors.length > 0) throw new Error(errors.join(''));
    },
  };
}
