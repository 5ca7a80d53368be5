import { existsSync } from 'node:fs';
import { UserError } from '../../base/errors.ts';
import {
  type BuildTarget,
  botBuildTargets,
  buildWithProgress,
  machineBuildTargets,
  offeringBootstrapTools,
  rebuildWithProgress,
} from '../building/build.ts';
import { createCliContext, readConfiguration } from '../config/cli-context.ts';
import { hasChatToken, TOKEN_NAMES, throwOnConfigErrors } from '../config/config.ts';
import { ensureEngine } from '../wiring/ensure-engine.ts';

export interface SetupOptions {
  only?: BuildTarget;
  yes?: boolean;
  /** Build the images again, even if they are there. */
  rebuild?: boolean;
}

export function atTerminal(): boolean {
  return process.stdin.isTTY && process.stdout.isTTY;
}

/** Asks for the tokens. Returns the next step on each platform. */
export async function ask(): Promise<string[]> {
  const { config, faults } = readConfiguration();
  // An invalid token is no reason to stop: the questions are there to replace it.
  throwOnConfigErrors(faults.filter(({ name }) => !TOKEN_NAMES.some((token) => token === name)));
  return (await import('./questions.ts')).askQuestions(config);
}

/** In a clone, no `shellcoach` is on the PATH. */
function startCommand(): string {
  // --no stops npx, in another folder, from downloading another package of the same name.
  if (process.env.npm_command === 'exec') return 'npx --no -- shellcoach';
  return existsSync('scripts/start') ? 'scripts/start' : 'shellcoach';
}

/** The questions come first, so that the bot can be invited while the rest is built. */
export async function setUp({ only, yes = false, rebuild = false }: SetupOptions): Promise<void> {
  if (rebuild && only === 'index')
    throw new UserError('--rebuild is for the images. Leave out --only index.');
  const asking = atTerminal() && !yes && !only && !rebuild;
  const steps = asking ? await ask() : [];
  const { config } = createCliContext('error');
  const engine = await ensureEngine(config.DOCKER_HOST, yes);
  if (rebuild) {
    await offeringBootstrapTools(yes, () => rebuildWithProgress(engine, config));
    console.error('The images are rebuilt. A running bot or worker changes to them within half an hour.');
    return;
  }
  const targets = only ? [only] : [...botBuildTargets(true), ...machineBuildTargets(config, true)];
  await offeringBootstrapTools(yes, () => buildWithProgress(engine, config, targets));
  console.error(only ? `Done with the ${only}.` : 'Shellcoach is set up.');
  if (!asking) return;
  const purpose = hasChatToken(config)
    ? 'in this folder, and leave it running'
    : 'to try the bot in this terminal';
  console.log([`Next, run \`${startCommand()}\` ${purpose}.`, ...steps].join('\n'));
}
