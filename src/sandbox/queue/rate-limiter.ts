import type { Clock } from '../../base/clock.ts';
import { type QueuePlace, takePlace } from './queue-place.ts';

const MINUTE_MS = 60_000;
/** An overloaded bot takes one job a second, after a burst of this many. A class alone can make it look overloaded. */
const OVERLOADED_BURST = 32;
const OVERLOADED_GAP_MS = 1000;

export interface Requester {
  platform: string;
  serverId: string;
  userId: string;
}

export interface RateLimits {
  userRunsPerMinute: number;
  serverRunsPerMinute: number;
  /** Jobs that one server may have queued or running. */
  serverInFlight: number;
  /** Whether containers are taking the processor from a bot that needs it to answer in time. */
  isOverloaded?(): boolean;
}

export type Admission = ({ admitted: true } & QueuePlace) | { admitted: false; reason: string };

interface Account {
  inFlight: number;
  starts: number[];
}

/** Keeps one user or one server from starving the rest. The counts are this process's own. */
export function createRateLimiter(limits: RateLimits, clock: Clock): (requester: Requester) => Admission {
  const accounts = new Map<string, Account>();
  let sweptAt = clock();
  let nextOverloadedAt = Number.NEGATIVE_INFINITY;

  function accountOf(key: string, now: number): Account {
    const account = accounts.get(key) ?? { inFlight: 0, starts: [] };
    account.starts = account.starts.filter((start) => now - start < MINUTE_MS);
    accounts.set(key, account);
    return account;
  }

  function sweep(now: number): void {
    sweptAt = now;
    for (const key of accounts.keys()) {
      const { inFlight, starts } = accountOf(key, now);
      if (inFlight + starts.length === 0) accounts.delete(key);
    }
  }

  return ({ platform, serverId, userId }) => {
    const now = clock();
    if (now - sweptAt > MINUTE_MS) sweep(now);
    const user = accountOf(`user ${platform} ${userId}`, now);
    const server = accountOf(`server ${platform} ${serverId}`, now);
    const refuse = (reason: string): Admission => ({ admitted: false, reason });
    const tooOften = (who: string, { starts }: Account): Admission => {
      const seconds = Math.ceil(((starts[0] ?? now) + MINUTE_MS - now) / 1000);
      return refuse(`${who} reached the limit of ${starts.length} runs a minute. Try again in ${seconds} s.`);
    };

    if (user.inFlight > 0) return refuse('Your previous code is still running. Wait for its result.');
    if (user.starts.length >= limits.userRunsPerMinute) return tooOften('You have', user);
    if (server.starts.length >= limits.serverRunsPerMinute) return tooOften('This server has', server);
    if (server.inFlight >= limits.serverInFlight) {
      return refuse('The sandbox is busy with runs from this server. Try again in a moment.');
    }
    if (limits.isOverloaded?.()) {
      nextOverloadedAt = Math.max(nextOverloadedAt, now - (OVERLOADED_BURST - 1) * OVERLOADED_GAP_MS);
      if (nextOverloadedAt > now) return refuse('Shellcoach is very busy. Try again in a moment.');
      nextOverloadedAt += OVERLOADED_GAP_MS;
    }
    for (const account of [user, server]) account.starts.push(now);
    return { admitted: true, ...takePlace(user, server, limits.serverInFlight) };
  };
}
