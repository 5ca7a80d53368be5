import { commands } from '../../../commands/index.ts';
import { slackManifest } from '../../adapters/slack/manifest.ts';
import type { Config } from '../config/config.ts';
import { slackNames } from '../config/settings.ts';

export function manifestOf(config: Config): object {
  return slackManifest(commands, slackNames(config));
}

export function printManifest(config: Config): void {
  console.log(JSON.stringify(manifestOf(config), null, 2));
}
