import {
  DEADLINE_MS,
  type Exchange,
  FakeService,
  type HttpAnswer,
  type HttpRequest,
  type Shown,
  type ShownForm,
} from '../fake-service.ts';
import { readAttachment, readUpload } from './attachments.ts';
import { APPLICATION_ID, Gateway } from './gateway.ts';
import {
  CHANNEL_ID,
  commandData,
  type DiscordUser,
  messagePayload,
  OTHER_CHANNEL_ID,
  origin,
  typingData,
} from './interaction-payloads.ts';
import { type Operation, openApiProblems } from './openapi.ts';
import {
  COMPONENTS_V2,
  choiceProblems,
  commandProblems,
  EPHEMERAL,
  readMessage,
  readModal,
} from './rules.ts';

const TOKEN_MS = 15 * 60_000;
const NONCE_MS = 3 * 60_000;
const [COMMAND, BUTTON, AUTOCOMPLETE, SUBMIT] = [2, 3, 4, 5];

interface Interaction extends Exchange {
  id: string;
  token: string;
  type: number;
  channelId: string;
  sentAt: number;
  pressed?: Shown;
  /** What the webhook's @original means, once there is a first answer. */
  original?: Shown;
  firstAnswer?: string;
  choices?: { name: string; value: string }[];
  /** Set by a test in which no answer can arrive. */
  excused?: boolean;
}

const refusal = (status: number, code: number, message: string): HttpAnswer => ({
  status,
  body: { code, message },
});

/** Discord, as far as the bot uses it. It records each breach of Discord's rules, and `close` throws them. */
export class FakeDiscord extends FakeService {
  readonly token = 'ZmFrZS1ib3Q.fake.discord-token-for-tests';
  /** The right token is then refused, with no blame on the bot. */
  revoked = false;
  interactionsEndpoint: string | null = null;
  commands = [];
  /** A channel that is not here has been deleted. */
  readonly channels = new Map<string, 'open' | 'read-only'>([
    [CHANNEL_ID, 'open'],
    [OTHER_CHANNEL_ID, 'open'],
  ]);
  readonly gateway = new Gateway({
    url: () => `ws://127.0.0.1:${this.port}`,
    accepts: (token) => this.accepts(token),
    violate: (problem) => this.violate(problem),
  });
  private readonly interactions = new Map<string, Interaction>();
  private readonly nonces = new Map<string, { message: Shown; until: number }>();
  private lastId = 910000000000000000n;

  get apiUrl(): string {
    return `${this.origin}/api`;
  }

  get connected(): boolean {
    return this.gateway.socket !== undefined;
  }

  command(name: string, values: Record<string, unknown> = {}, who: DiscordUser = {}): Interaction {
    const data = commandData(this.commands, name, values);
    if (typeof data !== 'string') return this.interact(COMMAND, { data }, who);
    this.violate(data);
    throw new Error(data);
  }

  /** The cursor is in the last of the values. */
  typing(name: string, values: Record<string, string>): Interaction {
    return this.interact(AUTOCOMPLETE, { data: typingData(this.commands, name, values) }, {});
  }

  press(message: Shown, label: string, who: DiscordUser = {}): Interaction {
    const button = message.buttons.find((each) => each.label === label);
    if (!button) throw new Error(`No button ${label} among: ${message.buttons.map((each) => each.label)}`);
    const fields = { data: { component_type: 2, custom_id: button.id }, message: messagePayload(message) };
    return Object.assign(this.interact(BUTTON, fields, { channelId: message.channelId, ...who }), {
      pressed: message,
    });
  }

  submit(form: ShownForm, values: Record<string, string>, who: DiscordUser = {}): Interaction {
    const components = form.fields.map((name) => ({
      type: 18,
      component: { type: 4, custom_id: name, value: values[name] ?? '' },
    }));
    // A form that a button opened brings that button's message along.
    const pressed = [...this.interactions.values()].find((each) => each.form === form)?.pressed;
    const fields = { data: { custom_id: form.id, components }, message: pressed && messagePayload(pressed) };
    return Object.assign(this.interact(SUBMIT, fields, who), { pressed });
  }

  protected greet(socket, url: URL): void {
    this.gateway.greet(socket, url);
  }

