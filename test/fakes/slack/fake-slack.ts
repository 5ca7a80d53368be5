import { FakeService, type HttpAnswer, type HttpRequest, type ShownForm, type Who } from '../fake-service.ts';
import { compose } from './composer.ts';
import { Conversations, type Said, type SlackShown, wireChannel } from './conversations.ts';
import { escapeTyped } from './escape-typed.ts';
import { Files } from './files.ts';
import { type Envelope, Ledger } from './ledger.ts';
import { Link } from './link.ts';
import { Views } from './views.ts';
import { BOT_USER_ID, CHANNEL_ID, TEAM_ID, USER_ID, WebApi } from './web-api.ts';

const EVENT_SCOPES = { app_mention: 'app_mentions:read', 'message.im': 'im:history' };

interface Speaker extends Who {
  /** The id of the message in whose thread this is said. */
  threadTs?: string;
  /** The names of attached files. */
  files?: string[];
  /** Laid over the event, as for an edit or a bot's message. */
  event?: object;
}

/** Slack, for an app made from `manifest`. It records each breach of Slack's rules, and `close` throws them. */
export class FakeSlack extends FakeService {
  readonly api: WebApi;
  /** A test may change it, as an operator would. */
  readonly manifest;
  readonly #conversations = new Conversations(this.messages);
  readonly #link = new Link((problem) => this.violate(problem));
  readonly #ledger: Ledger;
  readonly #views: Views;
  readonly #events = new WeakMap<Envelope, object>();

