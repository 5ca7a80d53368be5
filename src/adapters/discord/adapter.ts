import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type APIApplication,
  type APIGatewayBotInfo,
  type APIMessage,
  RequestMethod,
  Routes,
} from 'discord.js';
import { UserError } from '../../base/errors.ts';
import type { Logger } from '../../base/logger.ts';
import type { Adapter, Handler, PostOutcome, PostRateLimit } from '../../chat/adapter.ts';
import type { CommandSpec } from '../../chat/command-spec.ts';
import type { Reply } from '../../chat/reply.ts';
import { Connection } from '../connection.ts';
import { AllowList } from './allow-list.ts';
import { type Call, DiscordApi, type DiscordSettings, LONG_RETRY_MS, SHORT_RETRY_MS } from './api.ts';
import { openAccessWarnings } from './check.ts';
import { eventReceiver } from './events.ts';
import { ENDPOINT_SET, postFailure, startFailure } from './failures.ts';
import { runGateway } from './gateway.ts';
import { inviteLink } from './invite.ts';
import { isId } from './markdown.ts';
import { messageBody, pingBody, withNonce } from './message-body.ts';
import { postingProblems } from './posting-check.ts';
import { applicationCommands } from './registration.ts';
import { fitsMessage, rolesIn } from './render.ts';
import type { Downloads } from './upload.ts';

const DOWNLOAD_MS = 10_000;
const LONGEST_NONCE = 25;

export class DiscordAdapter implements Adapter {
  readonly name = 'discord';
  readonly showsImages = true;
  readonly shared = true;
  readonly longestField = 4000;
  // Discord allows 50 requests a second in all, and remembers a nonce for "a few minutes".
  readonly pace: PostRateLimit = {
    posts: { count: 30, ms: 1000 },
    edits: { count: 15, ms: 1000 },
    channelGapMs: 1000,
    repeatWindowMs: 120_000,
  };
  readonly #settings: DiscordSettings;
  readonly #commands: readonly CommandSpec[];
  readonly #logger: Logger;
  readonly #connection: Connection;
  readonly #api: DiscordApi;
  readonly #allowList: AllowList;
  #botId = '';

  constructor(settings: DiscordSettings, commands: readonly CommandSpec[], logger: Logger) {
    this.#settings = settings;
    this.#commands = commands;
    this.#logger = logger.child({ platform: this.name });
    this.#connection = new Connection(this.#logger);
    this.#api = new DiscordApi(settings, this.#connection);
    this.#allowList = new AllowList(settings.allowedServers ?? [], this.#api, this.#logger);
  }

  get online(): boolean {
    return this.#connection.online;
  }

  fits(reply: Reply): boolean {
    return fitsMessage(reply);
  }

  spell(command: string): string {
    return `/${command}`;
  }

  start(handler: Handler): Promise<void> {
    const { token, apiUrl } = this.#settings;
    const [connection, logger] = [this.#connection, this.#logger];
    const downloads: Downloads = { apiUrl, limit: (work) => connection.limit(DOWNLOAD_MS, work) };
    const receive = eventReceiver({
      handler,
      commands: this.#commands,
      api: this.#api,
      allowList: this.#allowList,
      downloads,
      connection,
      logger,
    });
    return connection.start(async (connected) => {
      const information = await this.#prepare().catch((error: unknown) =>
        Promise.reject(startFailure(error)),
      );
      await runGateway({ token, information, connection, logger, connected, receive });
    });
  }

  async stop(): Promise<void> {
    await this.#connection.stop();
    this.#api.close();
  }

  serves(serverId: string): boolean {
    return this.#allowList.hasServer(serverId);
  }

  postingProblems(channelId: string, roleId?: string): Promise<string[]> {
    return postingProblems(this.#api, this.#botId, channelId, roleId);
  }

  /** The blocks that name a role follow in a message of their own, which pings it. */
  async post(channelId: string, reply: Reply, key: string): Promise<PostOutcome> {
    const route = { method: RequestMethod.Post, fullRoute: Routes.channelMessages(channelId) };
    const pings = reply.blocks.filter((block) => rolesIn([block]).length > 0);
    const blocks = reply.blocks.filter((block) => !pings.includes(block));
    const outcome = await this.#write(channelId, {
      ...route,
      ...messageBody({ ...reply, blocks }, withNonce(key)),
    });
    if (outcome.status === 'sent' && pings.length > 0) {
      // The pause keeps the extra message within the rate limits that `pace` is worked out for.
      await sleep(this.pace.channelGapMs);
      const ping = await this.#write(channelId, {
        ...route,
        ...pingBody(pings, `@${key}`.slice(0, LONGEST_NONCE)),
      });
      if (ping.status !== 'sent') this.#logger.warn({ channelId, ...ping }, 'a role was not pinged');
    }
    return outcome;
  }

  async tell(userId: string, reply: Reply): Promise<PostOutcome> {
    const nonce = randomBytes(12).toString('hex');
    return this.#api
      .directChannel(userId, SHORT_RETRY_MS)
      .then((id) => this.post(id, reply, nonce), postFailure);
  }

  edit(channelId: string, messageId: string, reply: Reply): Promise<PostOutcome> {
    const fullRoute = Routes.channelMessage(channelId, messageId);
    return this.#write(channelId, { method: RequestMethod.Patch, fullRoute, ...messageBody(reply) });
  }

  async #write(channelId: string, request: Omit<Call, 'patienceMs'>): Promise<PostOutcome> {
    if (this.#connection.signal.aborted) return { status: 'retry', reason: 'The bot is shutting down.' };
    if (!isId(channelId)) return { status: 'refused', reason: 'That is not a Discord channel.' };
    try {
      const { id } = await this.#connection.track(
        this.#api.call<APIMessage>({ ...request, patienceMs: SHORT_RETRY_MS }),
      );
      return { status: 'sent', messageId: id };
    } catch (error) {
      return postFailure(error);
    }
  }

  // Before the gateway, so that a fault here uses up none of the day's logins.
  async #prepare(): Promise<APIGatewayBotInfo> {
    const application = await this.#api.get<APIApplication>(Routes.currentApplication(), 0);
    this.#botId = application.bot?.id ?? application.id;
    for (const warning of openAccessWarnings(application, this.#settings)) this.#logger.warn(warning);
    if (application.interactions_endpoint_url) throw new UserError(ENDPOINT_SET);
    await this.#api.call({
      method: RequestMethod.Put,
      fullRoute: Routes.applicationCommands(application.id),
      body: applicationCommands(this.#commands, application),
      patienceMs: LONG_RETRY_MS,
    });
    this.#logger.info({ invite: inviteLink(application.id) }, 'commands registered');
    return this.#api.get(Routes.gatewayBot(), 0);
  }
}
