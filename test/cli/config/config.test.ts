import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'dotenv';
import { expect, test } from 'vitest';
import { packagePath } from '../../../src/base/paths.ts';
import { parseConfig, VARIABLE_NAMES } from '../../../src/cli/config/config.ts';
import { readEnvFile } from '../../../src/cli/config/env-file.ts';

test('.env.example lists every variable, with its default', () => {
  const file = packagePath('.env.example');
  expect(Object.keys(parse(readFileSync(file))).sort()).toEqual([...VARIABLE_NAMES].sort());
  const { variables, faults, warnings } = readEnvFile(file);
  expect([...faults, ...warnings]).toEqual([]);
  expect(parseConfig(variables)).toEqual(parseConfig({}));
  expect(readFileSync(packagePath('.gitignore'), 'utf8')).toMatch(/^\.env$/m);
});

test.each([
  [{ XDG_DATA_HOME: '/data' }, '/data/shellcoach'],
  [{}, join(homedir(), '.local/share/shellcoach')],
  [{ SHELLCOACH_DATA_DIR: '~/coach' }, join(homedir(), 'coach')],
])('with %j the data is in %s', (env, folder) => {
  expect(parseConfig(env).SHELLCOACH_DATA_DIR).toBe(folder);
});

test.each([
  [{ SANDBOX_ROOT: 'yes' }, 'SANDBOX_ROOT must be one of auto, on, off.'],
  [{ SANDBOX_MEMORY_MB: '1g' }, 'SANDBOX_MEMORY_MB must be a whole number from 64 to 8192.'],
  [{ REDIS_URL: 'localhost:6379' }, 'REDIS_URL must start with redis://'],
  [
    { DISCORD_API_URL: 'http://127.0.0.1/api/v10' },
    'DISCORD_API_URL must be an http(s) address that ends in /api.',
  ],
  [{ SLACK_BOT_TOKEN: 'xoxb-1' }, 'SLACK_APP_TOKEN is not set'],
  [{ SLACK_BOT_TOKEN: 'xapp-1', SLACK_APP_TOKEN: 'xoxb-1' }, 'starts with xoxb-.\nSLACK_APP_TOKEN must be'],
])('%j is refused with the fix', (env, message) => {
  expect(() => parseConfig(env)).toThrow(message);
});

test('a bad token is not repeated in the error', () => {
  expect(() => parseConfig({ DISCORD_TOKEN: '“secret”' })).toThrow(/^DISCORD_TOKEN (?!.*secret)/);
});

test('docs/configuration.md has a row for every variable, with its default', () => {
  const page = readFileSync(packagePath('docs/configuration.md'), 'utf8');
  // A default in backticks is a value. Any other says what being unset means.
  const rows = [...page.matchAll(/^\| `([A-Z_]+)` \| (?:`([^`]+)` |[^`|][^|]*)\| \S/gm)];
  const documented = Object.fromEntries(rows.map(([, name, value = '']) => [name, value]));
  expect(documented).toEqual(parse(readFileSync(packagePath('.env.example'))));
});
