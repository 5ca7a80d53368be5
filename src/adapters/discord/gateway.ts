import { setTimeout as sleep } from 'node:timers/promises';
import { DefaultWebSocketManagerOptions, WebSocketShardEvents } from '@discordjs/ws';
import { type APIGatewayBotInfo, type GatewayDispatchPayload, GatewayIntentBits } from 'discord.js';
import type { Logger } from '../../base/logger.ts';
import { withTimeout } from '../../base/timeout.ts';
import type { Connection } from '../connection.ts';
import { closeFailure } from './failures.ts';
import { forever, PacedShard, type ShardContext } from './paced-shard.ts';

export interface GatewayOptions {
  token: string;
  information: APIGatewayBotInfo;
  connection: Connection;
  logger: Logger;
  /** Called whenever every shard is up. */
  connected(): void;
  receive(event: GatewayDispatchPayload): void;
}

// Neither is privileged, so Discord shows the text of only those messages that are meant for the bot.
const INTENTS = GatewayIntentBits.GuildMessages | GatewayIntentBits.DirectMessages;
const HANDSHAKE_MS = 8000;
const LOGIN_GAP_MS = 5000;
const CLOSE_MS = 1000;
const NO_LOGINS = "The day's logins are used up, and one more would make Discord reset the token.";

/**
 * Passes on raw events until the connection is stopped or Discord ends it for good. Without discord.js's
 * Client nothing is cached, and nothing is dropped for coming from a channel that the cache lacks.
 */
export async function runGateway(parts: GatewayOptions): Promise<void> {
  const { information, connection, logger } = parts;
  if (information.session_start_limit.remaining < information.shards) throw new Error(NO_LOGINS);
  const ration = new AbortController();
  const context = contextOf(parts, ration);
  const shards = Array.from({ length: information.shards }, (_, id) => new PacedShard(context, id));
  const up = new Set<PacedShard>();

  // A shard reconnects by itself, so only a failure ends this.
  const failed = new Promise((_, reject) => {
    ration.signal.addEventListener('abort', () => reject(new Error(NO_LOGINS)));
    for (const shard of shards) {
      const markUp = (): void => {
        if (up.add(shard).size === shards.length) parts.connected();
      };
      shard.on(WebSocketShardEvents.Ready, markUp);
      shard.on(WebSocketShardEvents.Resumed, markUp);
      shard.on(WebSocketShardEvents.Dispatch, ({ data }) => parts.receive(data));
      shard.on(WebSocketShardEvents.Debug, ({ message }) => logger.debug({ shard: shard.id }, message));
      shard.on(WebSocketShardEvents.Error, ({ error }) => logger.warn({ err: error }, 'the gateway failed'));
      shard.on(WebSocketShardEvents.Closed, ({ code }) => {
        if (up.delete(shard) && !connection.signal.aborted) {
          connection.online = false;
          logger.info({ code }, 'the gateway closed');
        }
        const failure = closeFailure(code);
        if (failure) reject(failure);
      });
      // It rejects at the first error, which is logged above, and dials again all the same.
      shard.connect().catch(() => {});
    }
  });
  try {
    await connection.untilStopped(failed);
  } finally {
    await withTimeout(CLOSE_MS, Promise.all(shards.map((shard) => shard.close())));
  }
}

/**
 * Aborts `ration` instead of logging in more often than Discord allows. The limit must then be fetched again.
 */
function contextOf({ token, information }: GatewayOptions, ration: AbortController): ShardContext {
  let loginsLeft = information.session_start_limit.remaining;
  const nextLogins: number[] = [];
  return {
    options: {
      ...DefaultWebSocketManagerOptions,
      token,
      intents: INTENTS,
      gatewayInformation: information,
      shardCount: information.shards,
      handshakeTimeout: HANDSHAKE_MS,
    },
    // The library's own wait goes on after its socket has closed, and then logs in on the next one.
    async waitForIdentify(shardId, signal) {
      const lane = shardId % information.session_start_limit.max_concurrency;
      const turn = Math.max(Date.now(), nextLogins[lane] ?? 0);
      nextLogins[lane] = turn + LOGIN_GAP_MS;
      await sleep(Math.max(0, turn - Date.now()), undefined, { signal });
      loginsLeft -= 1;
      if (loginsLeft >= 0) return;
      ration.abort();
      await forever();
    },
  };
}
