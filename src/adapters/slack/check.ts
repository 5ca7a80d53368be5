import { LogLevel, webApi } from '@slack/bolt';
import { messageOf, UserError } from '../../base/errors.ts';
import { list } from '../../base/wording.ts';
import { TOKEN_CHECK_MS, type TokenCheck } from '../token-check.ts';
import { startFailure } from './failures.ts';
import { identify } from './identify.ts';

function clientOf(token: string, slackApiUrl: string | undefined): webApi.WebClient {
  return new webApi.WebClient(token, {
    slackApiUrl,
    logLevel: LogLevel.ERROR,
    timeout: TOKEN_CHECK_MS,
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
  });
}

function failedCheck(variable: 'SLACK_BOT_TOKEN' | 'SLACK_APP_TOKEN', error: unknown): TokenCheck {
  const failure = startFailure(variable, error);
  if (failure instanceof UserError) return { status: 'refused', reason: failure.message };
  return {
    status: 'unreachable',
    reason: `Slack could not check the token (${messageOf(error)}). Check the network, and try again.`,
  };
}

export async function checkSlackBotToken(token: string, apiUrl?: string): Promise<TokenCheck> {
  try {
    const { workspaceName, missingScopes: missing } = await identify(clientOf(token, apiUrl));
    const fault =
      `The app lacks ${list(missing)}. Paste the output of \`shellcoach manifest\` on its App Manifest page, ` +
      'and reinstall it.';
    return { status: 'accepted', owner: workspaceName, faults: missing.length > 0 ? [fault] : [] };
  } catch (error) {
    return failedCheck('SLACK_BOT_TOKEN', error);
  }
}

/** Asks for a socket's address, which takes connections:write, but opens none: a running bot loses no event. */
export async function checkSlackAppToken(token: string, apiUrl?: string): Promise<TokenCheck> {
  try {
    await clientOf(token, apiUrl).apps.connections.open();
    return { status: 'accepted', faults: [] };
  } catch (error) {
    return failedCheck('SLACK_APP_TOKEN', error);
  }
}