  constructor(manifest: object) {
    super();
    this.manifest = manifest;
    const host = {
      manifest,
      conversations: this.#conversations,
      files: new Files((problem) => this.violate(problem)),
      now: () => this.now(),
      origin: () => this.origin,
      meter: (...limit) => this.meter(...limit),
      spoiled: (part) => this.spoiled(part),
      violate: (...problems) => this.violate(...problems),
      socketUrl: () => `ws://127.0.0.1:${this.port}/link?ticket=${this.#link.ticket()}`,
    };
    this.#ledger = new Ledger(host);
    this.#views = new Views({ ...host, ledger: this.#ledger });
    this.api = new WebApi({ ...host, ledger: this.#ledger, views: this.#views });
    for (const [event, scope] of Object.entries(EVENT_SCOPES)) {
      if (this.#subscribes(event) && !this.#hasScope(scope))
        this.violate(`${event} needs the scope ${scope}`);
    }
  }

  get apiUrl(): string {
    return `${this.origin}/api/`;
  }

  get connected(): boolean {
    return this.#link.open.length > 0;
  }

  /** Sockets greeted so far. */
  get greetings(): number {
    return this.#link.greetings;
  }

  /** All that users have done, each with its `ackMs` once acknowledged. */
  get exchanges(): Envelope[] {
    return [...this.#ledger.all.values()];
  }

  /** From now on, a response URL may be used again after its answer. */
  allowUpdates(): void {
    this.#ledger.allowsUpdates = true;
  }

  /** What the bot sent to make this message or Home page. */
  payloadOf(message: SlackShown) {
    return this.#views.pages.get(message) ?? this.#conversations.bodyOf(message);
  }

  /** A whole line, slash and all. A channel picked from the list is written <#ID|name>, and a group <!subteam^ID|@name>. */
  type(line: string, who: Who = {}): Envelope {
    const [, command, typed] = /^(\S+) ?(.*)$/s.exec(line);
    const registered = this.manifest.features.slash_commands.find((each) => each.command === command);
    if (!registered) {
      this.violate(`${command} is not registered`);
      throw new Error(`${command} is not registered`);
    }
    const text = registered.should_escape ? escapeTyped(typed) : typed;
    const envelope = this.#open('command', who, { typed: text });
    const from = {
      channel_id: wireChannel(envelope.channelId),
      user_id: envelope.userId,
      user_name: 'learner',
    };
    return this.#interact(envelope, { command, text, team_id: TEAM_ID, ...from });
  }

  /** A message of which the bot is not told. */
  say(typed: string, who: Speaker = {}): Said {
    const { channelId = CHANNEL_ID, userId: user = USER_ID, threadTs } = who;
    const files = who.files?.map((name) => ({ id: 'F0THEIRS', name, url_private: `${this.origin}/private` }));
    return this.#conversations.say({ channelId, threadTs }, { ...compose(typed), user, files });
  }

  /** The bot's name is put first, unless `typed` holds it as <@U0BOT>. */
  mention(typed: string, who: Speaker = {}): Envelope {
    const name = `<@${BOT_USER_ID}>`;
    if (this.api.channels.get(who.channelId ?? CHANNEL_ID) === 'not_in_channel')
      throw new Error('Slack tells of no mention where the bot is not a member');
    const said = this.say(typed.includes(name) ? typed : `${name} ${typed}`.trimEnd(), who);
    return this.#tell(
      'app_mention',
      said,
      { ...who, threadTs: said.threadTs ?? said.id },
      { type: 'app_mention' },
    );
  }

  /** A direct message. That conversation's `channelId` is the user's id. */
  dm(typed: string, who: Speaker = {}): Envelope {
    const tabs = this.manifest.features.app_home;
    if (!tabs?.messages_tab_enabled || tabs.messages_tab_read_only_enabled)
      throw new Error('The Messages tab takes no messages');
    const said = this.say(typed, { ...who, channelId: who.userId ?? USER_ID });
    const subtype = who.files && 'file_share';
    return this.#tell('message.im', said, who, { channel_type: 'im', subtype });
  }

  /** Sends a message's event again, with `changes`. The copy is owed an acknowledgement and no answer. */
  redeliver(first: Envelope, changes: object = {}): Envelope {
    const copy = this.#open(first.kind, { channelId: '' }, { excused: true });
    return this.#emit(copy, { ...this.#events.get(first), ...changes }, first.id, 1);
  }

  /** Picks `name` from the menu of a message: the bot's, one from `say`, or a new one with that text. */
  shortcut(name: string, target: Said | string, who: Speaker = {}): Envelope {
    const entry = this.manifest.features.shortcuts?.find((each) => each.name === name);
    if (entry?.type !== 'message') throw new Error(`${name} is not on the menu`);
    const message = typeof target === 'string' ? this.say(target, who) : target;
    const { channelId, threadTs = message.id } = message;
    return this.#interact(this.#open('shortcut', { ...who, channelId }, { threadTs }), {
      type: 'message_action',
      callback_id: entry.callback_id,
      channel: { id: wireChannel(channelId) },
      message_ts: message.id,
      message: this.#conversations.wire(message),
    });
  }

  /** The page is the exchange's `message`, and its buttons can be pressed. */
  openHome(who: Who = {}, tab: 'home' | 'messages' = 'home'): Envelope {
    if (!this.#subscribes('app_home_opened')) throw new Error('The app is not subscribed to app_home_opened');
    const user = who.userId ?? USER_ID;
    const envelope = this.#open(
      'home',
      { ...who, channelId: user },
      { atHome: true, excused: tab !== 'home' },
    );
    const view = this.#views.pages.get(this.#views.homes.get(user));
    return this.#emit(envelope, { type: 'app_home_opened', user, channel: wireChannel(user), tab, view });
  }

  /** The last button with that label. A private message's press tells neither its content nor its thread. */
  press(message: SlackShown, label: string, who: Who = {}): Envelope {
    const button = message.buttons.findLast((each) => each.label === label);
    if (!button) throw new Error(`No button ${label} among: ${message.buttons.map((each) => each.label)}`);
    const { channelId, threadTs } = message;
    const isIt = ({ action_id }) => action_id === button.id;
    const block = this.payloadOf(message)?.blocks.findLast(({ elements }) => elements?.some(isIt));
    const { value } = block?.elements.find(isIt) ?? {};
    const actions = [{ type: 'button', block_id: block?.block_id ?? 'b1', action_id: button.id, value }];
    const view = this.#views.pages.get(message);
    if (view) {
      const envelope = this.#open('button', { ...who, userId: channelId, channelId }, { atHome: true });
      const container = { type: 'view', view_id: view.id };
      return this.#interact(envelope, { type: 'block_actions', container, view, actions });
    }
    const is_ephemeral = message.visibility === 'private';
    const envelope = this.#open('button', { channelId, ...who }, { pressed: message, threadTs });
    return this.#interact(envelope, {
      type: 'block_actions',
      channel: { id: wireChannel(envelope.channelId) },
      container: { type: 'message', message_ts: message.id, is_ephemeral },
      message: is_ephemeral || !block ? undefined : this.#conversations.wire(message),
      actions,
    });
  }

  /** As on Slack, the submission names no channel and has no response URL. */
  submit(form: ShownForm, values: Record<string, string>, who: Who = {}): Envelope {
    const { view, opener } = this.#views.forms.get(form);
    const state = view.blocks
      .filter(({ element }) => element)
      .map(({ block_id, element }) => [
        block_id,
        { [element.action_id]: { type: element.type, value: values[block_id] || null } },
      ]);
    const { userId, channelId, threadTs, atHome } = opener;
    opener.submission = this.#open('submit', { userId, ...who, channelId }, { opener, threadTs, atHome });
    return this.#interact(opener.submission, {
      type: 'view_submission',
      view: { ...view, state: { values: Object.fromEntries(state) } },
      response_urls: [],
    });
  }

  /** Someone deletes a message, the bot's or a user's. */
  deleteMessage(message: Said): void {
    this.#conversations.remove(message);
  }

  /** What Slack tells each socket every few hours. The socket stays in use until `endRefresh`. */
  refresh(reason: 'warning' | 'refresh_requested' | 'link_disabled'): void {
    this.#link.warn(reason);
  }

  endRefresh(): void {
    this.#link.closeWarned();
  }

  protected greet(socket, url: URL): void {
    this.#link.greet(socket, url.searchParams.get('ticket'));
  }

  protected unfinished(): string[] {
    return this.#ledger.unfinished();
  }

  protected route(request: HttpRequest): HttpAnswer {
    if (request.path.startsWith('/api/')) return this.api.answer(request);
    if (request.path.startsWith('/upload/')) return this.api.files.receive(request);
    const id = /^\/respond\/response-secret-(\d+)\/$/.exec(request.path)?.[1];
    if (id) return this.#ledger.respond(id, JSON.parse(request.body));
    this.violate(`unknown endpoint ${request.path}`);
    return { status: 404 };
  }

  #hasScope(scope: string): boolean {
    return this.manifest.oauth_config.scopes.bot.includes(scope);
  }

  #subscribes(event: string): boolean {
    return this.manifest.settings.event_subscriptions?.bot_events.includes(event) ?? false;
  }

  #open(kind: Envelope['kind'], who: Who, details: Partial<Envelope>): Envelope {
    const { userId = USER_ID, channelId = CHANNEL_ID, admin } = who;
    if (admin !== undefined) this.api.users.set(userId, { is_admin: admin });
    return this.#ledger.open({ kind, channelId, userId, ...details });
  }

  #tell(subscription: string, said: Said, who: Speaker, fields: object): Envelope {
    if (!this.#subscribes(subscription)) throw new Error(`The app is not subscribed to ${subscription}`);
    const { channelId } = said;
    const envelope = this.#open('message', { ...who, channelId }, { said, threadTs: who.threadTs });
    const event = {
      ...this.#conversations.wire(said),
      channel: wireChannel(channelId),
      ...fields,
      ...who.event,
    };
    return this.#emit(envelope, event);
  }

  #emit(envelope: Envelope, event: object, eventId = envelope.id, attempt = 0): Envelope {
    this.#events.set(envelope, event);
    const payload = { type: 'event_callback', team_id: TEAM_ID, event_id: `Ev${eventId}`, event };
    return this.#send(envelope, { type: 'events_api', accepts_response_payload: false, payload }, attempt);
  }

  #interact(envelope: Envelope, fields: object): Envelope {
    const { kind, id, userId, atHome } = envelope;
    if ((kind === 'command' || kind === 'shortcut') && !this.#hasScope('commands'))
      this.violate('the manifest lacks the scope commands');
    if (kind !== 'command' && !this.manifest.settings.interactivity?.is_enabled)
      this.violate('the manifest lacks interactivity');
    if (kind !== 'submit' && !atHome) envelope.responseUrl = `${this.origin}/respond/response-secret-${id}/`;
    const user = { id: userId, name: 'learner', username: 'learner', team_id: TEAM_ID };
    const from = kind === 'command' ? {} : { team: { id: TEAM_ID }, user };
    return this.#send(envelope, {
      type: kind === 'command' ? 'slash_commands' : 'interactive',
      accepts_response_payload: kind === 'command' || kind === 'submit',
      payload: { ...from, ...fields, response_url: envelope.responseUrl, trigger_id: `trigger-${id}` },
    });
  }

  #send(envelope: Envelope, frame, attempt = 0): Envelope {
    const sent = () => Object.assign(envelope, { sentAt: this.now() });
    this.#link.send(
      frame,
      { sent, acknowledged: (body) => this.#ledger.acknowledge(envelope, body) },
      attempt,
    );
    return envelope;
  }
}
