import { commands } from '../../commands/index.ts';
import { slackManifest } from '../adapters/slack/manifest.ts';
import type { Config } from './config.ts';
import { slackNames } from './settings.ts';

export function printManifest(config: Config): void {
  console.log(JSON.stringify(slackManifest(commands, slackNames(config)), null, 2));
}
