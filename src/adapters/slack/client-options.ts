import { setTimeout as sleep } from 'node:timers/promises';
import { type Logger as BoltLogger, LogLevel, type webApi } from '@slack/bolt';
import type { Logger } from '../../base/logger.ts';
import type { Connection } from '../connection.ts';

const REQUEST_MS = 10_000;
const LONGEST_RATE_LIMIT_MS = 3000;

/** For every client that Bolt makes. Its own default repeats a failed post up to 100 times, and never times out. */
export function clientOptions(
  apiUrl: string | undefined,
  connection: Connection,
  logger: Logger,
): webApi.WebClientOptions {
  return {
    slackApiUrl: apiUrl ?? 'https://slack.com/api/',
    logger: boltLogger(logger),
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
    fetch: (url, init) => connection.limit(REQUEST_MS, (signal) => patientFetch(url, { ...init, signal })),
  };
}

/** Waits out one short rate limit: the only failure after which it is certain that nothing was posted. */
async function patientFetch(
  url: string | URL,
  init: RequestInit & { signal: AbortSignal },
): Promise<Response> {
  let response = await fetch(url, init);
  const pause = Number(response.headers.get('retry-after') ?? 1) * 1000;
  if (response.status === 429 && pause <= LONGEST_RATE_LIMIT_MS) {
    await response.body?.cancel();
    await sleep(pause, undefined, { signal: init.signal });
    response = await fetch(url, init);
  }
  // Read here, while the time limit holds.
  return new Response((await response.text()) || null, response);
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
