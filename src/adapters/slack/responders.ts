import type { AckFn, RespondArguments } from '@slack/bolt';
import type { Responder } from '../../chat/adapter.ts';
import { type Form, reply, text } from '../../chat/reply.ts';
import { deliverWith } from './attachments.ts';
import { operatorErrorMessage } from './failures.ts';
import { renderMessage } from './render.ts';
import { type Clients, deliver, type ReplyTarget, WAITING } from './reply-target.ts';

// A mention or a link, whether or not Slack has wrapped it.
const LOUD = /<[@!]|@\w|:\/\//;
// Slack allows three seconds. The router defers sooner, but starts counting only once it has read the request.
const LAST_MOMENT_MS = 2000;
const WORKING = { response_type: 'ephemeral', text: WAITING } as const;

/** Whether a command's text would ping or unfurl, if Slack showed it to the channel. */
export const wouldPingOrUnfurl = (typed: string): boolean => LOUD.test(typed);

/** For a request that is already acknowledged. Only one with a trigger has `openForm`. */
export function responderOn(
  target: ReplyTarget,
  userId: string,
  clients: Clients,
  openForm?: (form: Form) => Promise<unknown>,
): Responder {
  const { logger } = clients;
  const apologise = (what: string, err: unknown): Promise<void> => {
    logger.warn({ err }, what);
    const message = renderMessage(
      reply([text(`${what}. ${operatorErrorMessage(err) ?? 'Please try again.'}`)]),
    );
    return deliver(target, message, 'private', logger);
  };
  return {
    async defer(delivery) {
      await target.wait(delivery);
    },
    send(answer, delivery) {
      const message = renderMessage(answer);
      return answer.attachment
        ? deliverWith(answer.attachment, { target, userId, message, delivery }, clients)
        : deliver(target, message, delivery, logger);
    },
    update: async (next, delivery, important) =>
      target.update?.(renderMessage(next), delivery, important) ?? 'never',
    async openForm(form) {
      if (!openForm) throw new Error('This request cannot be answered with a form.');
      await openForm(form).catch((error: unknown) => apologise('Slack did not open the form', error));
    },
    async remove() {
      await target.remove().catch((error: unknown) => apologise('Slack did not delete the message', error));
    },
  };
}

/** In a direct message all is private, and a lasting message serves better than one that vanishes. */
export function directResponder(plain: Responder): Responder {
  return { ...plain, send: (answer) => plain.send(answer, 'public') };
}

/**
 * A public acknowledgement makes Slack show the command as the user typed it, which tells the channel who
 * asked what. Text that would ping or unfurl is not shown: its answer goes by `later` instead.
 */
export function commandResponder(
  typed: string,
  ack: AckFn<string | RespondArguments>,
  later: Responder,
): Responder {
  let acknowledged = false;
  /** False if the socket has gone, which the response URL and the trigger both outlive. */
  const acknowledge = async (payload?: RespondArguments): Promise<boolean> => {
    if (acknowledged) return false;
    acknowledged = true;
    clearTimeout(lastMoment);
    return ack(payload).then(
      () => true,
      () => false,
    );
  };
  const lastMoment = setTimeout(() => acknowledge(WORKING), LAST_MOMENT_MS).unref();
  const quiet = !wouldPingOrUnfurl(typed);
  return {
    async defer(delivery) {
      await acknowledge(delivery === 'public' && quiet ? { response_type: 'in_channel' } : WORKING);
    },
    async send(answer, delivery) {
      const isPublic = delivery === 'public';
      if (answer.attachment || (isPublic && !quiet)) await acknowledge();
      const sent =
        !acknowledged &&
        (await acknowledge({
          ...renderMessage(answer),
          response_type: isPublic ? 'in_channel' : 'ephemeral',
        }));
      if (!sent) await later.send(answer, delivery);
    },
    update: later.update,
    async openForm(form) {
      await acknowledge();
      await later.openForm(form);
    },
  };
}
