import { setTimeout as sleep } from 'node:timers/promises';
import { type Logger as BoltLogger, LogLevel, type webApi } from '@slack/bolt';
import type { Logger } from '../../base/logger.ts';
import type { Connection } from '../connection.ts';
import { neverSent } from '../never-sent.ts';

/**
 * How long to retry after a rate limit or a failed connection, the two failures that certainly posted
 * nothing.
 */
export interface RetryPolicy {
  rateLimitMs: number;
  outageMs: number;
}

/** For requests that are useless if late, or that the caller retries itself. */
export const SHORT_RETRY: RetryPolicy = { rateLimitMs: 3000, outageMs: 0 };
/** For an answer, which is better late than never. Slack counts its limits by the minute. */
export const LONG_RETRY: RetryPolicy = { rateLimitMs: 65_000, outageMs: 20_000 };

const REQUEST_MS = 10_000;
const SHORTEST_PAUSE_MS = 1000;

/** For every client that Bolt makes. Its own default repeats a failed post up to 100 times, and never times out. */
export function clientOptions(
  apiUrl: string | undefined,
  patience: RetryPolicy,
  connection: Connection,
  logger: Logger,
): webApi.WebClientOptions {
  return {
    slackApiUrl: apiUrl ?? 'https://slack.com/api/',
    logger: boltLogger(logger),
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
    // By default, 100 slow requests would block all others, even one that opens a form within its three
    // seconds.
    maxRequestConcurrency: Number.POSITIVE_INFINITY,
    fetch: (url, init) => persist(() => fetchWhole(url, init, connection), patience, connection.signal),
  };
}

function fetchWhole(
  url: string | URL,
  init: RequestInit | undefined,
  connection: Connection,
): Promise<Response> {
  return connection.limit(REQUEST_MS, async (signal) => {
    const response = await fetch(url, { ...init, signal });
    // Read here, while the time limit holds.
    const whole = new Response((await response.text()) || null, response);
    // Without it, the client does not recognise a rate limit.
    if (whole.status === 429 && !/^\d+$/.test(whole.headers.get('retry-after') ?? '')) {
      whole.headers.set('retry-after', '1');
    }
    return whole;
  });
}

async function persist(
  attempt: () => Promise<Response>,
  { rateLimitMs, outageMs }: RetryPolicy,
  signal: AbortSignal,
): Promise<Response> {
  for (let waited = 0; ; ) {
    let pause = SHORTEST_PAUSE_MS;
    try {
      const response = await attempt();
      if (response.status !== 429) return response;
      pause = Math.max(pause, Number(response.headers.get('retry-after')) * 1000);
      if (waited + pause > rateLimitMs) return response;
    } catch (error) {
      if (!neverSent(error) || waited + pause > outageMs) throw error;
    }
    await sleep(pause, undefined, { signal });
    waited += pause;
  }
}

function boltLogger(logger: Logger): BoltLogger {
  // Later arguments, like all debug lines, hold whole requests: users' text and response URLs.
  const forward =
    (level: 'debug' | 'warn') =>
    (message: unknown): void =>
      logger[level](typeof message === 'string' ? message : 'Bolt reported a fault');
  return {
    debug: () => {},
    info: forward('debug'),
    warn: forward('warn'),
    error: forward('warn'),
    getLevel: () => LogLevel.INFO,
    setLevel: () => {},
    setName: () => {},
  };
}
