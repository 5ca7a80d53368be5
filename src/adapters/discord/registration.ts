import {
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  ApplicationIntegrationType,
  ChannelType,
  InteractionContextType,
  PermissionFlagsBits,
  type RESTPostAPIChatInputApplicationCommandsJSONBody as SlashCommand,
} from 'discord.js';
import type { CommandSpec, OptionSpec } from '../../chat/command-spec.ts';
import { caption } from '../visible-text.ts';

const DESCRIPTION_LIMIT = 100;

/** The commands as Discord registers them. Two-word names become subcommands of their first word. */
export function slashCommands(commands: readonly CommandSpec[]): SlashCommand[] {
  const firstWord = ({ name }: CommandSpec): string => name.replace(/ .*/, '');
  return [...new Set(commands.map(firstWord))].map((name) => {
    const members = commands.filter((command) => firstWord(command) === name);
    return { name, ...shape(name, members), ...access(members) };
  });
}

function shape(name: string, members: CommandSpec[]): Pick<SlashCommand, 'description' | 'options'> {
  const whole = members.find((member) => member.name === name);
  if (whole !== undefined) {
    if (members.length > 1) throw new Error(`Discord cannot have both /${name} and subcommands of it.`);
    return described(whole);
  }
  const options = members.map((member) => ({
    type: ApplicationCommandOptionType.Subcommand as const,
    name: member.name.slice(name.length + 1),
    ...described(member),
  }));
  return { description: caption(options.map((each) => each.name).join(', '), DESCRIPTION_LIMIT), options };
}

function described(command: CommandSpec): {
  description: string;
  options: APIApplicationCommandBasicOption[];
} {
  return {
    description: caption(command.summary, DESCRIPTION_LIMIT),
    options: Object.entries(command.options).map(([name, spec]) => option(name, spec)),
  };
}

function option(name: string, spec: OptionSpec): APIApplicationCommandBasicOption {
  const { type, description, required, choices, range } = spec;
  const common = { name, description: caption(description, DESCRIPTION_LIMIT), required };
  switch (type) {
    case 'shell':
    case 'phrase':
    case 'word':
      if (spec.completes) return { type: ApplicationCommandOptionType.String, autocomplete: true, ...common };
      return {
        type: ApplicationCommandOptionType.String,
        choices: choices?.map((value) => ({ name: value, value })),
        ...common,
      };
    case 'integer':
      return {
        type: ApplicationCommandOptionType.Integer,
        min_value: range?.[0],
        max_value: range?.[1],
        ...common,
      };
    case 'role':
      return { type: ApplicationCommandOptionType.Role, ...common };
    case 'flag':
      return { type: ApplicationCommandOptionType.Boolean, ...common };
    case 'channel':
      return {
        type: ApplicationCommandOptionType.Channel,
        channel_types: [ChannelType.GuildText, ChannelType.GuildAnnouncement],
        ...common,
      };
  }
}

// Discord hides a whole command or none of it. The router checks each subcommand in any case.
function access(members: CommandSpec[]): Partial<SlashCommand> {
  const { Guild, BotDM } = InteractionContextType;
  const adminOnly = members.every((member) => member.adminOnly);
  return {
    integration_types: [ApplicationIntegrationType.GuildInstall],
    contexts: adminOnly ? [Guild] : [Guild, BotDM],
    default_member_permissions: adminOnly ? String(PermissionFlagsBits.ManageGuild) : null,
  };
}
