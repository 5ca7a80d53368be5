import { resolve } from 'node:path';
import { intro, log, outro, select } from '@clack/prompts';
import type { Config, TokenName } from '../config/config.ts';
import { ENV_FILE, envFileText, settingOn } from '../config/env-file.ts';
import { manifestOf } from '../subcommands/manifest.ts';
import { answerTo, askToken, existingToken } from './ask-token.ts';
import { type EnvChanges, ensureSavable, saveEnv } from './save-env.ts';

// The bot refuses to start with only one of Slack's two tokens, so the first is saved under this name until the
// second is given.
const PENDING_APP_TOKEN = 'PENDING_SLACK_APP_TOKEN';

const CREATE_SLACK_APP = 'https://api.slack.com/apps?new_app=1';

/** Printed outside the prompts' frame, whose border would be copied with the text. */
function showToCopy(heading: string, text: string): void {
  log.step(heading);
  console.log(`\n${text}\n`);
}

function save(changes: EnvChanges): void {
  saveEnv(ENV_FILE, changes);
  log.success(`Saved in ${resolve(ENV_FILE)}, which only its owner can read.`);
  for (const [name, value] of Object.entries(changes)) {
    if ((process.env[name] ?? value) === value) continue;
    log.warn(
      `${name} is also set in the environment, which takes priority over this file. Run: unset ${name}`,
    );
  }
}

/** Returns what is left for the operator to do there, if the bot is on Discord. */
async function askDiscord(config: Config): Promise<string | undefined> {
  const kept = await existingToken('DISCORD_TOKEN', config.DISCORD_TOKEN, config);
  const token = kept ?? (await askToken('DISCORD_TOKEN', config));
  if (!token) return undefined;
  if (!kept) save({ DISCORD_TOKEN: token.value });
  if (token.check.status !== 'accepted' || !token.check.invite) {
    return 'Discord: `shellcoach setup` prints the invite link once the token can be checked.';
  }
  const { link } = token.check.invite;
  showToCopy('Open this link to add the bot to your server:', link);
  return `Discord: type /help in your server. If the bot is not in it yet, open\n${link}`;
}

/** Whether to go on to Slack's tokens. */
async function offerSlackApp(config: Config): Promise<boolean> {
  const way = await answerTo(
    select({
      message: 'Put the bot on Slack?',
      options: [
        { value: 'no', label: 'No, skip Slack' },
        { value: 'link', label: 'Yes: give me a link that makes the app' },
        { value: 'manifest', label: 'Yes: show me the manifest, to paste' },
        { value: 'made', label: 'Yes: I have made the app' },
      ],
    }),
  );
  if (way === 'link') {
    const link = `${CREATE_SLACK_APP}&manifest_json=${encodeURIComponent(JSON.stringify(manifestOf(config)))}`;
    showToCopy('Open the whole of this link, pick your workspace, and choose Create:', link);
  } else if (way === 'manifest') {
    const manifest = JSON.stringify(manifestOf(config), null, 2);
    showToCopy('The manifest:', manifest);
    log.info(`At ${CREATE_SLACK_APP} create an app from a manifest, and paste it.`);
  }
  return way !== 'no';
}

function pendingAppToken(): string | undefined {
  const settings = envFileText(ENV_FILE).split('\n').map(settingOn);
  return settings.find((setting) => setting?.[0] === PENDING_APP_TOKEN)?.[1];
}

async function askSlack(config: Config): Promise<string | undefined> {
  let app = await existingToken('SLACK_APP_TOKEN', config.SLACK_APP_TOKEN, config);
  app ??= await existingToken('SLACK_APP_TOKEN', pendingAppToken(), config);
  let bot = await existingToken('SLACK_BOT_TOKEN', config.SLACK_BOT_TOKEN, config);
  if (!app && !bot && !(await offerSlackApp(config))) return undefined;

  if (!app) {
    app = await askToken('SLACK_APP_TOKEN', config);
    if (!app) return undefined;
    if (!bot) save({ [PENDING_APP_TOKEN]: app.value });
  }
  bot ??= await askToken('SLACK_BOT_TOKEN', config);
  if (!bot) {
    log.warn('Slack needs both its tokens. `shellcoach setup` asks for this one again.');
    return undefined;
  }
  const fresh = Object.entries({ SLACK_APP_TOKEN: app.value, SLACK_BOT_TOKEN: bot.value }).filter(
    ([name, value]) => config[name as TokenName] !== value,
  );
  if (fresh.length > 0) save({ ...Object.fromEntries(fresh), [PENDING_APP_TOKEN]: undefined });
  return `Slack: type /${config.SLACK_COMMAND} help in your workspace.`;
}

/** Asks for each token that is missing or refused, and saves it at once. Returns the next step on each platform. */
export async function askQuestions(config: Config): Promise<string[]> {
  ensureSavable(ENV_FILE);
  intro('Shellcoach set-up');
  const steps = [await askDiscord(config), await askSlack(config)];
  outro('No more questions. A first build takes a few minutes.');
  return steps.filter((step) => step !== undefined);
}
