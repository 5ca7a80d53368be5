import { webApi } from '@slack/bolt';
import { UserError } from '../../base/errors.ts';
import type { Logger } from '../../base/logger.ts';
import { TIMED_OUT, withTimeout } from '../../base/timeout.ts';
import { count } from '../../base/wording.ts';
import { operatorErrorMessage } from './failures.ts';

type Profile = webApi.UsersInfoResponse['user'];

const MINUTE_MS = 60_000;
// Slack allows about 100 look-ups a minute. Time zones are optional, so they must leave room for permission
// checks.
const ZONES_A_MINUTE = 30;
const ZONE_MS = 700;

/** Looks up users' details, which Slack's requests do not include. */
export class Users {
  readonly #web: webApi.WebClient;
  readonly #logger: Logger;
  readonly #inFlight = new Map<string, Promise<Profile>>();
  #zonesAskedAt: number[] = [];
  #limitedUntil = 0;

  constructor(web: webApi.WebClient, logger: Logger) {
    this.#web = web;
    this.#logger = logger;
  }

  /** In a shared channel, a user may be the administrator of another workspace. */
  async isAdmin(userId: string, workspace: string): Promise<boolean> {
    const user = await this.#profile(userId).catch((err: unknown) => {
      this.#logger.warn({ err }, "a user's rights could not be looked up");
      const seconds = Math.ceil((this.#limitedUntil - Date.now()) / 1000);
      const retry = seconds > 0 ? `Try again in ${count(seconds, 'second')}.` : 'Try again.';
      throw new UserError(
        `Slack would not say whether you are an administrator. ${operatorErrorMessage(err) ?? retry}`,
      );
    });
    const belongs = user?.team_id === workspace || user?.enterprise_user?.teams?.includes(workspace);
    return Boolean(belongs && (user?.is_admin || user?.is_owner || user?.is_primary_owner));
  }

  /** Undefined unless Slack tells it quickly. */
  async timeZone(userId: string): Promise<string | undefined> {
    this.#zonesAskedAt = this.#zonesAskedAt.filter((time) => Date.now() - time < MINUTE_MS);
    if (this.#zonesAskedAt.length >= ZONES_A_MINUTE) return undefined;
    this.#zonesAskedAt.push(Date.now());
    const user = await withTimeout(ZONE_MS, this.#profile(userId)).catch(() => undefined);
    return user === TIMED_OUT ? undefined : user?.tz;
  }

  #profile(userId: string): Promise<Profile> {
    const asked =
      this.#inFlight.get(userId) ?? this.#ask(userId).finally(() => this.#inFlight.delete(userId));
    this.#inFlight.set(userId, asked);
    return asked;
  }

  async #ask(user: string): Promise<Profile> {
    if (Date.now() < this.#limitedUntil) throw new Error("Slack's rate limit is not over.");
    try {
      return (await this.#web.users.info({ user })).user;
    } catch (error) {
      if (error instanceof webApi.WebAPIRateLimitedError)
        this.#limitedUntil = Date.now() + error.retryAfter * 1000;
      throw error;
    }
  }
}
