import { randomUUID } from 'node:crypto';
import type { HttpAnswer, HttpRequest } from '../fake-service.ts';
import { type Conversations, knownChannel, type SlackShown, wireChannel } from './conversations.ts';
import type { Files } from './files.ts';
import type { Ledger } from './ledger.ts';
import { readMessage } from './rules.ts';
import type { Views } from './views.ts';

export const TEAM_ID = 'T0TEAM';
export const CHANNEL_ID = 'C0GENERAL';
export const USER_ID = 'U0LEARNER';
export const BOT_USER_ID = 'U0BOT';

/** Each method that the bot may call, and the scope that it needs. */
const SCOPES = {
  'apps.connections.open': undefined,
  'auth.test': undefined,
  'chat.delete': 'chat:write',
  'chat.deleteScheduledMessage': 'chat:write',
  'chat.postEphemeral': 'chat:write',
  'chat.postMessage': 'chat:write',
  'chat.scheduleMessage': 'chat:write',
  'chat.update': 'chat:write',
  'files.completeUploadExternal': 'files:write',
  'files.getUploadURLExternal': 'files:write',
  'users.info': 'users:read',
  'views.open': undefined,
  'views.publish': undefined,
};

interface Host {
  manifest;
  conversations: Conversations;
  files: Files;
  ledger: Ledger;
  views: Views;
  origin(): string;
  meter(bucket: string, count: number, ms: number): void;
  violate(...problems: string[]): void;
  socketUrl(): string;
}

export const failure = (error: string) => ({ ok: false, error });

