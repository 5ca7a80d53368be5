import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { packagePath } from '../../src/base/paths.ts';
import { parseConfig, VARIABLE_NAMES } from '../../src/cli/config/config.ts';

/** With the one that a half-finished set-up leaves in .env. */
const KNOWN_NAMES = [...VARIABLE_NAMES, 'PENDING_SLACK_APP_TOKEN'];

const read = (file: string) => readFileSync(packagePath('docker', file), 'utf8');
const compose = parse(read('compose.yaml'), { merge: true });
const { bot, worker, redis } = compose.services;

const those = (holds: (service) => unknown) =>
  Object.keys(compose.services).filter((name) => holds(compose.services[name]));
const mounting = (pattern: RegExp) => those(({ volumes }) => volumes.some((mount) => pattern.test(mount)));
const stageOf = ({ build }) =>
  read('bot/Dockerfile')
    .split(/^FROM /m)
    .find((stage) => stage.split('\n')[0].endsWith(` AS ${build.target}`));

test('every service is checked and restarted', () => {
  expect(those(({ healthcheck, restart }) => healthcheck.test && restart === 'unless-stopped')).toEqual([
    'bot',
    'worker',
    'redis',
  ]);
  for (const { environment, healthcheck } of [bot, worker])
    expect(healthcheck.test.at(-1)).toContain(`http://${environment.MONITOR_ADDRESS}/health`);
});

test('only the worker gets the Docker socket, and it gets no chat token', () => {
  expect(mounting(/docker\.sock/)).toEqual(['worker']);
  expect(bot.command).toContain('--no-worker');
  const tokens = KNOWN_NAMES.filter((name) => name.endsWith('_TOKEN'));
  expect(tokens.map((name) => worker.environment[name])).toEqual(['', '', '', '']);
});

test('only the bot gets the store, and only the worker can write the index', () => {
  expect(mounting(/^data:/)).toEqual(['bot']);
  expect(bot.volumes).toContain(`data:${bot.environment.SHELLCOACH_DATA_DIR}`);
  expect(worker.volumes).toContain(`index:${worker.environment.SHELLCOACH_DATA_DIR}`);
  expect(bot.volumes).toContain(`index:${worker.environment.SHELLCOACH_DATA_DIR}:ro`);
});

test('nothing is published, and Redis has a password and no way out', () => {
  expect(those(({ ports, network_mode }) => ports ?? network_mode)).toEqual([]);
  expect(redis.networks.map((name) => compose.networks[name]?.internal)).toEqual([true]);
  expect(read('bot/start-redis')).toMatch(/^requirepass \S/m);
});

test('the bot and Redis run unprivileged', () => {
  expect(those(({ privileged, user, cap_add }) => privileged ?? user ?? cap_add)).toEqual(['worker']);
  for (const service of [bot, redis]) {
    expect(service).toMatchObject({ cap_drop: ['ALL'], read_only: true });
    expect(stageOf(service)).toMatch(/^USER (node|redis)$/m);
  }
});

test('the settings that it gives are known and valid', () => {
  for (const { environment } of [bot, worker]) {
    expect(KNOWN_NAMES).toEqual(expect.arrayContaining(Object.keys(environment)));
    expect(() => parseConfig(environment)).not.toThrow();
  }
});
