import {
  DEADLINE_MS,
  type Exchange,
  FakeService,
  type HttpAnswer,
  type HttpRequest,
  type Shown,
  type ShownForm,
  type Who,
} from '../fake-service.ts';
import { escapeTyped } from './escape-typed.ts';
import { modalProblems, readMessage, readModal } from './rules.ts';
import { CHANNEL_ID, failure, TEAM_ID, USER_ID, WebApi } from './web-api.ts';

const RESPONSE_URL_MS = 30 * 60_000;

interface Envelope extends Exchange {
  id: string;
  kind: 'command' | 'button' | 'submit';
  channelId: string;
  userId: string;
  sentAt: number;
  responseUrl: string;
  uses: number;
  acknowledged?: boolean;
  triggered?: boolean;
  /** Whether Slack showed the channel what the user typed. */
  echoed?: boolean;
  typed?: string;
  pressed?: Shown;
  /** The submission of the form that this opened, which its response URL may answer. */
  submission?: Envelope;
  /** Set by a test in which no answer can arrive. */
  excused?: boolean;
}

/** Slack, for an app made from `manifest`. It records each breach of Slack's rules, and `close` throws them. */
export class FakeSlack extends FakeService {
  readonly api: WebApi;
  /** Sockets greeted so far. */
  greetings = 0;
  private readonly manifest;
  private readonly envelopes = new Map<string, Envelope>();
  private readonly views = new Map<ShownForm, { view; opener: Envelope }>();
  private readonly tickets = new Set<string>();
  private socket;
  private count = 0;

  constructor(manifest: object) {
    super();
    this.manifest = manifest;
    this.api = new WebApi({
      manifest,
      messages: this.messages,
      origin: () => this.origin,
      meter: (...limit) => this.meter(...limit),
      violate: (...problems) => this.violate(...problems),
      socketUrl: () => {
        const ticket = this.nextId();
        this.tickets.add(ticket);
        return `ws://127.0.0.1:${this.port}/link?ticket=${ticket}`;
      },
      openView: (trigger, view) => this.openView(trigger, view),
      show: (message) => this.posted(this.show(message)),
    });
  }

  get apiUrl(): string {
    return `${this.origin}/api/`;
  }

  get connected(): boolean {
    return this.socket?.readyState === 1;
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
    return this.deliver('command', who, { typed: text }, ({ channelId, userId, responseUrl }) => ({
      command,
      text,
      team_id: TEAM_ID,
      channel_id: channelId,
      user_id: userId,
      user_name: 'learner',
      response_url: responseUrl,
    }));
  }

  press(message: Shown, label: string, who: Who = {}): Envelope {
    const button = message.buttons.find((each) => each.label === label);
    if (!button) throw new Error(`No button ${label} among: ${message.buttons.map((each) => each.label)}`);
    return this.deliver(
      'button',
      { channelId: message.channelId, ...who },
      { pressed: message },
      (envelope) => ({
        type: 'block_actions',
        team: { id: TEAM_ID },
        user: { id: envelope.userId, username: 'learner', team_id: TEAM_ID },
        channel: { id: envelope.channelId },
        container: {
          type: 'message',
          message_ts: message.id,
          is_ephemeral: message.visibility === 'private',
        },
        response_url: envelope.responseUrl,
        actions: [{ type: 'button', block_id: 'b1', action_id: button.id }],
      }),
    );
  }

  /** As on Slack, the submission names no channel and has no response URL. */
  submit(form: ShownForm, values: Record<string, string>, who: Who = {}): Envelope {
    const { view, opener } = this.views.get(form);
    const state = view.blocks
      .filter(({ element }) => element)
      .map(({ block_id, element }) => [
        block_id,
        { [element.action_id]: { type: element.type, value: values[block_id] || null } },
      ]);
    const submitter = { userId: opener.userId, ...who, channelId: opener.channelId };
    opener.submission = this.deliver('submit', submitter, {}, ({ userId }) => ({
      type: 'view_submission',
      team: { id: TEAM_ID },
      user: { id: userId, name: 'learner', team_id: TEAM_ID },
      view: { ...view, state: { values: Object.fromEntries(state) } },
      response_urls: [],
    }));
    return opener.submission;
  }

  /** What Slack does to each socket every few hours. */
  refresh(reason: 'warning' | 'refresh_requested' | 'link_disabled'): void {
    this.socket.send(JSON.stringify({ type: 'disconnect', reason }));
  }

  protected greet(socket, url: URL): void {
    if (!this.tickets.delete(url.searchParams.get('ticket'))) this.violate('a socket address used twice');
    this.greetings += 1;
    this.socket = socket;
    socket.on('message', (data) => this.acknowledge(JSON.parse(data)));
    socket.send(JSON.stringify({ type: 'hello' }));
  }

  protected unfinished(): string[] {
    return [...this.envelopes.values()].flatMap(({ excused, acknowledged, message, form, kind }) => {
      if (excused) return [];
      if (!acknowledged) return [`a ${kind} was never acknowledged`];
      return message || form ? [] : [`a ${kind} got no answer`];
    });
  }

