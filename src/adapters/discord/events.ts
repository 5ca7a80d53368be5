import {
  type APIInteraction,
  GatewayDispatchEvents,
  type GatewayDispatchPayload,
  type GatewayMessageCreateDispatchData,
  MessageType,
} from 'discord.js';
import type { Logger } from '../../base/logger.ts';
import type { Handler } from '../../chat/adapter.ts';
import type { CommandSpec } from '../../chat/command-spec.ts';
import type { Connection } from '../connection.ts';
import type { DiscordApi } from './api.ts';
import { interactionCaller, messageCaller } from './caller.ts';
import { inputOf } from './interaction-input.ts';
import { interactionResponder } from './interaction-responder.ts';
import { contentOf, mentionsBot } from './message-content.ts';
import { messageResponder } from './message-responder.ts';
import type { Downloads } from './upload.ts';

export interface EventDependencies {
  handler: Handler;
  commands: readonly CommandSpec[];
  api: DiscordApi;
  downloads: Downloads;
  connection: Connection;
  logger: Logger;
}

/** Runs for every message in every channel that the bot can see, so it is kept cheap. */
function isForBot(message: GatewayMessageCreateDispatchData, botId: string): boolean {
  const { author, type, guild_id, webhook_id } = message;
  if (author.bot || author.system || webhook_id) return false;
  if (type !== MessageType.Default && type !== MessageType.Reply) return false;
  return guild_id === undefined || mentionsBot(message, botId);
}

/** Hands the gateway's events to the handler as requests. It never throws. */
export function eventReceiver(parts: EventDependencies): (event: GatewayDispatchPayload) => void {
  const { handler, commands, api, downloads, connection, logger } = parts;
  let botId = '';

  async function onInteraction(interaction: APIInteraction): Promise<void> {
    const input = inputOf(interaction, { commands, botId, downloads });
    if (input)
      await handler(
        { caller: interactionCaller(interaction), input },
        interactionResponder(interaction, api),
      );
  }

  async function onMessage(asked: GatewayMessageCreateDispatchData): Promise<void> {
    const message = contentOf(asked, botId, downloads);
    const input = { kind: 'message', message, direct: asked.guild_id === undefined, id: asked.id } as const;
    await handler({ caller: await messageCaller(asked, api), input }, messageResponder(asked, api, logger));
  }

  async function receive({ t: name, d: data }: GatewayDispatchPayload): Promise<void> {
    if (name === GatewayDispatchEvents.Ready) botId = data.user.id;
    else if (name === GatewayDispatchEvents.InteractionCreate) await connection.track(onInteraction(data));
    else if (name === GatewayDispatchEvents.MessageCreate && isForBot(data, botId))
      await connection.track(onMessage(data));
  }

  return (event) => {
    receive(event).catch((err: unknown) => logger.error({ err, event: event.t }, 'could not read an event'));
  };
}