/** Slack's Web API, and the workspace that it tells of. */
export class WebApi {
  readonly botToken = 'xoxb-fake-bot-token';
  readonly appToken = 'xapp-1-fake-app-token';
  /** Right tokens that are refused all the same, with no blame on the bot. */
  readonly revoked = new Set<string>();
  /** Scopes of the manifest that the installed app lacks, with no blame on the bot. */
  readonly withheld = new Set<string>();
  /** A channel that is not here has been deleted. */
  readonly channels = new Map<string, 'member' | 'not_in_channel' | 'is_archived' | 'restricted_action'>([
    [CHANNEL_ID, 'member'],
  ]);
  readonly users = new Map<string, object>();
  /** The channel of each message that is scheduled and not cancelled. */
  readonly scheduled = new Map<string, string>();
  readonly files: Files;
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
    this.files = host.files;
  }

  answer({ path, headers, body }: HttpRequest): HttpAnswer {
    const scopes = this.#host.manifest.oauth_config.scopes.bot;
    const { token, team_id, ...fields } = Object.fromEntries(new URLSearchParams(body));
    const method = path.replace('/api/', '');
    const bearer = headers.authorization?.replace('Bearer ', '') ?? token;
    const result = this.#refuse(method, bearer, scopes) ?? { ok: true, ...this.#call(method, fields) };
    const granted = scopes.filter((scope) => !this.withheld.has(scope));
    return { status: 200, body: result, headers: { 'x-oauth-scopes': granted.join(',') } };
  }

  #refuse(method: string, token: string, scopes: string[]): object | undefined {
    const breach = (error: string, problem: string) => {
      this.#host.violate(problem);
      return failure(error);
    };
    if (!(method in SCOPES)) return breach('unknown_method', `unknown endpoint ${method}`);
    if (token !== (method === 'apps.connections.open' ? this.appToken : this.botToken)) {
      return breach('invalid_auth', `a wrong token for ${method}`);
    }
    if (SCOPES[method] && !scopes.includes(SCOPES[method])) {
      return breach('missing_scope', `the manifest lacks the scope ${SCOPES[method]}`);
    }
    if (this.withheld.has(SCOPES[method])) return { ...failure('missing_scope'), needed: SCOPES[method] };
    return this.revoked.has(token) ? failure('invalid_auth') : undefined;
  }

  #call(method: string, fields: Record<string, string>): object {
    switch (method) {
      case 'auth.test':
        return { team_id: TEAM_ID, user_id: BOT_USER_ID, bot_id: 'B0BOT' };
      case 'apps.connections.open':
        if (!this.#host.manifest.settings.socket_mode_enabled)
          this.#host.violate('the manifest lacks Socket Mode');
        return { url: this.#host.socketUrl() };
      case 'users.info':
        this.#host.meter('users.info', 100, 60_000);
        return {
          user: { id: fields.user, team_id: TEAM_ID, is_admin: false, ...this.users.get(fields.user) },
        };
      case 'views.open':
        return this.#host.views.open(fields.trigger_id, JSON.parse(fields.view));
      case 'views.publish':
        return this.#host.views.publish(fields.user_id, JSON.parse(fields.view));
      case 'chat.delete':
        return this.#delete(fields);
      case 'chat.scheduleMessage':
        return this.#schedule(fields);
      case 'chat.deleteScheduledMessage':
        if (this.scheduled.get(fields.scheduled_message_id) !== fields.channel)
          return failure('invalid_scheduled_message_id');
        this.scheduled.delete(fields.scheduled_message_id);
        return {};
      case 'chat.update':
        return this.#update(fields);
      case 'files.getUploadURLExternal':
        return this.files.begin(this.#host.origin(), fields);
      case 'files.completeUploadExternal':
        return this.#share(JSON.parse(fields.files)[0].id, fields.channel_id);
      default:
        return this.#post(fields, method === 'chat.postMessage' ? 'public' : 'private');
    }
  }

  /** A message of the bot's that everyone sees, or why it cannot be changed. */
  #own(channel: string, ts: string): SlackShown | string {
    if (this.#stateOf(channel) === 'channel_not_found') return 'channel_not_found';
    const message = this.#host.conversations.find(knownChannel(channel), ts);
    return message?.visibility === 'public' ? message : 'message_not_found';
  }

  #stateOf(channel: string): string {
    return this.channels.get(channel) ?? (/^[UD]/.test(channel) ? 'member' : 'channel_not_found');
  }

  #update({ channel, ts, text, blocks, ...rest }: Record<string, string>): object {
    this.#host.meter('chat.update', 50, 60_000);
    const message = this.#own(channel, ts);
    if (typeof message === 'string') return failure(message);
    const body = { ...rest, text, blocks: JSON.parse(blocks) };
    // An edit neither unfurls nor notifies.
    const { problems, pinged, ...content } = this.#read(body, 'private');
    this.#host.violate(...problems);
    if (content.refused) return failure('invalid_blocks');
    this.#host.ledger.changed(this.#host.conversations.edit(message, content, body));
    return { channel, ts };
  }

  #schedule({ channel, post_at, text }: Record<string, string>): object {
    const state = this.#stateOf(channel);
    if (state !== 'member') return failure(state);
    const ahead = Number(post_at) - Date.now() / 1000;
    if (!(ahead > 60 && ahead < 120 * 86_400))
      this.#host.violate('scheduled too soon to cancel, or too far ahead');
    if (!text) this.#host.violate('an empty scheduled message');
    const id = `Q${randomUUID()}`;
    this.scheduled.set(id, channel);
    return { channel, scheduled_message_id: id };
  }

  #delete({ channel, ts }: Record<string, string>): object {
    const message = this.#own(channel, ts);
    if (typeof message === 'string') return failure(message);
    this.#host.conversations.remove(message);
    this.#host.ledger.changed(message, true);
    return { channel, ts };
  }

  #read(body, visibility: SlackShown['visibility']) {
    const content = readMessage(body, visibility);
    const image = body.blocks?.find(({ type }) => type === 'image');
    if (!image) return content;
    const file = this.files.image(image);
    return file ? { ...content, file } : { ...content, refused: true };
  }

  #share(id: string, channel: string | undefined): object {
    const file = this.files.complete(id);
    if (channel && !channel.startsWith('D')) this.#host.violate('a file shared where others can see it');
    const content = { visibility: 'public', text: '', listings: [], buttons: [], file };
    if (channel) this.#host.conversations.show({ ...content, channelId: knownChannel(channel) }, {});
    return { files: [{ id }] };
  }

  #post(
    { channel, user, text, thread_ts, ...rest }: Record<string, string>,
    visibility: SlackShown['visibility'],
  ): object {
    const { conversations, ledger, manifest, meter, violate } = this.#host;
    meter('posts', 300, 60_000);
    meter(`channel ${channel}`, 1, 1000);
    const state = this.#stateOf(channel);
    if (state !== 'member') return failure(state);
    const channelId = knownChannel(channel);
    const fields = Object.entries(rest).map(([key, value]) => [key, JSON.parse(value)]);
    const body = { ...Object.fromEntries(fields), text, thread_ts };
    const { problems, refused, ...content } = this.#read(body, visibility);
    if (channelId.startsWith('U') && !manifest.features.app_home?.messages_tab_enabled) {
      problems.push('the manifest lacks the Messages tab');
    }
    if (visibility === 'private' && !user) problems.push('an ephemeral post for nobody');
    if (visibility === 'private' && thread_ts && !conversations.hasReplies(thread_ts)) {
      problems.push('an ephemeral post in a thread with no replies, where it is not shown');
    }
    if (conversations.find(channelId, thread_ts)?.threadTs)
      problems.push("thread_ts is a reply's, not its parent's");
    violate(...problems);
    if (problems.length > 0 || refused) return failure('invalid_blocks');
    const threadTs = conversations.threadFor(channelId, thread_ts);
    const message = conversations.show({ ...content, channelId, threadTs, visibility }, body);
    ledger.posted(message, { ...body, user });
    if (visibility === 'private') return { message_ts: message.id };
    return { channel: wireChannel(channelId), ts: message.id, message: conversations.wire(message) };
  }
}
