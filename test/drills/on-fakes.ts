import { commands } from '../../commands/index.ts';
import { createLogger } from '../../src/base/logger.ts';
import { drillServices } from '../../src/cli/wiring/drill-services.ts';
import { openStore } from '../../src/store/store.ts';
import { fullBank } from './generated-bank.ts';

const logger = createLogger('error', []);

// Each client library is slow to load, and a child process may need neither.
const ADAPTERS = {
  async discord(settings) {
    const { DiscordAdapter } = await import('../../src/adapters/discord/adapter.ts');
    return new DiscordAdapter(settings, commands, logger);
  },
  async slack(settings) {
    const { SlackAdapter } = await import('../../src/adapters/slack/adapter.ts');
    return new SlackAdapter({ ...settings, names: { umbrella: 'linux', direct: {} } }, commands, logger);
  },
};

/** The drills with the real adapters, given each platform's settings. Posting needs no socket. */
export async function drillsOn(dataDir: string, platforms: Record<string, object>, clock) {
  const adapters = await Promise.all(
    Object.entries(platforms).map(([name, settings]) => ADAPTERS[name](settings)),
  );
  const store = openStore(dataDir);
  const services = drillServices({ bank: fullBank(1), store, clock, random: Math.random }, adapters, logger);
  return {
    ...services,
    store,
    tick: () => Promise.all(adapters.map(({ name }) => services.daily.tick(name))),
    async close() {
      await Promise.all(adapters.map((adapter) => adapter.stop()));
      await store.destroy();
    },
  };
}
