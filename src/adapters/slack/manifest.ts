import { UserError } from '../../base/errors.ts';
import type { CommandSpec } from '../../chat/command-spec.ts';
import { caption } from '../visible-text.ts';
import type { SlackNames } from './names.ts';

/** Each scope, and what does not work without it. */
export const SCOPE_FEATURES: Record<string, string> = {
  commands: 'slash commands and shortcuts',
  'chat:write': 'answers to messages, and daily posts',
  'users:read': "administrators' commands",
  'files:write': 'the chart and the export',
  'app_mentions:read': 'mentions',
  'im:history': 'direct messages',
};
export const BOT_SCOPES = Object.keys(SCOPE_FEATURES);

// Slack's own. Its manifest schema lets them through.
const BUILT_IN = new Set(
  `active apps archive away collapse dm dnd expand feed feedback invite join leave me msg mute open remind
   remove search shortcuts shrug status topic who`.split(/\s+/),
);

/** What to paste into Slack to create the app. */
export function slackManifest(commands: readonly CommandSpec[], names: SlackNames): object {
  checkNames([names.umbrella, ...Object.values(names.direct)]);
  const firstWords = new Set(commands.map(({ name }) => name.replace(/ .*/, '')));
  const direct = commands.flatMap(({ name, summary, options }) => {
    const slash = names.direct[name];
    const hint = Object.entries(options).map(([option, { required }]) => (required ? option : `[${option}]`));
    return slash === undefined ? [] : [slashCommand(slash, summary, hint.join(' '))];
  });
  const shortcuts = commands.flatMap(({ name, summary, menu }) =>
    menu === undefined
      ? []
      : [{ type: 'message', callback_id: name, name: caption(menu, 24), description: caption(summary, 150) }],
  );
  return {
    display_information: {
      name: 'Shellcoach',
      description: 'Explains, drills and runs the Linux command line',
    },
    features: {
      bot_user: { display_name: 'Shellcoach', always_online: false },
      app_home: { home_tab_enabled: true, messages_tab_enabled: true, messages_tab_read_only_enabled: false },
      ...(shortcuts.length > 0 ? { shortcuts } : {}),
      slash_commands: [
        slashCommand(names.umbrella, 'Learn the Linux command line', [...firstWords].join(' | ')),
        ...direct,
      ],
    },
    oauth_config: { scopes: { bot: BOT_SCOPES } },
    settings: {
      socket_mode_enabled: true,
      event_subscriptions: { bot_events: ['app_mention', 'message.im', 'app_home_opened'] },
      interactivity: { is_enabled: true },
      org_deploy_enabled: false,
      token_rotation_enabled: false,
    },
  };
}

function slashCommand(name: string, description: string, hint: string): object {
  return {
    command: `/${name}`,
    description: caption(description, 2000),
    ...(hint === '' ? {} : { usage_hint: caption(hint, 1000) }),
    // Only then does a #channel arrive with its id.
    should_escape: true,
  };
}

function checkNames(names: string[]): void {
  for (const [index, name] of names.entries()) {
    const refuse = (why: string): never => {
      throw new UserError(`The Slack command /${name} ${why}. Choose another name for it.`);
    };
    if (!/^[a-z0-9_-]{1,31}$/.test(name)) refuse('must be 1 to 31 lower-case letters, digits, - or _');
    if (BUILT_IN.has(name)) refuse('is built into Slack');
    if (names.indexOf(name) !== index) refuse('is named twice');
  }
}
