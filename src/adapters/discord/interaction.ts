import {
  type ButtonInteraction,
  type ChatInputCommandInteraction,
  ComponentType,
  DiscordAPIError,
  type Interaction,
  MessageFlags,
  type ModalSubmitInteraction,
  PermissionFlagsBits,
  RESTJSONErrorCodes,
} from 'discord.js';
import type { Responder } from '../../chat/adapter.ts';
import type { Input, Request } from '../../chat/request.ts';
import { renderComponents, renderModal } from './render.ts';

type Answerable = ChatInputCommandInteraction | ButtonInteraction | ModalSubmitInteraction;

const { Ephemeral, IsComponentsV2 } = MessageFlags;

export function isAnswerable(interaction: Interaction): interaction is Answerable {
  return interaction.isChatInputCommand() || interaction.isButton() || interaction.isModalSubmit();
}

export function requestOf(interaction: Answerable): Request {
  const channelId = interaction.channelId ?? interaction.user.id;
  return {
    input: inputOf(interaction),
    caller: {
      platform: 'discord',
      serverId: interaction.guildId ?? channelId,
      channelId,
      userId: interaction.user.id,
      // `has` counts Administrator as every permission.
      isAdmin: async () => interaction.memberPermissions?.has(PermissionFlagsBits.ManageGuild) ?? false,
    },
  };
}

function inputOf(interaction: Answerable): Input {
  if (interaction.isButton()) return { kind: 'button', id: interaction.customId };
  if (interaction.isModalSubmit()) {
    const entries = [...interaction.fields.fields.values()].flatMap((field) =>
      field.type === ComponentType.TextInput ? [[field.customId, field.value]] : [],
    );
    return { kind: 'form', id: interaction.customId, values: Object.fromEntries(entries) };
  }
  const { commandName, options } = interaction;
  const subcommand = options.getSubcommand(false);
  const given = subcommand === null ? options.data : (options.data[0]?.options ?? []);
  return {
    kind: 'command',
    name: subcommand === null ? commandName : `${commandName} ${subcommand}`,
    values: Object.fromEntries(
      given.map(({ name, value }) => [name, typeof value === 'number' ? String(value) : value]),
    ),
  };
}

export function responderOf(interaction: Answerable): Responder {
  let deferred = false;
  return {
    async defer(delivery) {
      await answered(
        delivery === 'replace' && interaction.isButton()
          ? interaction.deferUpdate()
          : interaction.deferReply(delivery === 'public' ? {} : { flags: Ephemeral }),
      );
      deferred = true;
    },

    async send(reply, delivery) {
      const components = renderComponents(reply);
      const message = { components, allowedMentions: { parse: [] }, flags: IsComponentsV2 } as const;
      const answer = (): Promise<unknown> => {
        if (delivery === 'replace' && interaction.isButton()) return interaction.update(message);
        return interaction.reply(
          delivery === 'public' ? message : { ...message, flags: [IsComponentsV2, Ephemeral] },
        );
      };
      if (deferred || !(await answered(answer())))
        await interaction.webhook.editMessage('@original', message);
    },

    async openForm(form) {
      if (interaction.isModalSubmit()) throw new Error('Discord cannot answer a form with a form.');
      await answered(interaction.showModal(renderModal(form)));
    },
  };
}

/** False if Discord already had an answer, as when discord.js repeats a request whose response was lost. */
async function answered(callback: Promise<unknown>): Promise<boolean> {
  try {
    await callback;
    return true;
  } catch (error) {
    const code = error instanceof DiscordAPIError ? error.code : undefined;
    if (code === RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged) return false;
    throw error;
  }
}
