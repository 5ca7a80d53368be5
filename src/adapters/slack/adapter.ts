import { App, SocketModeReceiver, type webApi } from '@slack/bolt';
import type { Logger } from '../../base/logger.ts';
import { repeat } from '../../base/repeat.ts';
import type { Adapter, Handler, PostOutcome, PostRateLimit } from '../../chat/adapter.ts';
import type { CommandSpec } from '../../chat/command-spec.ts';
import type { Reply } from '../../chat/reply.ts';
import { Connection } from '../connection.ts';
import { createRateBudget } from '../rate-budget.ts';
import { BotToken } from './bot-token.ts';
import { clientOptions, LONG_RETRY, type RetryPolicy, SHORT_RETRY } from './client-options.ts';
import { postFailure, startFailure } from './failures.ts';
import { type Identity, identify } from './identify.ts';
import { Listeners } from './listeners.ts';
import { SCOPE_FEATURES } from './manifest.ts';
import { type SlackNames, spellCommand } from './names.ts';
import { postingProblems } from './posting-check.ts';
import { fitsMessage, renderMessage } from './render.ts';
import type { Clients } from './reply-target.ts';
import { SocketSession } from './socket.ts';

export interface SlackSettings {
  botToken: string;
  appToken: string;
  /** Ends in /api/. */
  apiUrl?: string;
  names: SlackNames;
}

const TOKEN_CHECK_PAUSE_MS = 60_000;

export class SlackAdapter implements Adapter {
  readonly name = 'slack';
  readonly showsImages = true;
  readonly shared = true;
  readonly longestField = 3000;
  // Slack allows a workspace "several hundred" posts a minute and 50 edits, and cannot tell a repeat.
  readonly pace: PostRateLimit = {
    posts: { count: 5, ms: 1000 },
    edits: { count: 4, ms: 5500 },
    channelGapMs: 1000,
    repeatWindowMs: 0,
  };
  readonly #settings: SlackSettings;
  readonly #names: SlackNames;
  readonly #logger: Logger;
  readonly #connection: Connection;
  readonly #token: BotToken;
  readonly #clients: Clients;

  constructor(settings: SlackSettings, commands: readonly CommandSpec[], logger: Logger) {
    this.#settings = settings;
    // As in the manifest, a name counts only if its command exists.
    const direct = Object.entries(settings.names.direct).filter(([key]) =>
      commands.some(({ name }) => name === key),
    );
    this.#names = { ...settings.names, direct: Object.fromEntries(direct) };
    this.#logger = logger.child({ platform: this.name });
    this.#connection = new Connection(this.#logger);
    this.#token = new BotToken(settings.botToken, this.#logger);
    this.#clients = {
      brisk: this.#token.client(this.#options(SHORT_RETRY)),
      patient: this.#token.client(this.#options(LONG_RETRY)),
      editBudget: createRateBudget(60_000),
      logger: this.#logger,
    };
  }

  /** With its token refused, the bot still answers slash commands, but no message or form. */
  get online(): boolean {
    return this.#connection.online && !this.#token.refused;
  }

  fits(reply: Reply): boolean {
    return fitsMessage(reply);
  }

  spell(command: string): string {
    return spellCommand(this.#names, command);
  }

  start(handler: Handler): Promise<void> {
    const tracked: Handler = (request, responder) => this.#connection.track(handler(request, responder));
    let listeners: Listeners | undefined;
    return this.#connection.start(async (connected) => {
      listeners ??= new Listeners(await this.#identify(), this.#names, this.#clients, tracked);
      await this.#listen(listeners, connected);
    });
  }

  stop(): Promise<void> {
    return this.#connection.stop();
  }

  postingProblems(channel: string): Promise<string[]> {
    return postingProblems(this.#clients, channel);
  }

  post(channel: string, reply: Reply): Promise<PostOutcome> {
    return this.#write(({ chat }) => chat.postMessage({ ...renderMessage(reply), channel }));
  }

  tell(userId: string, reply: Reply): Promise<PostOutcome> {
    return this.post(userId, reply);
  }

  edit(channel: string, ts: string, reply: Reply): Promise<PostOutcome> {
    const { text, blocks } = renderMessage(reply);
    return this.#write(({ chat }) => chat.update({ text, blocks, channel, ts }));
  }

  async #write(request: (web: webApi.WebClient) => Promise<{ ts?: string }>): Promise<PostOutcome> {
    if (this.#connection.signal.aborted) return { status: 'retry', reason: 'The bot is shutting down.' };
    try {
      const { ts = '' } = await this.#connection.track(request(this.#clients.brisk));
      return { status: 'sent', messageId: ts };
    } catch (error) {
      return postFailure(error);
    }
  }

  #options(patience: RetryPolicy): webApi.WebClientOptions {
    return clientOptions(this.#settings.apiUrl, patience, this.#connection, this.#logger);
  }

  async #identify(): Promise<Identity> {
    const identity = await identify(this.#clients.brisk).catch((error: unknown) =>
      Promise.reject(startFailure('SLACK_BOT_TOKEN', error)),
    );
    const missing = identity.missingScopes;
    if (missing.length > 0) {
      this.#logger.warn(
        { missing, neededFor: missing.map((scope) => SCOPE_FEATURES[scope]) },
        'the app lacks scopes: give Slack the output of `shellcoach manifest`, and reinstall',
      );
    }
    return identity;
  }

  async #listen(listeners: Listeners, connected: () => void): Promise<void> {
    const options = this.#options(SHORT_RETRY);
    const { logger } = options;
    const receiver = new SocketModeReceiver({
      appToken: this.#settings.appToken,
      logger,
      installerOptions: { clientOptions: options },
      autoReconnectEnabled: false,
    });
    // Of its clients, only the one for response URLs is used.
    const clientOptions = this.#options(LONG_RETRY);
    const app = new App({ receiver, logger, clientOptions, convoStore: false, authorize: async () => ({}) });
    app.error(async (err) => this.#logger.error({ err }, 'a request from Slack failed'));
    listeners.attach(app);

    // A revoked token leaves the socket open, and in a quiet workspace nothing else would show it.
    const checkToken = async (): Promise<void> =>
      void (await this.#clients.brisk.auth.test().catch(() => {}));
    const stopChecking = repeat(TOKEN_CHECK_PAUSE_MS, checkToken, this.#logger);
    try {
      await new SocketSession(receiver.client, this.#connection, this.#logger).hold(connected);
    } catch (error) {
      throw startFailure('SLACK_APP_TOKEN', error);
    } finally {
      void stopChecking();
    }
  }
}