  protected route(request: HttpRequest): HttpAnswer {
    if (request.path.startsWith('/api/')) return this.api.answer(request);
    if (request.path.startsWith('/upload/')) return this.api.files.receive(request);
    const envelope = this.envelopes.get(request.path.replace('/respond/response-secret-', ''));
    let problem = `unknown endpoint ${request.path}`;
    if (envelope && envelope.kind !== 'submit') {
      envelope.uses += 1;
      if (envelope.uses > 5) problem = 'a response URL used over 5 times';
      else if (this.now() - envelope.sentAt > RESPONSE_URL_MS)
        problem = 'a response URL used after 30 minutes';
      else return { status: this.respond(envelope, JSON.parse(request.body)) ? 200 : 400 };
    }
    this.violate(problem);
    return { status: 404 };
  }

  private nextId(): string {
    this.count += 1;
    return String(this.count);
  }

  private deliver(kind: Envelope['kind'], who: Who, details: object, payload): Envelope {
    const { userId = USER_ID, channelId = CHANNEL_ID, admin } = who;
    if (admin !== undefined) this.api.users.set(userId, { is_admin: admin });
    if (kind === 'command' && !this.manifest.oauth_config.scopes.bot.includes('commands')) {
      this.violate('the manifest lacks the scope commands');
    }
    if (kind !== 'command' && !this.manifest.settings.interactivity?.is_enabled) {
      this.violate('the manifest lacks interactivity');
    }
    const id = this.nextId();
    const responseUrl = `${this.origin}/respond/response-secret-${id}`;
    const envelope = {
      id,
      kind,
      channelId,
      userId,
      responseUrl,
      sentAt: this.now(),
      uses: 0,
      deferred: false,
    };
    this.envelopes.set(id, Object.assign(envelope, details));
    this.socket.send(
      JSON.stringify({
        type: kind === 'command' ? 'slash_commands' : 'interactive',
        envelope_id: id,
        accepts_response_payload: kind !== 'button',
        payload: { ...payload(envelope), trigger_id: `trigger-${id}` },
      }),
    );
    return envelope;
  }

  private acknowledge({ envelope_id, payload = {} }): void {
    const envelope = this.envelopes.get(envelope_id);
    if (!envelope || envelope.acknowledged) {
      this.violate(envelope ? 'a second acknowledgement' : 'an acknowledgement of nothing');
      return;
    }
    envelope.acknowledged = true;
    if (this.now() - envelope.sentAt > DEADLINE_MS) this.violate('missed the 3-second deadline');
    if (Object.keys(payload).length === 0) return;
    if (envelope.kind !== 'command')
      this.violate(`the acknowledgement of a ${envelope.kind} cannot hold a message`);
    envelope.echoed = payload.response_type === 'in_channel';
    if (envelope.echoed && /<(?:[!@]|http)/.test(envelope.typed))
      this.violate('showing this command may ping or unfurl');
    if (envelope.echoed && Object.keys(payload).length === 1) envelope.deferred = true;
    else this.respond(envelope, payload);
  }

  private respond(origin: Envelope, body): boolean {
    const envelope = origin.submission ?? origin;
    const { pressed } = origin;
    const replaces = pressed !== undefined && body.replace_original !== false;
    const stated = body.response_type === 'in_channel' ? 'public' : 'private';
    const visibility = replaces ? pressed.visibility : stated;
    const { problems, ...content } = readMessage(body, visibility);
    if (replaces && body.replace_original !== true) problems.push('may overwrite the shared message');
    if (!pressed && body.replace_original) problems.push("a command's response URL cannot replace a message");
    if (content.pinged.length > 0) problems.push('an answer may ping a user group');
    if (envelope.message) problems.push('a second answer');
    this.violate(...problems);
    const image = body.blocks?.find(({ type }) => type === 'image');
    content.file = image && this.api.files.image(image);
    if (problems.length > 0 || (image && !content.file)) return false;
    // Bare text is the bot's word that an answer is coming.
    if (body.blocks === undefined && !envelope.deferred) {
      envelope.deferred = true;
      this.show({ ...content, channelId: origin.channelId, visibility });
    } else if (replaces) envelope.message = Object.assign(pressed, content);
    else envelope.message = this.show({ ...content, channelId: origin.channelId, visibility });
    return true;
  }

  private show(content: Omit<Shown, 'id'>): Shown {
    const message = { ...content, id: this.nextId() };
    this.messages.push(message);
    return message;
  }

  /** A post through the Web API answers a submission that is waiting in that channel, or from that user. */
  private posted(message: Shown): Shown {
    const waiting = [...this.envelopes.values()].find(
      (each) =>
        each.kind === 'submit' && !each.message && [each.channelId, each.userId].includes(message.channelId),
    );
    if (waiting) waiting.message = message;
    return message;
  }

  private openView(trigger: string, view): object {
    const opener = this.envelopes.get(trigger.replace('trigger-', ''));
    const problems = modalProblems(view);
    if (!opener) problems.push('invalid_trigger_id');
    else if (opener.triggered) problems.push('exchanged_trigger_id: a trigger used twice');
    else if (this.now() - opener.sentAt > DEADLINE_MS)
      problems.push('expired_trigger_id: missed the 3-second deadline');
    this.violate(...problems);
    if (problems.length > 0) return failure('invalid_arguments');
    const id = `V${this.nextId()}`;
    opener.triggered = true;
    opener.form = readModal(view);
    this.views.set(opener.form, { view: { ...view, id }, opener });
    return { view: { id } };
  }
}
