import { setTimeout as sleep } from 'node:timers/promises';
import {
  type APIChannel,
  DefaultRestOptions,
  type InternalRequest,
  RateLimitError,
  REST,
  type RESTOptions,
  RequestMethod,
  Routes,
} from 'discord.js';
import type { UpdateOutcome } from '../../chat/reply.ts';
import type { Connection } from '../connection.ts';
import { neverSent } from '../never-sent.ts';
import { createRateBudget } from '../rate-budget.ts';
import { isRefusal } from './failures.ts';

export interface DiscordSettings {
  token: string;
  /** Ends in /api. */
  apiUrl?: string;
  /** The ids of the only servers that may use the bot. If there are none, all may. */
  allowedServers?: readonly string[];
}

export interface Call extends Pick<InternalRequest, 'method' | 'fullRoute' | 'body' | 'files' | 'auth'> {
  /** How long the pauses between tries may last in all. */
  patienceMs: number;
}

/** For a first answer, which is due in three seconds, and for what its caller will try again. */
export const SHORT_RETRY_MS = 2000;
/** For an answer that a user is waiting for. With the tries themselves, it is within the life of a nonce. */
export const LONG_RETRY_MS = 60_000;

const REQUEST_MS = 10_000;
const FIRST_PAUSE_MS = 100;
const SHORT_LIMIT_MS = 1000;
const SWEEP_MS = 10_000;
const UPDATES_A_SECOND = 10;

/** Discord's HTTP side. It needs no gateway, so posts and answers go out while that is reconnecting. */
export class DiscordApi {
  readonly #token: string;
  readonly #signal: AbortSignal;
  readonly #asBot: REST;
  readonly #byInteraction: REST;
  readonly #updateBudget = createRateBudget(1000);

  constructor({ token, apiUrl }: DiscordSettings, connection: Connection) {
    this.#token = token;
    this.#signal = connection.signal;
    const options: Partial<RESTOptions> = {
      api: apiUrl ?? DefaultRestOptions.api,
      // The library repeats without a pause, and not at all if the socket is closed under it.
      retries: 0,
      // Nor can `stop` cut its waits short, and it does not wait at all for a 429 that names no delay.
      rejectOnRateLimit: ({ retryAfter, timeToReset }) =>
        retryAfter <= 0 || Math.max(retryAfter, timeToReset) > SHORT_LIMIT_MS,
      makeRequest: (url, init) =>
        connection.limit(REQUEST_MS, (signal) => requestAndReadBody(url, { ...init, signal })),
    };
    this.#asBot = new REST(options);
    // Discord exempts these from its 50 a second, but the library would count them, and keep a queue for
    // each interaction for an hour.
    this.#byInteraction = new REST({
      ...options,
      globalRequestsPerSecond: Infinity,
      handlerSweepInterval: SWEEP_MS,
    });
  }

  /** Waits out rate limits and passing faults, so the request must be safe to repeat. */
  async call<Result>({ patienceMs, ...request }: Call): Promise<Result> {
    let left = patienceMs;
    let faults = 0;
    let doubt: unknown;
    for (;;) {
      try {
        // The library forgets the token at the first 401, and then fails in a way that hides the cause.
        const rest = request.auth === false ? this.#byInteraction : this.#asBot.setToken(this.#token);
        return (await rest.request(request)) as Result;
      } catch (error) {
        if (isRefusal(error)) throw error;
        const limited = error instanceof RateLimitError;
        if (!limited && !neverSent(error)) doubt = error;
        const pause = limited ? delayOf(error) : FIRST_PAUSE_MS * 3 ** faults++;
        left -= pause;
        // If any attempt may have arrived, report that error, so that the caller does not assume nothing was
        // sent.
        if (left < 0 || !(await sleep(pause, true, { signal: this.#signal }).catch(() => false)))
          throw doubt ?? error;
      }
    }
  }

  get<Result>(fullRoute: Call['fullRoute'], patienceMs = SHORT_RETRY_MS): Promise<Result> {
    return this.call({ method: RequestMethod.Get, fullRoute, patienceMs });
  }

  /** Edits a message that is changing. Such edits get a fifth of the 50 requests a second, so that answers have room. */
  async update(edit: Omit<Call, 'method' | 'patienceMs'>): Promise<UpdateOutcome> {
    if (edit.auth !== false && !this.#updateBudget(UPDATES_A_SECOND)) return 'later';
    try {
      await this.call({ ...edit, method: RequestMethod.Patch, patienceMs: SHORT_RETRY_MS });
      return 'shown';
    } catch (error) {
      if (isRefusal(error)) throw error;
      return 'later';
    }
  }

  /** The channel for direct messages to a user. */
  async directChannel(userId: string, patienceMs: number): Promise<string> {
    const body = { recipient_id: userId };
    const request = { method: RequestMethod.Post, fullRoute: Routes.userChannels(), body, patienceMs };
    return (await this.call<APIChannel>(request)).id;
  }

  close(): void {
    for (const rest of [this.#asBot, this.#byInteraction]) {
      rest.clearHashSweeper();
      rest.clearHandlerSweeper();
    }
  }
}

/** The library leaves the body of a 429 or a 5xx unread, and if that breaks off, its error ends the process. */
export const requestAndReadBody: RESTOptions['makeRequest'] = async (url, init) => {
  const response = await DefaultRestOptions.makeRequest(url, init);
  const bytes = await response.arrayBuffer();
  return {
    ...response,
    arrayBuffer: async () => bytes,
    json: async () => JSON.parse(Buffer.from(bytes).toString()),
  };
};

function delayOf({ retryAfter, timeToReset }: RateLimitError): number {
  return Math.max(retryAfter, timeToReset, SHORT_LIMIT_MS);
}
