import type { HttpAnswer, HttpRequest, Shown } from '../fake-service.ts';
import { Files } from './files.ts';
import { readMessage } from './rules.ts';

export const TEAM_ID = 'T0TEAM';
export const CHANNEL_ID = 'C0GENERAL';
export const USER_ID = 'U0LEARNER';

/** Each method that the bot may call, and the scope that it needs. */
const SCOPES = {
  'apps.connections.open': undefined,
  'auth.test': undefined,
  'chat.postEphemeral': 'chat:write',
  'chat.postMessage': 'chat:write',
  'chat.update': 'chat:write',
  'files.completeUploadExternal': 'files:write',
  'files.getUploadURLExternal': 'files:write',
  'users.info': 'users:read',
  'views.open': undefined,
};

interface Host {
  manifest;
  messages: Shown[];
  origin(): string;
  meter(bucket: string, count: number, ms: number): void;
  violate(...problems: string[]): void;
  socketUrl(): string;
  openView(trigger: string, view): object;
  show(message: Omit<Shown, 'id'>): Shown;
}

export const failure = (error: string) => ({ ok: false, error });

/** Slack's Web API, and the workspace that it tells of. */
export class WebApi {
  readonly botToken = 'xoxb-fake-bot-token';
  readonly appToken = 'xapp-1-fake-app-token';
  /** Right tokens that are refused all the same, with no blame on the bot. */
  readonly revoked = new Set<string>();
  /** A channel that is not here has been deleted. */
  readonly channels = new Map<string, 'member' | 'not_in_channel' | 'is_archived' | 'restricted_action'>([
    [CHANNEL_ID, 'member'],
  ]);
  readonly users = new Map<string, object>();
  readonly files = new Files((problem) => this.host.violate(problem));
  private readonly host: Host;

  constructor(host: Host) {
    this.host = host;
  }

  answer({ path, headers, body }: HttpRequest): HttpAnswer {
    const scopes = this.host.manifest.oauth_config.scopes.bot;
    const { token, team_id, ...fields } = Object.fromEntries(new URLSearchParams(body));
    const method = path.replace('/api/', '');
    const bearer = headers.authorization?.replace('Bearer ', '') ?? token;
    const result = this.refuse(method, bearer, scopes) ?? { ok: true, ...this.call(method, fields) };
    return { status: 200, body: result, headers: { 'x-oauth-scopes': scopes.join(',') } };
  }

  private refuse(method: string, token: string, scopes: string[]): object | undefined {
    const breach = (error: string, problem: string) => {
      this.host.violate(problem);
      return failure(error);
    };
    if (!(method in SCOPES)) return breach('unknown_method', `unknown endpoint ${method}`);
    if (token !== (method === 'apps.connections.open' ? this.appToken : this.botToken)) {
      return breach('invalid_auth', `a wrong token for ${method}`);
    }
    if (SCOPES[method] && !scopes.includes(SCOPES[method])) {
      return breach('missing_scope', `the manifest lacks the scope ${SCOPES[method]}`);
    }
    return this.revoked.has(token) ? failure('invalid_auth') : undefined;
  }

  private call(method: string, fields: Record<string, string>): object {
    switch (method) {
      case 'auth.test':
        return { team_id: TEAM_ID, user_id: 'U0BOT', bot_id: 'B0BOT' };
      case 'apps.connections.open':
        if (!this.host.manifest.settings.socket_mode_enabled)
          this.host.violate('the manifest lacks Socket Mode');
        return { url: this.host.socketUrl() };
      case 'users.info':
        return {
          user: { id: fields.user, team_id: TEAM_ID, is_admin: false, ...this.users.get(fields.user) },
        };
      case 'views.open':
        return this.host.openView(fields.trigger_id, JSON.parse(fields.view));
      case 'chat.update':
        return this.update(fields);
      case 'files.getUploadURLExternal':
        return this.files.begin(this.host.origin(), fields);
      case 'files.completeUploadExternal':
        return this.share(JSON.parse(fields.files)[0].id, fields.channel_id);
      default:
        return this.post(fields, method === 'chat.postMessage' ? 'public' : 'private');
    }
  }

  private update({ channel, ts, text, blocks, ...rest }: Record<string, string>): object {
    this.host.meter('chat.update', 50, 60_000);
    if (!this.channels.has(channel)) return failure('channel_not_found');
    const message = this.host.messages.find((each) => each.id === ts && each.channelId === channel);
    if (message?.visibility !== 'public') return failure('message_not_found');
    // An edit neither unfurls nor notifies.
    const { problems, pinged, ...content } = readMessage(
      { ...rest, text, blocks: JSON.parse(blocks) },
      'private',
    );
    this.host.violate(...problems);
    Object.assign(message, content);
    return { channel, ts };
  }

  private share(id: string, channel: string | undefined): object {
    const file = this.files.complete(id);
    if (channel && !channel.startsWith('D')) this.host.violate('a file shared where others can see it');
    const channelId = channel?.replace(/^D/, 'U');
    if (channelId)
      this.host.show({ channelId, visibility: 'public', text: '', listings: [], buttons: [], file });
    return { files: [{ id }] };
  }

  private post(
    { channel, user, text, ...rest }: Record<string, string>,
    visibility: Shown['visibility'],
  ): object {
    this.host.meter('posts', 300, 60_000);
    this.host.meter(`channel ${channel}`, 1, 1000);
    const direct = channel.startsWith('U');
    const state = direct ? 'member' : (this.channels.get(channel) ?? 'channel_not_found');
    if (state !== 'member') return failure(state);
    const body = Object.fromEntries(Object.entries(rest).map(([key, value]) => [key, JSON.parse(value)]));
    const { problems, ...content } = readMessage({ ...body, text }, visibility);
    if (direct && !this.host.manifest.features.app_home?.messages_tab_enabled) {
      problems.push('the manifest lacks the Messages tab');
    }
    if (visibility === 'private' && !user) problems.push('an ephemeral post for nobody');
    this.host.violate(...problems);
    if (problems.length > 0) return failure('invalid_blocks');
    return {
      channel: channel.replace(/^U/, 'D'),
      ts: this.host.show({ ...content, channelId: channel, visibility }).id,
    };
  }
}
