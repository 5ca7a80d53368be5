import { webApi } from '@slack/bolt';
import type { Logger } from '../../base/logger.ts';
import { badToken, isDeadToken, slackErrorCode } from './failures.ts';

/** Knows whether Slack still takes the bot's token, from every call that its clients make. */
export class BotToken {
  readonly #token: string;
  readonly #logger: Logger;
  #state: 'untried' | 'accepted' | 'refused' = 'untried';

  constructor(token: string, logger: Logger) {
    this.#token = token;
    this.#logger = logger;
  }

  get refused(): boolean {
    return this.#state === 'refused';
  }

  client(options: webApi.WebClientOptions): webApi.WebClient {
    const watch = (call: Promise<webApi.WebAPICallResult>): typeof call => this.#watch(call);
    class WatchedClient extends webApi.WebClient {
      override apiCall(method: string, fields?: Record<string, unknown>): Promise<webApi.WebAPICallResult> {
        return watch(super.apiCall(method, fields));
      }
    }
    return new WatchedClient(this.#token, options);
  }

  async #watch<T>(call: Promise<T>): Promise<T> {
    try {
      const result = await call;
      if (this.refused) this.#logger.info('Slack takes SLACK_BOT_TOKEN again');
      this.#state = 'accepted';
      return result;
    } catch (error) {
      const word = slackErrorCode(error) ?? '';
      // A token that was never accepted is reported at start-up instead.
      if (isDeadToken(word) && this.#state === 'accepted') {
        this.#state = 'refused';
        this.#logger.error(badToken('SLACK_BOT_TOKEN', word).message);
      }
      throw error;
    }
  }
}
