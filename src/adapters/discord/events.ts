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
import { reply, text } from '../../chat/reply.ts';
import type { Connection } from '../connection.ts';
import type { AllowList } from './allow-list.ts';
import type { DiscordApi } from './api.ts';
import { botRoleFinder, ROLE_HINT } from './bot-role.ts';
import { interactionCaller, messageCaller, ownSpace } from './caller.ts';
import { inputOf } from './interaction-input.ts';
import { interactionResponder } from './interaction-responder.ts';
import { contentOf, mentionsBot } from './message-content.ts';
import { messageResponder } from './message-responder.ts';
import type { Downloads } from './upload.ts';

export interface EventDependencies {
  handler: Handler;
  commands: readonly CommandSpec[];
  api: DiscordApi;
  allowList: AllowList;
  downloads: Downloads;
  connection: Connection;
  logger: Logger;
}

function isFromUser({ author, type, webhook_id }: GatewayMessageCreateDispatchData): boolean {
  if (author.bot || author.system || webhook_id) return false;
  return type === MessageType.Default || type === MessageType.Reply;
}

/** Hands the gateway's events to the handler as requests. It never throws. */
export function eventReceiver(parts: EventDependencies): (event: GatewayDispatchPayload) => void {
  const { handler, commands, api, allowList, downloads, connection, logger } = parts;
  const findBotRole = botRoleFinder(api);
  let botId = '';

  async function onInteraction(interaction: APIInteraction): Promise<void> {
    const input = inputOf(interaction, { commands, botId, downloads });
    if (!input) return;
    const caller = interactionCaller(interaction);
    const responder = interactionResponder(interaction, api);
    const refusal = await allowList.refusalFor(caller);
    if (refusal === undefined) await handler({ caller, input }, responder);
    else if (input.kind === 'completion') await responder.offer?.([]);
    else await responder.send(reply([text(refusal)]), 'private');
  }

  // This runs for every message in every channel that the bot can see, so most must leave it without a request.
  async function onMessage(asked: GatewayMessageCreateDispatchData): Promise<void> {
    const { guild_id: guildId, author } = asked;
    const direct = guildId === undefined;
    const addressed = direct || mentionsBot(asked, botId);
    const roleId = !addressed && allowList.hasServer(guildId) ? await findBotRole(asked, botId) : undefined;
    if (!addressed && !roleId) return;

    const responder = messageResponder(asked, api, logger);
    const refusal = await allowList.refusalFor({
      serverId: guildId ?? ownSpace(author.id),
      userId: author.id,
    });
    if (refusal !== undefined) {
      if (allowList.isFirstNotice(`${author.id} ${refusal}`))
        await responder.send(reply([text(refusal)]), 'public');
      return;
    }
    // The text would at least hold the role's mention, so Discord has withheld it.
    if (roleId && asked.content === '') return responder.send(ROLE_HINT, 'public');
    const message = contentOf(asked, roleId ? `&${roleId}` : botId, downloads);
    const input = { kind: 'message', message, direct, id: asked.id } as const;
    await handler({ caller: await messageCaller(asked, api), input }, responder);
  }

  async function receive({ t: name, d: data }: GatewayDispatchPayload): Promise<void> {
    if (name === GatewayDispatchEvents.Ready) botId = data.user.id;
    else if (name === GatewayDispatchEvents.InteractionCreate) await connection.track(onInteraction(data));
    else if (name === GatewayDispatchEvents.MessageCreate && isFromUser(data))
      await connection.track(onMessage(data));
  }

  return (event) => {
    receive(event).catch((err: unknown) =>
      logger.error({ err, event: event.t }, 'could not handle an event'),
    );
  };
}
