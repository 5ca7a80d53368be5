import type { TokenCheck } from '../../adapters/token-check.ts';
import { type Config, readConfig, type TokenName } from './config.ts';
import { discordSettings } from './settings.ts';

/** What people copy in place of Discord's token, as it stands nearby in the Developer Portal. */
const NOT_DISCORDS_TOKEN: [RegExp, string][] = [
  [/^\d{17,20}$/, 'the Application ID'],
  [/^[\da-f]{64}$/, 'the Public Key'],
  [/^[\w-]{32}$/, 'the Client Secret'],
  [/^x(?:ox[a-z]|app)-/, "a token of Slack's"],
];

function faultOfForm(name: TokenName, token: string): string | undefined {
  const mistaken = name === 'DISCORD_TOKEN' && NOT_DISCORDS_TOKEN.find(([form]) => form.test(token));
  if (mistaken) return `${name} looks like ${mistaken[1]}. The token is under Bot, then Reset Token.`;
  return readConfig({ [name]: token }).faults.find((fault) => fault.name === name)?.message;
}

/** A value that cannot be the right kind of token is not sent, because it may be a secret for another service. */
export async function checkToken(name: TokenName, token: string, config: Config): Promise<TokenCheck> {
  const reason = faultOfForm(name, token);
  if (reason) return { status: 'refused', reason };
  if (name === 'DISCORD_TOKEN') {
    return (await import('../../adapters/discord/check.ts')).checkDiscordToken(
      discordSettings(config, token),
    );
  }
  const { checkSlackAppToken, checkSlackBotToken } = await import('../../adapters/slack/check.ts');
  return (name === 'SLACK_APP_TOKEN' ? checkSlackAppToken : checkSlackBotToken)(token, config.SLACK_API_URL);
}