  protected unfinished(): string[] {
    return [...this.interactions.values()]
      .filter(({ message, form, choices, excused }) => !message && !form && !choices && !excused)
      .map(({ deferred }) =>
        deferred ? 'a deferral was never followed by an answer' : 'an interaction got no answer',
      );
  }

  protected route(request: HttpRequest): HttpAnswer {
    const { method, path, headers, body } = request;
    const route = `${method} ${path.replace(/^\/api\/v10/, '')}`;
    const callback = /^POST \/interactions\/(\d+)\/([^/]+)\/callback$/.exec(route);
    if (callback) return this.callback(callback[1], callback[2], body);
    const edit = new RegExp(`^PATCH /webhooks/${APPLICATION_ID}/([^/]+)/messages/@original$`).exec(route);
    if (edit) return this.edit(edit[1], readUpload(request));

    if (!this.accepts(headers.authorization?.match(/^Bot (.*)/)?.[1]))
      return refusal(401, 0, '401: Unauthorized');
    this.meter('all requests', 50, 1000);
    const revise = /^PATCH \/channels\/(\d+)\/messages\/(\d+)$/.exec(route);
    if (revise) return this.revise(revise[1], revise[2], JSON.parse(body));
    const post = /^POST \/channels\/(\d+)\/messages$/.exec(route);
    if (post) return this.post(post[1], JSON.parse(body));
    if (route === `PUT /applications/${APPLICATION_ID}/commands`) return this.register(JSON.parse(body));
    if (route === 'GET /applications/@me') {
      return {
        status: 200,
        body: { id: APPLICATION_ID, interactions_endpoint_url: this.interactionsEndpoint },
      };
    }
    if (route === 'GET /gateway/bot') {
      const limit = { total: 1000, remaining: 1000, reset_after: 86_400_000, max_concurrency: 1 };
      return {
        status: 200,
        body: { url: `ws://127.0.0.1:${this.port}`, shards: 1, session_start_limit: limit },
      };
    }
    return this.breach(404, 0, `unknown endpoint ${route}`);
  }

  private accepts(token: string | undefined): boolean {
    if (token !== this.token) this.violate('a wrong token');
    return token === this.token && !this.revoked;
  }

  private breach(status: number, code: number, ...problems: string[]): HttpAnswer {
    this.violate(...problems);
    return refusal(status, code, 'Refused by the fake');
  }

  private invalid(operation: Operation, body, problems: string[]): HttpAnswer | undefined {
    const all = [...problems, ...openApiProblems(operation, body)];
    return all.length > 0 ? this.breach(400, 50035, ...all) : undefined;
  }

  private nextId(): string {
    this.lastId += 1n;
    return String(this.lastId);
  }

  private interact(type: number, fields: object, who: DiscordUser): Interaction {
    const id = this.nextId();
    const token = `interaction-secret-${id}`;
    const interaction = {
      id,
      token,
      type,
      channelId: who.channelId ?? CHANNEL_ID,
      sentAt: this.now(),
      deferred: false,
    };
    this.interactions.set(token, interaction);
    this.gateway.dispatch('INTERACTION_CREATE', { id, token, type, ...origin(who), ...fields });
    return interaction;
  }

  private create(channelId: string, flags = 0): Shown {
    const visibility = flags & EPHEMERAL ? 'private' : 'public';
    const message: Shown = { id: this.nextId(), channelId, visibility, text: '', listings: [], buttons: [] };
    this.messages.push(message);
    return message;
  }

  private register(body): HttpAnswer {
    const refused = this.invalid('commands', body, commandProblems(body));
    if (!refused) this.commands = body;
    return refused ?? { status: 200, body };
  }

