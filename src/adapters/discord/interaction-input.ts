import {
  type APIApplicationCommandAutocompleteInteraction,
  type APIApplicationCommandInteractionDataOption,
  type APIChatInputApplicationCommandInteractionData,
  type APIInteraction,
  type APIModalSubmission,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ComponentType,
  InteractionType,
} from 'discord.js';
import type { CommandSpec } from '../../chat/command-spec.ts';
import type { AutocompleteInput, Input } from '../../chat/request.ts';
import { decodeDiscordText } from './decode.ts';
import { contentOf } from './message-content.ts';
import { type Downloads, uploadOf } from './upload.ts';

export interface ParsedInteraction {
  commands: readonly CommandSpec[];
  botId: string;
  downloads: Downloads;
}

type Option = APIApplicationCommandInteractionDataOption;
type Given = Extract<Option, { value: unknown }>;

/** Undefined for a kind of interaction that the bot never asks for. */
export function inputOf(
  { type, data }: APIInteraction,
  reading: ParsedInteraction,
): Input | AutocompleteInput | undefined {
  switch (type) {
    case InteractionType.MessageComponent:
      return { kind: 'button', id: data.custom_id };
    case InteractionType.ModalSubmit:
      return formInput(data);
    case InteractionType.ApplicationCommandAutocomplete:
      return completion(data);
    case InteractionType.ApplicationCommand: {
      if (data.type === ApplicationCommandType.ChatInput) return commandInput(data, reading.downloads);
      const target = data.type === ApplicationCommandType.Message && data.resolved.messages[data.target_id];
      if (!target) return undefined;
      // An entry that a client still shows after an upgrade is passed on too, for the router to refuse.
      const name = reading.commands.find(({ menu }) => menu === data.name)?.name ?? data.name;
      return { kind: 'menu', name, message: contentOf(target, reading.botId, reading.downloads) };
    }
    default:
      return undefined;
  }
}

function formInput({ custom_id: id, components }: APIModalSubmission): Input {
  const entries = components
    .flatMap((each) => (each.type === ComponentType.Label ? [each.component] : []))
    .flatMap((field) =>
      field.type === ComponentType.TextInput ? [[field.custom_id, field.value ?? '']] : [],
    );
  return { kind: 'form', id, values: Object.fromEntries(entries) };
}

function innermost(name: string, options: Option[] = []): { name: string; given: Given[] } {
  const [first] = options;
  if (first?.type === ApplicationCommandOptionType.Subcommand)
    return innermost(`${name} ${first.name}`, first.options);
  return { name, given: options.filter((option) => 'value' in option) };
}

function completion(data: APIApplicationCommandAutocompleteInteraction['data']): AutocompleteInput {
  const { name, given } = innermost(data.name, data.options);
  const focused = given.find((option) => 'focused' in option && option.focused)?.name ?? '';
  const values = Object.fromEntries(given.map((option) => [option.name, String(option.value ?? '')]));
  return { kind: 'completion', name, focused, values };
}

function commandInput(data: APIChatInputApplicationCommandInteractionData, downloads: Downloads): Input {
  const { name, given } = innermost(data.name, data.options);
  const file = given.find(({ type }) => type === ApplicationCommandOptionType.Attachment);
  const attachment = file && data.resolved?.attachments?.[String(file.value)];
  const entries = given
    .filter((option) => option !== file)
    .map(({ name, value }) => [name, typeof value === 'boolean' ? value : decodeDiscordText(String(value))]);
  return {
    kind: 'command',
    name,
    values: Object.fromEntries(entries),
    script: attachment && uploadOf(attachment, downloads),
  };
}
