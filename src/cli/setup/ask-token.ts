import { isCancel, log, password, select } from '@clack/prompts';
import type { TokenCheck } from '../../adapters/token-check.ts';
import { visibleText } from '../../adapters/visible-text.ts';
import { UserError } from '../../base/errors.ts';
import type { Config, TokenName } from '../config/config.ts';
import { ENV_FILE } from '../config/env-file.ts';
import { checkToken } from '../config/tokens.ts';

const QUESTIONS: Record<TokenName, { label: string; where: string }> = {
  DISCORD_TOKEN: {
    label: "Discord's bot token",
    where:
      'At https://discord.com/developers/applications choose New Application.\n' +
      'Under Bot choose Reset Token, and copy it.',
  },
  SLACK_APP_TOKEN: {
    label: "Slack's app-level token",
    where:
      'In the app, under Basic Information, App-Level Tokens, generate a token\n' +
      'with the scope connections:write. It starts with xapp-.',
  },
  SLACK_BOT_TOKEN: {
    label: "Slack's bot token",
    where:
      'Under OAuth & Permissions, install the app to your workspace, and copy\n' +
      'the Bot User OAuth Token. It starts with xoxb-.',
  },
};

export interface Token {
  value: string;
  check: TokenCheck;
}

/** The answer to a prompt. Ctrl-C or Escape in its place ends set-up. */
export async function answerTo<T>(prompt: Promise<T>): Promise<Exclude<T, symbol>> {
  const answer = await prompt;
  if (!isCancel(answer)) return answer as Exclude<T, symbol>;
  throw new UserError(
    `Stopped. Any token that was accepted is in ${ENV_FILE}; \`shellcoach setup\` goes on from there.`,
  );
}

/** Without what tends to be copied along: quotes, the variable's name, the word Bot, invisible characters. */
function tidied(pasted: string): string {
  return pasted
    .replace(/[\p{Cf}"'`“”‘’]/gu, '')
    .trim()
    .replace(/^(?:(?:export\s+)?[A-Z_]+_TOKEN\s*=\s*)?(?:(?:Bot|Bearer)\s+)?/, '');
}

async function checked(name: TokenName, value: string, config: Config): Promise<Token> {
  log.message(`Checking ${QUESTIONS[name].label}…`);
  const check = await checkToken(name, value, config);
  if (check.status !== 'accepted') log.error(visibleText(check.reason));
  else {
    log.success(check.owner ? `Accepted, for ${visibleText(check.owner)}.` : 'Accepted.');
    for (const problem of [...check.faults, ...(check.warnings ?? [])]) log.warn(problem);
  }
  return { value, check };
}

/** A token that is set already, unless its service refuses it. An outage is no reason to replace it. */
export async function existingToken(
  name: TokenName,
  value: string | undefined,
  config: Config,
): Promise<Token | undefined> {
  const token = value ? await checked(name, value, config) : undefined;
  return token?.check.status === 'refused' ? undefined : token;
}

async function checkedPatiently(name: TokenName, value: string, config: Config): Promise<Token> {
  for (;;) {
    const token = await checked(name, value, config);
    if (token.check.status !== 'unreachable') return token;
    const options = [
      { value: true, label: 'Try again' },
      { value: false, label: 'Keep the token unchecked' },
    ];
    if (!(await answerTo(select({ message: 'What now?', options })))) return token;
  }
}

/** Asks until a token is not refused, or the question is skipped. */
export async function askToken(name: TokenName, config: Config): Promise<Token | undefined> {
  const { label, where } = QUESTIONS[name];
  log.info(where);
  for (;;) {
    const pasted = await answerTo(password({ message: `Paste ${label}, or press Enter to skip` }));
    const value = tidied(pasted ?? '');
    if (!value) return undefined;
    const token = await checkedPatiently(name, value, config);
    if (token.check.status !== 'refused') return token;
  }
}
