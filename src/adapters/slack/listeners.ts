import type { App, BlockAction, MessageShortcut, RespondFn } from '@slack/bolt';
import type { Handler, Responder } from '../../chat/adapter.ts';
import type { Caller, Input, Message } from '../../chat/request.ts';
import { conversationTarget, messageTarget, type Origin } from './conversation.ts';
import { decodeSlackText } from './decode.ts';
import { restoreEmoji } from './emoji.ts';
import { Forms } from './forms.ts';
import { BACK_ID, homeButtonTarget, homeTarget, isInUse } from './home.ts';
import type { Identity } from './identify.ts';
import { isNewUserMessage, messageFrom, type Posted } from './messages.ts';
import { type SlackNames, spellCommand, typedLine } from './names.ts';
import { markedThread, placeIn, placeUnder, readPlace, threadOf, writePlace } from './place.ts';
import type { Clients, ReplyTarget } from './reply-target.ts';
import { commandResponder, directResponder, responderOn, wouldPingOrUnfurl } from './responders.ts';
import { Users } from './users.ts';

const RENAMED =
  'This bot no longer uses that command name. The person who runs it can fix this by giving Slack the output of: shellcoach manifest';
/** What a form from the Home tab carries in place of a channel. */
const AT_HOME = 'home';

interface Sender {
  id: string;
  name?: string;
  username?: string;
}

/** If the socket has gone, the request is in hand all the same, and its answer does not need the socket. */
const acknowledge = (ack: () => Promise<void>): Promise<void> => ack().catch(() => {});

/** Turns what Slack sends into requests. It outlives any one connection, as an open form does. */
export class Listeners {
  readonly #identity: Identity;
  readonly #names: SlackNames;
  readonly #clients: Clients;
  readonly #handler: Handler;
  readonly #forms: Forms;
  readonly #users: Users;

  constructor(identity: Identity, names: SlackNames, clients: Clients, handler: Handler) {
    this.#identity = identity;
    this.#names = names;
    this.#clients = clients;
    this.#handler = handler;
    this.#forms = new Forms(clients.brisk);
    this.#users = new Users(clients.brisk, clients.logger);
  }

