import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { TokenCheck } from '../../adapters/token-check.ts';
import type { Configuration } from '../config/cli-context.ts';
import { type Config, TOKEN_NAMES, type TokenName } from '../config/config.ts';
import { envFileText, settingOn } from '../config/env-file.ts';
import { checkToken } from '../config/tokens.ts';
import { type Finding, failed, ok, orOk, skipped, warning } from './check.ts';

const GROUP_AND_OTHERS = 0o077;

export function checkConfiguration({ faults, warnings }: Configuration): Finding[] {
  return orOk(
    [...faults.map(({ message }) => failed(message)), ...warnings.map(warning)],
    'Every setting is valid.',
  );
}

/** Whether or not the value is a valid one. */
function holdsSecret(line: string): boolean {
  const [name = '', value = ''] = settingOn(line) ?? [];
  if (name === 'REDIS_URL') return /@|password=/.test(value);
  return value !== '' && TOKEN_NAMES.some((token) => name.endsWith(token));
}

export function checkEnvPermissions(file: string): Finding[] {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return [skipped(`There is no ${resolve(file)}. Settings come from the environment.`)];
  if ((stats.mode & GROUP_AND_OTHERS) === 0) return [ok(`${resolve(file)} can be read only by its owner.`)];
  if (!envFileText(file).split('\n').some(holdsSecret)) {
    return [ok(`${resolve(file)} holds no secret.`)];
  }
  return [failed(`${resolve(file)} holds secrets, and is open to other users. Run: chmod 600 ${file}`)];
}

function findingsOfToken(name: TokenName, check: TokenCheck): Finding[] {
  if (check.status !== 'accepted') return [failed(check.reason)];
  const { owner, faults, warnings = [], invite } = check;
  const uninvited = invite?.needed ? [warning(`The bot is in no server yet. Open ${invite.link}`)] : [];
  return orOk(
    [...faults.map(failed), ...warnings.map(warning), ...uninvited],
    `${name} is accepted${owner ? `, for ${owner}` : ''}.`,
  );
}

/** Those of one platform. */
export async function checkTokens(names: TokenName[], config: Config): Promise<Finding[]> {
  const checks = names.flatMap((name) => {
    const token = config[name];
    return token ? [checkToken(name, token, config).then((check) => findingsOfToken(name, check))] : [];
  });
  if (checks.length === 0) return [skipped('No token is set. `shellcoach setup` asks for one.')];
  return (await Promise.all(checks)).flat();
}
