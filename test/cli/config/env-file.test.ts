import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readEnvFile } from '../../../src/cli/config/env-file.ts';
import { unknownVariablesIn } from '../../../src/cli/config/unknown-variables.ts';
import { shellcoach } from '../../executable.ts';
import { scratchFolder } from '../../scratch-folder.ts';

function read(files) {
  const folder = scratchFolder();
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  const { variables, faults, warnings } = readEnvFile(join(folder, '.env'));
  const short = (message) => message.replaceAll(`${folder}/`, '');
  return { variables, faults: faults.map(({ message }) => short(message)), warnings: warnings.map(short) };
}

const TYPED =
  '# note\r\nexport SHELLCOACH_DATA_DIR = "/x y#1"  \r\n\r\n  REDIS_CA_FILE=\'/$é\' # a#b\r\nLOG_LEVEL=warn # c\r\n';

test.each([
  ['UTF-8', Buffer.from(TYPED)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TYPED}`)],
  ['UTF-16', Buffer.from(`\ufeff${TYPED}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(TYPED, 'utf16le').swap16()],
])('is read in %s, with quotes, spaces, comments and export', (_, bytes) => {
  expect(read({ '.env': bytes })).toEqual({
    variables: { SHELLCOACH_DATA_DIR: '/x y#1', REDIS_CA_FILE: '/$é', LOG_LEVEL: 'warn' },
    faults: [],
    warnings: [],
  });
});

test.each([
  ['secret', 'this line is not NAME=value'],
  ['set DISCORD_TOKEN=secret', 'this line is not NAME=value'],
  ['DISCORD_TOKEN=“secret”', 'DISCORD_TOKEN is in curly quotes'],
  ['SHELLCOACH_DATA_DIR="/secret', 'SHELLCOACH_DATA_DIR has a quote that is not closed'],
  ['SHELLCOACH_DATA_DIR="/secret";', 'SHELLCOACH_DATA_DIR has text after its closing quote'],
  ['SHELLCOACH_DATA_DIR=/secret#1', 'SHELLCOACH_DATA_DIR has a # in it'],
  ['SHELLCOACH_DATA_DIR=$HOME/secret', 'SHELLCOACH_DATA_DIR uses a variable'],
  ['SHELLCOACH_DATA_DIR=%APPDATA%/secret', 'SHELLCOACH_DATA_DIR uses a variable'],
  ['REDIS_URL="redis://:${secret}@localhost"', 'REDIS_URL uses a variable'],
  [Buffer.from('REDIS_CA_FILE=é', 'latin1'), 'this is not UTF-8 or UTF-16 text'],
])('the line %s is refused by its number, and not quoted', (line, fault) => {
  const { faults } = read({ '.env': Buffer.concat([Buffer.from('LOG_LEVEL=info\n'), Buffer.from(line)]) });
  expect(faults).toEqual([expect.stringContaining(`.env:2: ${fault}`)]);
  expect(faults[0]).not.toContain('secret');
});

test('a blank does not undo the value above it, and a second value is pointed out', () => {
  expect(read({ '.env': 'DISCORD_TOKEN=a\nDISCORD_TOKEN=\nLOG_LEVEL=info\nLOG_LEVEL=warn\n' })).toMatchObject(
    {
      variables: { DISCORD_TOKEN: 'a', LOG_LEVEL: 'warn' },
      warnings: ['.env:4: LOG_LEVEL is set again. The value on this line is used.'],
    },
  );
});

test("Notepad's .env.txt is refused alone, and pointed out beside a .env", () => {
  expect(read({ '.env.txt': '' }).faults).toEqual([expect.stringContaining('Run: mv .env.txt .env')]);
  expect(read({ '.env.txt': '', '.env': '' })).toMatchObject({
    faults: [],
    warnings: [expect.stringContaining('.env.txt is not read')],
  });
});

test('a folder named .env is passed over', () => {
  const folder = join(scratchFolder(), '.env');
  mkdirSync(folder);
  expect(readEnvFile(folder)).toEqual({ variables: {}, faults: [], warnings: [] });
});

test.each([
  ['DISCORD_TOKN', 'Did you mean DISCORD_TOKEN?'],
  ['discord_token', 'Did you mean DISCORD_TOKEN?'],
  ['DISCORD_BOT_TOKEN', 'Did you mean DISCORD_TOKEN?'],
  ['SANDBOX_TIMEOUT', 'Did you mean SANDBOX_TIMEOUT_SECONDS?'],
  ['REDIS_URI', 'Did you mean REDIS_URL?'],
  ['SLACK_SIGNING_SECRET', 'docs/configuration.md lists them.'],
])('the name %s is pointed out', (name, advice) => {
  expect(read({ '.env': `${name}=1` }).warnings).toEqual([`.env:1: ${name} is not a setting. ${advice}`]);
});

test("other programs' settings are left alone, however they are written", () => {
  expect(read({ '.env': 'COMPOSE_PROJECT_NAME=a#b\nPAGER="$HOME/less\n' })).toEqual({
    variables: {},
    faults: [],
    warnings: [],
  });
});

test('in the environment, a mistyped name counts only while the right one is unset', () => {
  const env = { DISCORD_TOKN: 'a', LOGLEVEL: 'b', SLACK_WEBHOOK: 'c' };
  expect(unknownVariablesIn(env, {})).toEqual([expect.stringContaining('Did you mean DISCORD_TOKEN?')]);
  expect(unknownVariablesIn(env, { DISCORD_TOKEN: 'a' })).toEqual([]);
});

test('a command names the mistyped variable before the fault that comes of it', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, '.env'), 'SLACK_BOT_TOKEN=xoxb-1\nSLACK_AP_TOKEN=xapp-1\n');
  expect(await shellcoach(['manifest'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^\.env:2: .*Did you mean SLACK_APP_TOKEN\?\nSLACK_APP_TOKEN is not set/),
  });
});
