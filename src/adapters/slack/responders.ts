import type { AckFn, RespondArguments, RespondFn, webApi } from '@slack/bolt';
import type { Delivery, Responder } from '../../chat/adapter.ts';
import type { Form, Reply } from '../../chat/reply.ts';
import type { Caller } from '../../chat/request.ts';
import type { Attach } from './attachments.ts';
import { errorWord, postFailure } from './failures.ts';
import { renderMessage } from './render.ts';

type OpenForm = (form: Form) => Promise<void>;

// A mention or a link, whether or not Slack has wrapped it.
const LOUD = /<[@!]|@\w|:\/\//;
const WAITING = { response_type: 'ephemeral', text: 'Working on it…' } as const;

function response(reply: Reply, delivery: Delivery): RespondArguments {
  const message = renderMessage(reply);
  if (delivery === 'replace') return { ...message, replace_original: true };
  // Unless told otherwise, Slack puts a button's answer in place of the message that everyone sees.
  const type = delivery === 'public' ? 'in_channel' : 'ephemeral';
  return { ...message, replace_original: false, response_type: type };
}

/**
 * A public acknowledgement makes Slack show the command as the user typed it, which tells the channel who
 * asked what. Text that would ping or unfurl is not shown: its answer goes to the response URL instead.
 */
export function commandResponder(
  typed: string,
  ack: AckFn<string | RespondArguments>,
  respond: RespondFn,
  openForm: OpenForm,
  attach: Attach,
): Responder {
  let acknowledged = false;
  /** False if the socket has gone, which the response URL and the trigger both outlive. */
  const acknowledge = async (payload?: RespondArguments): Promise<boolean> => {
    if (acknowledged) return false;
    acknowledged = true;
    return ack(payload).then(
      () => true,
      () => false,
    );
  };
  const quiet = !LOUD.test(typed);
  return {
    async defer(delivery) {
      await acknowledge(delivery === 'public' && quiet ? { response_type: 'in_channel' } : WAITING);
    },
    async send(reply, delivery) {
      const message = response(reply, delivery === 'public' ? 'public' : 'private');
      if (reply.attachment || (delivery === 'public' && !quiet)) await acknowledge();
      if (reply.attachment) await attach(message, reply.attachment, respond);
      else if (!(await acknowledge(message))) await respond(message);
    },
    async openForm(form) {
      await acknowledge();
      await openForm(form);
    },
  };
}

/** For a press that is already acknowledged. */
export function buttonResponder(respond: RespondFn, openForm: OpenForm, attach: Attach): Responder {
  return {
    async defer(delivery) {
      // Slack shows no sign of work, and without one people press again.
      if (delivery === 'public') await respond({ ...WAITING, replace_original: false }).catch(() => {});
    },
    async send(reply, delivery) {
      const message = response(reply, delivery);
      await (reply.attachment ? attach(message, reply.attachment, respond) : respond(message));
    },
    openForm,
  };
}

/**
 * For a submission that is already acknowledged. It has no response URL, so the answer goes to that of the
 * command or button that opened the form, if still known; else to the channel; else to the user directly.
 */
export function formResponder(
  caller: Caller,
  web: webApi.WebClient,
  opener: RespondFn | undefined,
): Responder {
  const { channelId: channel, userId: user } = caller;
  return {
    async defer() {
      await opener?.({ ...WAITING, replace_original: false }).catch(() => {});
    },
    async send(reply, delivery) {
      if (opener !== undefined) {
        await opener(response(reply, delivery));
        return;
      }
      const message = renderMessage(reply);
      try {
        if (delivery === 'public') await web.chat.postMessage({ ...message, channel });
        else await web.chat.postEphemeral({ text: message.text, blocks: message.blocks, channel, user });
      } catch (error) {
        if (postFailure(error).status !== 'refused' && errorWord(error) !== 'user_not_in_channel')
          throw error;
        await web.chat.postMessage({ ...message, channel: user });
      }
    },
    openForm: () => Promise.reject(new Error('A form cannot be answered with a form.')),
  };
}
