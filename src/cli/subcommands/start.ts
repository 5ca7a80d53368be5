import { existsSync } from 'node:fs';
import { messageOf } from '../../base/errors.ts';
import { storePath } from '../../store/store-file.ts';
import {
  botBuildTargets,
  buildWithProgress,
  engineOf,
  offeringBootstrapTools,
  wasSetUp,
} from '../building/build.ts';
import { createCliContext, readConfiguration } from '../config/cli-context.ts';
import { type Config, hasChatToken } from '../config/config.ts';

/** With no index yet, the bot could answer little, so it waits for this build. */
async function setUpFirst(config: Config): Promise<void> {
  const { ask, atTerminal } = await import('../setup/setup.ts');
  const { ensureEngine } = await import('../wiring/ensure-engine.ts');
  // If there is a store, the bot has run before, and the questions have already been asked.
  const firstRun = !existsSync(storePath(config.SHELLCOACH_DATA_DIR));
  const steps = firstRun && atTerminal() && !hasChatToken(config) ? await ask() : [];
  try {
    const engine = await (firstRun ? ensureEngine(config.DOCKER_HOST, false) : engineOf(config));
    await offeringBootstrapTools(false, () => buildWithProgress(engine, config, botBuildTargets(true)));
  } catch (error) {
    console.error(`${messageOf(error)}\nStarting anyway, without the parts that are missing.`);
  }
  for (const step of steps) console.error(step);
}

/** What `shellcoach` does with no subcommand. */
export async function start(): Promise<void> {
  const { config, faults } = readConfiguration();
  if (faults.length === 0 && !wasSetUp(config)) await setUpFirst(config);
  // Read again, as set-up may have saved a token.
  if (hasChatToken(readConfiguration().config))
    await (await import('./serve.ts')).serve(createCliContext('info'), true);
  else await (await import('./chat.ts')).chat(createCliContext('error'), true);
}