  private callback(id: string, token: string, raw: string): HttpAnswer {
    const interaction = this.interactions.get(token);
    if (interaction?.id !== id) return this.breach(404, 10062, 'a wrong interaction token');
    if (interaction.firstAnswer !== undefined) {
      // The library repeats a request whose response a fault took away.
      if (raw === interaction.firstAnswer && this.spoiled(token))
        return refusal(400, 40060, 'Already acknowledged');
      const modal = JSON.parse(raw).type === 9 && interaction.deferred;
      return this.breach(400, 40060, modal ? 'a modal after a deferral' : 'a second answer');
    }
    if (this.now() - interaction.sentAt > DEADLINE_MS)
      return this.breach(404, 10062, 'missed the 3-second deadline');

    const body = JSON.parse(raw);
    const { type, data = {} } = body;
    if (interaction.type === AUTOCOMPLETE) {
      const refused = this.invalid('callback', body, choiceProblems(body));
      if (!refused) Object.assign(interaction, { firstAnswer: raw, choices: data.choices });
      return refused ?? { status: 204 };
    }
    const { problems, form, text, listings, buttons } =
      type === 9 ? readModal(data) : type === 4 || type === 7 ? readMessage(data) : { problems: [] };
    if (![4, 5, 6, 7, 9].includes(type)) problems.push(`unknown callback type ${type}`);
    if ((type === 6 || type === 7) && !interaction.pressed)
      problems.push('an update with no message to update');
    if (type === 5 && (data.flags ?? 0) & ~EPHEMERAL)
      problems.push('a deferral takes only the ephemeral flag');
    if (type === 9 && interaction.type === SUBMIT) problems.push('a modal in answer to a modal');
    const refused = this.invalid('callback', body, problems);
    if (refused) return refused;

    interaction.firstAnswer = raw;
    interaction.form = form;
    interaction.deferred = type === 5 || type === 6;
    interaction.original = type <= 5 ? this.create(interaction.channelId, data.flags) : interaction.pressed;
    if (text !== undefined)
      interaction.message = Object.assign(interaction.original, { text, listings, buttons });
    return { status: 204 };
  }

  private edit(token: string, { body, files }): HttpAnswer {
    const interaction = this.interactions.get(token);
    if (!interaction?.original) return this.breach(404, 10015, 'an edit with no first answer');
    if (this.now() - interaction.sentAt > TOKEN_MS)
      return this.breach(401, 50027, 'an edit after 15 minutes');
    const { problems, text, listings, buttons } = readMessage(body);
    const attachment = readAttachment(body, files);
    problems.push(...attachment.problems);
    if (body.flags & EPHEMERAL) problems.push('an edit cannot change who sees a message');
    if (interaction.pressed === interaction.original && !(body.flags & COMPONENTS_V2)) {
      problems.push('the Components V2 flag cannot be removed');
    }
    const refused = this.invalid('edit', body, problems);
    if (refused) return refused;
    interaction.message = Object.assign(interaction.original, {
      text,
      listings,
      buttons,
      file: attachment.file,
    });
    return { status: 200, body: messagePayload(interaction.message) };
  }

  private revise(channelId: string, id: string, body): HttpAnswer {
    if (!this.channels.has(channelId)) return refusal(404, 10003, 'Unknown Channel');
    const message = this.messages.find((each) => each.id === id && each.channelId === channelId);
    if (message?.visibility !== 'public') return refusal(404, 10008, 'Unknown Message');
    const { problems, text, listings, buttons } = readMessage(body);
    const refused = this.invalid('revise', body, problems);
    return (
      refused ?? { status: 200, body: messagePayload(Object.assign(message, { text, listings, buttons })) }
    );
  }

  private post(channelId: string, body): HttpAnswer {
    if (!this.channels.has(channelId)) return refusal(404, 10003, 'Unknown Channel');
    if (this.channels.get(channelId) === 'read-only') return refusal(403, 50013, 'Missing Permissions');
    this.meter(`channel ${channelId}`, 5, 5000);
    const { problems, text, listings, buttons, pinged } = readMessage(body, true);
    if (!body.nonce || !body.enforce_nonce) problems.push('a post with no enforced nonce may be duplicated');
    if (body.flags & EPHEMERAL) problems.push('a post cannot be ephemeral');
    const refused = this.invalid('post', body, problems);
    if (refused) return refused;
    if (!(this.nonces.get(body.nonce)?.until > this.now())) {
      const message = Object.assign(this.create(channelId), { text, listings, buttons, pinged });
      this.nonces.set(body.nonce, { message, until: this.now() + NONCE_MS });
    }
    return { status: 200, body: messagePayload(this.nonces.get(body.nonce).message) };
  }
}
