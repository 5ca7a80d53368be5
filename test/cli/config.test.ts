import { readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../src/base/paths.ts';
import { parseConfig, VARIABLE_NAMES } from '../../src/cli/config.ts';
import { readEnvFile } from '../../src/cli/env-file.ts';
import { scratchFolder } from '../executable.ts';

test('.env.example lists every variable, with its default', () => {
  const example = readEnvFile(packagePath('.env.example'));
  expect(Object.keys(example).sort()).toEqual([...VARIABLE_NAMES].sort());
  expect(parseConfig(example)).toEqual(parseConfig({}));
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

describe('.env', () => {
  const read = (bytes) => {
    const file = join(scratchFolder(), '.env');
    writeFileSync(file, bytes);
    return readEnvFile(file);
  };
  const TYPED = '# note\r\nexport A = "x y"  \r\n\r\n  B=\'é\' # note\r\n';

  test.each([
    ['UTF-8', Buffer.from(TYPED)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TYPED}`)],
    ['UTF-16', Buffer.from(`\ufeff${TYPED}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(TYPED, 'utf16le').swap16()],
  ])('is read in %s, with quotes, spaces and export', (_, bytes) => {
    expect(read(bytes)).toEqual({ A: 'x y', B: 'é' });
  });

  test('names a line that it cannot read, without quoting it', () => {
    expect(() => read('A=1\nsecret\n')).toThrow(
      /\.env:2: this line is not NAME=value\. Mend it, or start it with #\.$/,
    );
  });

  test('does not guess a code page', () => {
    expect(() => read(Buffer.from('A=1\nB=é', 'latin1'))).toThrow(/\.env:2: .*Save the file as UTF-8/);
  });
});
