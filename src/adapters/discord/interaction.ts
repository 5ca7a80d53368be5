import {
  type AutocompleteInteraction,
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
import type { Delivery, Responder } from '../../chat/adapter.ts';
import type { Request } from '../../chat/request.ts';
import { autocompleteResponder } from './autocomplete.ts';
import { renderComponents, renderModal } from './render.ts';

type Answerable =
  AutocompleteInteraction | ChatInputCommandInteraction | ButtonInteraction | ModalSubmitInteraction;

const { Ephemeral, IsComponentsV2 } = MessageFlags;

export function isAnswerable(interaction: Interaction): interaction is Answerable {
  return (
    interaction.isAutocomplete() ||
    interaction.isChatInputCommand() ||
    interaction.isButton() ||
    interaction.isModalSubmit()
  );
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
      userName: nicknameOf(interaction) ?? interaction.user.displayName,
      // `has` counts Administrator as every permission.
      isAdmin: async () => interaction.memberPermissions?.has(PermissionFlagsBits.ManageGuild) ?? false,
    },
  };
}

function nicknameOf({ member }: Answerable): string | null | undefined {
  return member && ('nickname' in member ? member.nickname : member.nick);
}

function inputOf(interaction: Answerable): Request['input'] {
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
  const name = subcommand === null ? commandName : `${commandName} ${subcommand}`;
  if (interaction.isAutocomplete()) {
    const values = Object.fromEntries(given.map(({ name, value }) => [name, String(value ?? '')]));
    return { kind: 'completion', name, focused: interaction.options.getFocused(true).name, values };
  }
  return {
    kind: 'command',
    name,
    values: Object.fromEntries(
      given.map(({ name, value }) => [name, typeof value === 'number' ? String(value) : value]),
    ),
  };
}

export function responderOf(interaction: Answerable): Responder {
  return interaction.isAutocomplete() ? autocompleteResponder(interaction) : messageResponder(interaction);
}

function messageResponder(interaction: Exclude<Answerable, AutocompleteInteraction>): Responder {
  let deferred = false;
  // A form that a button opened stands for that button.
  const pressed =
    interaction.isButton() || (interaction.isModalSubmit() && interaction.isFromMessage())
      ? interaction
      : undefined;

  async function defer(delivery: Delivery): Promise<void> {
    await answered(
      delivery === 'replace' && pressed
        ? pressed.deferUpdate()
        : interaction.deferReply(delivery === 'public' ? {} : { flags: Ephemeral }),
    );
    deferred = true;
  }

  return {
    defer,

    async send(reply, delivery) {
      const components = renderComponents(reply);
      const message = { components, allowedMentions: { parse: [] }, flags: IsComponentsV2 } as const;
      if (reply.attachment) {
        // An upload may take longer than a first answer is given.
        if (!deferred) await defer(delivery);
        const files = [{ name: reply.attachment.name, attachment: Buffer.from(reply.attachment.bytes) }];
        await interaction.webhook.editMessage('@original', { ...message, files });
        return;
      }
      const answer = (): Promise<unknown> => {
        if (delivery === 'replace' && pressed) return pressed.update(message);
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
