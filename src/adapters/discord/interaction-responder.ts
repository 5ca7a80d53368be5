import {
  type APIInteraction,
  InteractionResponseType,
  MessageFlags,
  RESTJSONErrorCodes,
  RequestMethod,
  Routes,
} from 'discord.js';
import type { Delivery, Responder } from '../../chat/adapter.ts';
import { type Reply, reply as replyOf, text } from '../../chat/reply.ts';
import { caption } from '../visible-text.ts';
import { type Call, type DiscordApi, LONG_RETRY_MS, SHORT_RETRY_MS } from './api.ts';
import { hasCode, UNDELIVERED } from './failures.ts';
import { type MessageBody, messageBody } from './message-body.ts';
import { renderModal } from './render.ts';

const MOST_CHOICES = 25;
const LONGEST_CHOICE = 100;
/** A token lasts 15 minutes. Discord counts requests with an expired one against the bot. */
const TOKEN_LIFE_MS = 14.5 * 60_000;

const { UnknownMessage, InteractionHasAlreadyBeenAcknowledged } = RESTJSONErrorCodes;
const Blocked = RESTJSONErrorCodes.MessageWasBlockedByAutomaticModeration;
const TOKEN_GONE = [
  RESTJSONErrorCodes.UnknownInteraction,
  RESTJSONErrorCodes.UnknownWebhook,
  RESTJSONErrorCodes.InvalidWebhookToken,
];
const BLOCKED_NOTICE = replyOf([text("This server's AutoMod blocked the answer.")]);

const visibility = (delivery: Delivery): { flags?: MessageFlags } =>
  delivery === 'public' ? {} : { flags: MessageFlags.Ephemeral };

export function interactionResponder(interaction: APIInteraction, api: DiscordApi): Responder {
  const { id, token, application_id: applicationId } = interaction;
  const original = Routes.webhookMessage(applicationId, token);
  // A form that was opened by a button can replace that button's message.
  const replaces = (delivery: Delivery | undefined): boolean =>
    delivery === 'replace' && Boolean(interaction.message);
  /** The delivery that a deferral announced, even if that deferral may not have arrived. */
  let promised: Delivery | undefined;
  let acknowledged = false;
  const expiresAt = Date.now() + TOKEN_LIFE_MS;

  /** False if Discord already had an answer, as when the response to an earlier try was lost. */
  async function first(type: InteractionResponseType, data?: object): Promise<boolean> {
    const fullRoute = Routes.interactionCallback(id, token);
    try {
      await api.call({
        method: RequestMethod.Post,
        fullRoute,
        body: { type, data },
        auth: false,
        patienceMs: SHORT_RETRY_MS,
      });
      return true;
    } catch (error) {
      if (hasCode(error, InteractionHasAlreadyBeenAcknowledged)) return false;
      throw error;
    }
  }

  const later = (method: RequestMethod, fullRoute: Call['fullRoute'], message?: MessageBody): Promise<void> =>
    api.call({ method, fullRoute, ...message, auth: false, patienceMs: LONG_RETRY_MS });

  async function defer(delivery: Delivery): Promise<void> {
    if (acknowledged) return;
    promised ??= delivery;
    if (replaces(promised)) await first(InteractionResponseType.DeferredMessageUpdate);
    else await first(InteractionResponseType.DeferredChannelMessageWithSource, visibility(promised));
    acknowledged = true;
  }

  function answer(reply: Reply, delivery: Delivery): Promise<boolean> {
    if (replaces(delivery)) return first(InteractionResponseType.UpdateMessage, messageBody(reply).body);
    return first(
      InteractionResponseType.ChannelMessageWithSource,
      messageBody(reply, visibility(delivery)).body,
    );
  }

  async function followUp(reply: Reply): Promise<void> {
    await later(
      RequestMethod.Post,
      Routes.webhook(applicationId, token),
      messageBody(reply, visibility('private')),
    );
  }

  async function send(reply: Reply, delivery: Delivery): Promise<void> {
    // An upload may take longer than a first answer is given.
    if (reply.attachment) await defer(delivery);
    try {
      if (!acknowledged && (await answer(reply, delivery))) return;
      acknowledged = true;
      if (replaces(promised) && !replaces(delivery)) await followUp(reply);
      else await later(RequestMethod.Patch, original, messageBody(reply));
    } catch (error) {
      // Someone deleted the message or forbids its words, so only the caller gets the answer.
      if (!hasCode(error, UnknownMessage, Blocked)) throw error;
      if (!acknowledged) {
        await answer(reply, 'private');
        return;
      }
      if (hasCode(error, Blocked) && !replaces(promised))
        await later(RequestMethod.Patch, original, messageBody(BLOCKED_NOTICE));
      await followUp(reply);
    }
  }

  /** Tells the user that there is no answer, in place of an endless wait, and passes the error on for the log. */
  async function reportFailure(error: unknown): Promise<never> {
    if (!hasCode(error, ...TOKEN_GONE)) {
      // If an answer arrived after all, Discord refuses a second first answer.
      const notice = acknowledged ? send(UNDELIVERED, 'private') : answer(UNDELIVERED, 'private');
      await notice.catch(() => undefined);
    }
    throw error;
  }

  return {
    defer,

    send: (reply, delivery) => send(reply, delivery).catch(reportFailure),

    async update(reply) {
      if (Date.now() > expiresAt) return 'never';
      return api.update({ fullRoute: original, ...messageBody(reply), auth: false });
    },

    async openForm(form) {
      await first(InteractionResponseType.Modal, renderModal(form)).catch(reportFailure);
    },

    async remove() {
      await defer('replace');
      await later(RequestMethod.Delete, original).catch((error: unknown) => {
        if (!hasCode(error, UnknownMessage)) throw error;
      });
    },

    async offer(offers) {
      // One value that is too long would have them all refused.
      const fitting = offers.filter(({ value }) => value.length <= LONGEST_CHOICE).slice(0, MOST_CHOICES);
      const choices = fitting.map(({ value, summary }) => ({
        name: caption(summary ? `${value} · ${summary}` : value, LONGEST_CHOICE),
        value,
      }));
      await first(InteractionResponseType.ApplicationCommandAutocompleteResult, { choices });
    },
  };
}
