import {
  FakeService,
  type HttpAnswer,
  type HttpRequest,
  type Shown,
  type ShownForm,
} from '../fake-service.ts';
import { BotMessages } from './bot-messages.ts';
import { ChannelRoutes } from './channel-routes.ts';
import { commandProblems } from './command-rules.ts';
import { APPLICATION_ID, BOT_USER, Gateway } from './gateway.ts';
import { Guild } from './guild.ts';
import { type Host, refusal } from './host.ts';
import {
  CHANNEL_ID,
  channelOf,
  commandData,
  type DiscordUser,
  isOffered,
  origin,
  typingData,
} from './interaction-payloads.ts';
import {
  AUTOCOMPLETE,
  BUTTON,
  COMMAND,
  type Interaction,
  InteractionRoutes,
  SUBMIT,
} from './interaction-routes.ts';
import { openApiProblems } from './openapi.ts';
import { AT_BOT, roleOf, type Said, saidPayload } from './user-messages.ts';

/** Discord, as far as the bot uses it. It records each breach of Discord's rules, and `close` throws them. */
export class FakeDiscord extends FakeService {
  readonly token = 'ZmFrZS1ib3Q.fake.discord-token-for-tests';
  /** The right token is then refused, with no blame on the bot. */
  revoked = false;
  interactionsEndpoint: string | null = null;
  /** How the application may be installed: 0 in a server, 1 by a user. */
  integrationTypes = [0, 1];
  /** The Public Bot switch, which is on in a new application. */
  isPublic = true;
  readonly guild = new Guild();
  commands = [];
  readonly gateway = new Gateway({
    url: () => `ws://127.0.0.1:${this.port}`,
    accepts: (token) => this.accepts(token),
    violate: (problem) => this.violate(problem),
  });
  private readonly host: Host = {
    now: () => this.now(),
    nextId: () => String(++this.lastId),
    meter: (...limit) => this.meter(...limit),
    spoiled: (part) => this.spoiled(part),
    breach: (status, code, ...problems) => {
      this.violate(...problems);
      return refusal(status, code, 'Refused by the fake');
    },
    invalid: (operation, body, problems) => {
      const all = [...problems, ...openApiProblems(operation, body)];
      return all.length > 0 ? this.host.breach(400, 50035, ...all) : undefined;
    },
  };
  private readonly own = new BotMessages(this.messages, this.host.nextId);
  private readonly interactions = new InteractionRoutes(this.host, this.own);
  /** The bot as a member: whether users refuse its direct messages. */
  readonly member = new ChannelRoutes(this.host, this.own, this.guild);
  /** A channel that is not here has been deleted. */
  readonly channels = this.member.states;
  private readonly uploads = new Map<string, Buffer>();
  private lastId = 910000000000000000n;

  get apiUrl(): string {
    return `${this.origin}/api`;
  }

  get connected(): boolean {
    return this.gateway.sockets.every(Boolean);
  }

  /** The value of an attachment option comes from `upload`. */
  command(name: string, values: Record<string, unknown> = {}, who: DiscordUser = {}): Interaction {
    const data = commandData(this.commands, name, values);
    if (typeof data === 'string') this.impossible(data);
    return this.invoke(data, who);
  }

  /** Picks a message command on anyone's message. A string stands for a user's message with that text. */
  menu(name: string, target: string | Said | Shown, who: DiscordUser = {}): Interaction {
    const message =
      typeof target === 'string'
        ? saidPayload(this.host.nextId(), target, who, {})
        : (target.payload ?? this.payloadOf(target));
    const resolved = { messages: { [message.id]: message } };
    const data = { id: '900000000000000009', type: 3, name, target_id: message.id, resolved };
    return this.invoke(data, { channelId: message.channel_id, ...who });
  }

  /** The cursor is in the last of the values. */
  typing(name: string, values: Record<string, string>): Interaction {
    return this.interact(AUTOCOMPLETE, { data: typingData(this.commands, name, values) }, {});
  }

  press(message: Shown, label: string, who: DiscordUser = {}): Interaction {
    const button = message.buttons.find((each) => each.label === label);
    if (!button) throw new Error(`No button ${label} among: ${message.buttons.map((each) => each.label)}`);
    const data = { component_type: 2, custom_id: button.id };
    return this.interact(BUTTON, { data }, { channelId: message.channelId, ...who }, message);
  }

  submit(form: ShownForm, values: Record<string, string>, who: DiscordUser = {}): Interaction {
    const components = form.fields.map((name) => ({
      type: 18,
      component: { type: 4, custom_id: name, value: values[name] ?? '' },
    }));
    const data = {
      custom_id: form.id,
      components: form.text ? [{ type: 10, id: 1 }, ...components] : components,
    };
    // A form that a button opened brings that button's message along.
    const opener = [...this.interactions.byToken.values()].findLast((each) => each.form === form);
    return this.interact(SUBMIT, { data }, { channelId: opener?.channelId, ...who }, opener?.pressed);
  }

