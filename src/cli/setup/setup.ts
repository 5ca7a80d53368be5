import { existsSync } from 'node:fs';
import { type BuildTarget, botBuildTargets, buildWithProgress } from '../building/build.ts';
import { createCliContext, readConfiguration } from '../config/cli-context.ts';
import { hasChatToken, TOKEN_NAMES, throwOnConfigErrors } from '../config/config.ts';
import { ensureEngine } from '../wiring/ensure-engine.ts';

export interface SetupOptions {
  only?: BuildTarget;
  yes?: boolean;
}

export function atTerminal(): boolean {
  return process.stdin.isTTY && process.stdout.isTTY;
}

/** Asks for the tokens. Returns the next step on each platform. */
export async function ask(): Promise<string[]> {
  const { config, faults } = readConfiguration();
  // A fault with a token is what the questions are there to mend.
  throwOnConfigErrors(faults.filter(({ name }) => !TOKEN_NAMES.some((token) => token === name)));
  return (await import('./questions.ts')).askQuestions(config);
}

/** In a clone, no `shellcoach` is on the PATH. */
function startCommand(): string {
  // Without --no, npx in another folder would fetch a namesake from the registry.
  if (process.env.npm_command === 'exec') return 'npx --no -- shellcoach';
  return existsSync('scripts/start') ? 'scripts/start' : 'shellcoach';
}

/** The questions come first, so that the bot can be invited while the rest is built. */
export async function setUp({ only, yes = false }: SetupOptions): Promise<void> {
  const asking = atTerminal() && !yes && !only;
  const steps = asking ? await ask() : [];
  const { config } = createCliContext('error');
  await buildWithProgress(
    await ensureEngine(config.DOCKER_HOST, yes),
    config,
    only ? [only] : botBuildTargets(true),
  );
  console.error(only ? `Done with the ${only}.` : 'Shellcoach is set up.');
  if (!asking) return;
  const purpose = hasChatToken(config)
    ? 'in this folder, and leave it running'
    : 'to try the bot in this terminal';
  console.log([`Next, run \`${startCommand()}\` ${purpose}.`, ...steps].join('\n'));
}