  attach(app: App): void {
    app.command(/^/, async ({ command, ack, respond }) => {
      const text = typedLine(this.#names, command.command, restoreEmoji(decodeSlackText(command.text)));
      if (text === undefined) return ack({ response_type: 'ephemeral', text: RENAMED });
      const { channel_id: channelId, user_id: userId, user_name: name } = command;
      const later = this.#inConversation({ channelId, userId, respond }, command.trigger_id);
      const responder = commandResponder(command.text, ack, later);
      const input: Input = { kind: 'line', text, hidden: wouldPingOrUnfurl(command.text) || undefined };
      await this.#ask({ id: userId, name }, channelId, input, responder);
    });

    app.action<BlockAction>({ type: 'block_actions' }, async ({ body, action, ack, respond }) => {
      await acknowledge(ack);
      if (body.view?.type === 'home') await this.#pressAtHome(body, action);
      else await this.#press(body, action, respond);
    });

    app.shortcut<MessageShortcut>({ type: 'message_action' }, async ({ body, ack, respond }) => {
      await acknowledge(ack);
      const origin = { ...placeUnder(body.channel.id, body.message), userId: body.user.id, respond };
      const input: Input = { kind: 'menu', name: body.callback_id, message: this.#read(body.message) };
      await this.#ask(body.user, origin.channelId, input, this.#inConversation(origin, body.trigger_id));
    });

    app.view({ type: 'view_submission' }, async ({ body: { user }, view, ack }) => {
      await acknowledge(ack);
      const { callback_id: id, private_metadata: written } = view;
      const values = Object.fromEntries(
        Object.entries(view.state.values).map(([name, block]) => [name, block[name]?.value ?? '']),
      );
      const place = readPlace(written === AT_HOME ? user.id : written);
      const target =
        this.#forms.takeOutlet(id, user.id, written) ??
        (written === AT_HOME
          ? homeButtonTarget(this.#clients, user.id)
          : conversationTarget(this.#clients, { ...place, userId: user.id }));
      const responder = responderOn(target, user.id, this.#clients);
      await this.#ask(user, place.channelId, { kind: 'form', id, values }, responder);
    });

    // Bolt has acknowledged an event before it comes here.
    app.event('app_mention', ({ event }) => this.#hear(event, event.channel.startsWith('D')));
    app.event('message', async ({ event }) => {
      if (event.channel_type === 'im') await this.#hear(event, true);
    });
    app.event('app_home_opened', async ({ event }) => {
      if (event.tab === 'home' && !isInUse(event.view)) await this.#showHome({ id: event.user });
    });
  }

  #press(
    body: BlockAction,
    { action_id: id, block_id }: BlockAction['actions'][number],
    respond: RespondFn,
  ): Promise<void> {
    const { user, container, message } = body;
    const ts = container.message_ts;
    const threadTs =
      threadOf({ ts, thread_ts: container.thread_ts ?? message?.thread_ts }) ?? markedThread(block_id);
    const place = placeIn(body.channel?.id ?? user.id, threadTs);
    const origin = { ...place, userId: user.id, respond, pressed: { ts, isPrivate: container.is_ephemeral } };
    return this.#ask(
      user,
      place.channelId,
      { kind: 'button', id },
      this.#inConversation(origin, body.trigger_id),
    );
  }

  #pressAtHome(
    { user, view, trigger_id }: BlockAction,
    action: BlockAction['actions'][number],
  ): Promise<void> {
    if (action.action_id === BACK_ID) return this.#showHome(user);
    const target = homeButtonTarget(this.#clients, user.id, view, action.block_id);
    const responder = this.#withForms(target, user.id, AT_HOME, trigger_id);
    return this.#ask(user, user.id, { kind: 'button', id: action.action_id }, responder);
  }

  #showHome(user: Sender): Promise<void> {
    const responder = responderOn(homeTarget(this.#clients, user.id), user.id, this.#clients);
    return this.#ask(user, user.id, { kind: 'home' }, responder);
  }

  async #hear(event: Posted & { channel: string }, direct: boolean): Promise<void> {
    if (!isNewUserMessage(event, this.#identity.botUserId)) return;
    const { channel, user, ts } = event;
    const place = direct ? placeIn(channel, threadOf(event)) : placeUnder(channel, event);
    const responder = responderOn(
      messageTarget(this.#clients, { ...place, userId: user }, direct),
      user,
      this.#clients,
    );
    // Not the event's id: one message can be both a mention and a direct message.
    const input: Input = { kind: 'message', message: this.#read(event), direct, id: `${channel} ${ts}` };
    await this.#ask({ id: user }, channel, input, direct ? directResponder(responder) : responder);
  }

  #read(posted: Posted): Message {
    return messageFrom(posted, this.#identity.botUserId, spellCommand(this.#names, 'run'));
  }

  #inConversation(origin: Origin, trigger: string): Responder {
    return this.#withForms(
      conversationTarget(this.#clients, origin),
      origin.userId,
      writePlace(origin),
      trigger,
    );
  }

  #withForms(target: ReplyTarget, userId: string, place: string, trigger: string): Responder {
    return responderOn(target, userId, this.#clients, (form) =>
      this.#forms.open(form, trigger, { userId, place, target }),
    );
  }

  #ask({ id, name, username }: Sender, channelId: string, input: Input, responder: Responder): Promise<void> {
    const { workspace } = this.#identity;
    const caller: Caller = {
      platform: 'slack',
      serverId: workspace,
      channelId,
      userId: id,
      userName: username ?? name,
      isAdmin: () => this.#users.isAdmin(id, workspace),
      timeZone: () => this.#users.timeZone(id),
    };
    return this.#handler({ caller, input }, responder);
  }
}