  /** Someone writes a message. `fields` go into its payload, such as `attachments` from `upload`. */
  say(text: string, who: DiscordUser = {}, fields: object = {}): Said {
    const id = this.host.nextId();
    const payload = saidPayload(id, text, who, fields);
    const said = { id, channelId: payload.channel_id, payload, sentAt: this.now(), deferred: false };
    this.guild.roles.set(roleOf(who).id, roleOf(who));
    this.member.hear(said);
    this.gateway.deliver(payload);
    return said;
  }

  mention(text: string, who: DiscordUser = {}, fields: object = {}): Said {
    return this.say(`${AT_BOT} ${text}`, who, fields);
  }

  redeliver(said: Said): void {
    this.gateway.deliver(said.payload);
  }

  /** An attachment, which this server hands out as Discord's CDN would. */
  upload(filename: string, content: string | Buffer) {
    const id = this.host.nextId();
    const path = `/attachments/${CHANNEL_ID}/${id}/${filename}`;
    this.uploads.set(path, Buffer.from(content));
    const url = `${this.origin}${encodeURI(path)}?ex=1&is=1&hm=1`;
    return { id, filename, size: Buffer.byteLength(content), url, proxy_url: url };
  }

  /** A user or a moderator deletes a message. */
  deleteMessage(message: Said | Shown): void {
    if ('payload' in message) message.deleted = true;
    else this.own.delete(message);
  }

  /** One of the bot's messages as Discord holds it, with its `components`. */
  payloadOf(message: Shown) {
    return this.own.payload(message);
  }

  protected greet(socket, url: URL): void {
    this.gateway.greet(socket, url);
  }

  protected unfinished(): string[] {
    return this.interactions.unfinished();
  }

  protected route(request: HttpRequest): HttpAnswer {
    const { method, path, headers } = request;
    if (path.startsWith('/attachments/')) return this.download(request);
    const route = `${method} ${path.replace(/^\/api\/v10/, '')}`;
    const answer = this.interactions.route(route, request);
    if (answer) return answer;
    if (!this.accepts(headers.authorization?.match(/^Bot (.*)/)?.[1]))
      return refusal(401, 0, '401: Unauthorized');
    this.meter('all requests', 50, 1000);
    if (route === `PUT /applications/${APPLICATION_ID}/commands`)
      return this.register(JSON.parse(request.body));
    const body = this.resource(route);
    if (body) return { status: 200, body };
    return (
      this.guild.route(route) ??
      this.member.route(route, request) ??
      this.host.breach(404, 0, `unknown endpoint ${route}`)
    );
  }

  private resource(route: string): object | undefined {
    switch (route) {
      case 'GET /applications/@me':
        return {
          id: APPLICATION_ID,
          name: 'Shellcoach',
          bot: BOT_USER,
          bot_public: this.isPublic,
          interactions_endpoint_url: this.interactionsEndpoint,
          integration_types_config: Object.fromEntries(this.integrationTypes.map((type) => [type, {}])),
        };
      case 'GET /gateway/bot': {
        const limit = {
          total: 1000,
          remaining: this.gateway.loginsLeft,
          reset_after: 86_400_000,
          max_concurrency: 1,
        };
        return {
          url: `ws://127.0.0.1:${this.port}`,
          shards: this.gateway.shards,
          session_start_limit: limit,
        };
      }
      default:
        return undefined;
    }
  }

  private download({ path, headers }: HttpRequest): HttpAnswer {
    if (headers.authorization) this.violate('the token was sent to the CDN');
    return this.uploads.has(path) ? { status: 200, body: this.uploads.get(path) } : { status: 404 };
  }

  private accepts(token: string | undefined): boolean {
    if (token !== this.token) this.violate('a wrong token');
    return token === this.token && !this.revoked;
  }

  private register(body): HttpAnswer {
    const refused = this.host.invalid('commands', body, commandProblems(body, this.integrationTypes));
    if (!refused) this.commands = body;
    return refused ?? { status: 200, body };
  }

  /** For what Discord's client would not let a user do. */
  private impossible(problem: string): never {
    this.violate(problem);
    throw new Error(problem);
  }

  private invoke(data, who: DiscordUser): Interaction {
    const command = this.commands.find(({ name, type = 1 }) => name === data.name && type === data.type);
    if (!command) this.impossible(`${data.name} is not registered`);
    if (!isOffered(command, who)) this.impossible(`${data.name} is not offered there`);
    return this.interact(COMMAND, { data }, who);
  }

  private interact(type: number, { data }, who: DiscordUser, pressed?: Shown): Interaction {
    const id = this.host.nextId();
    const token = `interaction-secret-${id}`;
    const interaction = {
      id,
      token,
      type,
      pressed,
      channelId: channelOf(who),
      sentAt: this.now(),
      deferred: false,
    };
    this.interactions.byToken.set(token, interaction);
    const message = pressed && this.payloadOf(pressed);
    this.gateway.dispatch('INTERACTION_CREATE', { id, token, type, data, message, ...origin(who) });
    return interaction;
  }
}
