import {
  type APIMessage,
  type GatewayMessageCreateDispatchData,
  RESTJSONErrorCodes,
  RequestMethod,
  Routes,
} from 'discord.js';
import type { Logger } from '../../base/logger.ts';
import { repeat } from '../../base/repeat.ts';
import type { Responder } from '../../chat/adapter.ts';
import { channelName, reply, text } from '../../chat/reply.ts';
import { type DiscordApi, LONG_RETRY_MS } from './api.ts';
import { hasCode, postFailure, UNDELIVERED } from './failures.ts';
import { type MessageBody, messageBody, withNonce } from './message-body.ts';

// The indicator lasts ten seconds.
const TYPING_MS = 8000;

const SHUT_OUT = [
  RESTJSONErrorCodes.MissingAccess,
  RESTJSONErrorCodes.MissingPermissions,
  RESTJSONErrorCodes.ThreadLocked,
  RESTJSONErrorCodes.MessageWasBlockedByAutomaticModeration,
];

/** Answers a mention or a direct message where it was written. */
export function messageResponder(
  asked: GatewayMessageCreateDispatchData,
  api: DiscordApi,
  logger: Logger,
): Responder {
  const { id, channel_id: channelId } = asked;
  let posted: APIMessage | undefined;
  let stopTyping: (() => Promise<void>) | undefined;

  const post = (channel: string, message: MessageBody): Promise<APIMessage> =>
    api.call({
      method: RequestMethod.Post,
      fullRoute: Routes.channelMessages(channel),
      ...message,
      patienceMs: LONG_RETRY_MS,
    });

  const showTyping = (): Promise<void> =>
    api
      .call<void>({ method: RequestMethod.Post, fullRoute: Routes.channelTyping(channelId), patienceMs: 0 })
      .catch((error: unknown) => logger.debug({ err: error }, 'could not show typing'));

  async function sayWhyNot(error: unknown): Promise<void> {
    const notice = reply([
      text(
        'Shellcoach could not answer you in ',
        channelName(channelId),
        '. Slash commands such as /explain need no permission, so try one of those.',
      ),
      text('For an administrator: ', postFailure(error).reason),
    ]);
    const direct = await api.directChannel(asked.author.id, LONG_RETRY_MS);
    await post(direct, messageBody(notice, withNonce(`${id}-why`)));
  }

  return {
    async defer() {
      stopTyping = repeat(TYPING_MS, showTyping, logger);
      await showTyping();
    },

    async send(answer) {
      await stopTyping?.();
      const reference = { message_reference: { message_id: id, fail_if_not_exists: false } };
      try {
        posted = await post(channelId, messageBody(answer, { ...withNonce(id), ...reference })).catch(
          (error: unknown) => {
            if (!hasCode(error, RESTJSONErrorCodes.CannotReplyWithoutPermissionToReadMessageHistory))
              throw error;
            return post(channelId, messageBody(answer, withNonce(id)));
          },
        );
      } catch (error) {
        if (hasCode(error, ...SHUT_OUT) && asked.guild_id) {
          await sayWhyNot(error).catch((err: unknown) =>
            logger.debug({ err }, 'could not tell the user why'),
          );
        } else {
          // With the answer's nonce, Discord drops the notice if the answer arrived after all.
          await post(channelId, messageBody(UNDELIVERED, withNonce(id))).catch((err: unknown) =>
            logger.debug({ err }, 'could not send a notice'),
          );
        }
        throw error;
      }
    },

    update: async (next) =>
      posted
        ? api.update({ fullRoute: Routes.channelMessage(channelId, posted.id), ...messageBody(next) })
        : 'never',

    openForm: () => Promise.reject(new Error('Discord cannot answer a message with a form.')),
  };
}
