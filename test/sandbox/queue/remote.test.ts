import { describe, expect, onTestFinished, test } from 'vitest';
import { createLogger } from '../../../src/base/logger.ts';
import { parseConfig } from '../../../src/cli/config/config.ts';
import { workerSettings } from '../../../src/cli/config/settings.ts';
import { checkRedis } from '../../../src/sandbox/queue/redis-check.ts';
import { RedisConnection } from '../../../src/sandbox/queue/redis-connection.ts';
import { SandboxWorker } from '../../../src/sandbox/worker/worker.ts';
import { launch } from '../../executable.ts';
import { dockerHost, ownSandbox } from '../rig.ts';
import { guardedRedis, PASSWORD } from './guarded-redis.ts';

const { port, tlsPort, caFile, otherCaFile, admin } = await guardedRedis();
const LEAN = { SANDBOX_POOL_SIZE: '0', SANDBOX_ROOT: 'off', SANDBOX_TIMEOUT_SECONDS: '60' };
const RIGHTS = ['~shellcoach:*', '+@all', '-@dangerous', '+info', '+client|setname'];
const ODD_PASSWORD = 'p@ss:w/rd#?%41 é';
const plain = (login = `:${PASSWORD}@`, rest = '') => `redis://${login}127.0.0.1:${port}${rest}`;
const secure = (host = 'localhost', at = tlsPort) => `rediss://:${PASSWORD}@${host}:${at}`;

const addUser = (name: string, password: string, ...rights: string[]) =>
  admin.call('ACL', 'SETUSER', name, 'on', `>${password}`, ...rights);
const stat = async (name: string) => Number(new RegExp(`${name}:(\\d+)`).exec(await admin.info())[1]);
const outputOf = (sandbox) => async () => (await sandbox.run({ code: 'echo far' })).output;
const errorOf = (sandbox) => async () => (await sandbox.run({ code: 'true' })).error;

/** Its logger is told no secrets, so that none is hidden by luck. */
function recordingLogger(level: string) {
  const lines: string[] = [];
  return { lines, logger: createLogger(level, [], { write: (line) => void lines.push(line) }) };
}

async function ownWorker(url: string) {
  const { lines, logger } = recordingLogger('warn');
  const settings = workerSettings(parseConfig({ DOCKER_HOST: dockerHost, ...LEAN }), 'public');
  const worker = new SandboxWorker({ url }, settings, logger);
  onTestFinished(() => worker.close());
  await worker.start();
  return { worker, lines };
}

test('a worker whose clock is a day ahead serves over TLS, as a user with an odd password, in database 3', async () => {
  await addUser('far', ODD_PASSWORD, ...RIGHTS);
  const login = `far:${encodeURIComponent(ODD_PASSWORD)}`;
  const env = { REDIS_URL: `rediss://${login}@localhost:${tlsPort}/3`, REDIS_CA_FILE: caFile };
  const ahead = encodeURIComponent('const now = Date.now; Date.now = () => now() + 864e5');
  const NODE_OPTIONS = `--import=data:text/javascript,${ahead}`;
  const worker = launch(['worker'], { ...env, ...LEAN, LOG_LEVEL: 'debug', NODE_OPTIONS });
  const sandbox = ownSandbox(env, false);

  await expect.poll(outputOf(sandbox)).toBe('far\n');
  expect(await admin.info('keyspace')).toMatch(/^# Keyspace\s+db3:\S+\s*$/);
  expect(await admin.call('ACL', 'LOG')).toEqual([]);
  expect(await worker.stop()).toBe(0);
  expect(JSON.parse(worker.printed.stderr.split('\n')[0]).time).toBeGreaterThan(Date.now() + 8e7);
  expect(worker.printed.stderr).toContain('Ran a snippet');
  expect(worker.printed.stderr).not.toMatch(/p@ss|p%40ss/);
});

test.each([
  ['no password', { url: plain('') }, /asks for a password/],
  ['a wrong password', { url: plain(`:${PASSWORD}x@`) }, /refused the user name or password/],
  ['an unknown user', { url: plain(`nobody:${PASSWORD}@`) }, /refused the user name or password/],
  ['a database that is not there', { url: plain(undefined, '/99') }, /no database of the number/],
  ['no authority', { url: secure() }, /not trusted. Set REDIS_CA_FILE/],
  ['another authority', { url: secure(), caFile: otherCaFile }, /not trusted/],
  ["a host that is not the certificate's", { url: secure('127.0.0.1'), caFile }, /for another name/],
  ['no TLS on the port for it', { url: secure().replace('rediss', 'redis') }, /starts with rediss/],
])('%s is named, and logged once however often it is tried', async (_, address, advice) => {
  const { lines, logger } = recordingLogger('debug');
  const link = new RedisConnection(address, logger);
  onTestFinished(() => link.redis.disconnect());
  const events = [];
  for (const event of ['ready', 'reconnecting']) link.redis.on(event, () => events.push(event));
  await expect.poll(() => events.length).toBeGreaterThan(1);
  expect(events).not.toContain('ready');
  expect(link.trouble).toMatch(advice);
  expect(lines).toEqual([expect.stringMatching(advice)]);
  expect(lines[0]).not.toContain(PASSWORD);
});

test.each([
  [{ url: secure(), caFile: `${caFile}.missing` }, /REDIS_CA_FILE cannot be read/],
  [{ url: secure(), caFile: caFile.replace('.pem', '.key') }, /holds no certificate/],
  [{ url: plain(), caFile }, /does not use TLS/],
])('an authority that cannot be used is refused: %#', async (address, advice) => {
  const trouble = expect.stringMatching(advice);
  expect(await checkRedis(address)).toEqual({ reachable: false, trouble });
  const sandbox = ownSandbox({ REDIS_URL: address.url, REDIS_CA_FILE: address.caFile }, false);
  expect(await errorOf(sandbox)()).toEqual(trouble);
  expect(await sandbox.status()).toMatchObject({ redisReachable: false, trouble });
});

test.each([':100%@h', ':a#b@h', 'u:12/3@h', 'u:12?3@h', 'u:12#3@h', 'h/zero'])(
  'redis://%s, which would be misread, is refused',
  (rest) => expect(() => parseConfig({ REDIS_URL: `redis://${rest}` })).toThrow(/^REDIS_URL .* %25/),
);

test("a check gives Redis's version, and faults an eviction policy that drops jobs", async () => {
  const check = () => checkRedis({ url: secure(), caFile });
  const version = expect.stringMatching(/^\d+\.\d+\.\d+$/);
  await expect.poll(check).toEqual({ reachable: true, version, evictionPolicy: 'noeviction', faults: [] });
  await admin.config('SET', 'maxmemory-policy', 'allkeys-lru');
  onTestFinished(async () => void (await admin.config('SET', 'maxmemory-policy', 'noeviction')));
  await expect.poll(check).toMatchObject({ faults: [expect.stringContaining('allkeys-lru')] });
});

describe('a Redis that is connected but refuses', () => {
  test("a user's scripts is told to bot and worker, is not flooded, and serves once they are allowed", async () => {
    await addUser('meek', PASSWORD, ...RIGHTS, '-@scripting');
    const url = plain(`meek:${PASSWORD}@`, '/4');
    const before = await stat('total_error_replies');
    const { worker, lines } = await ownWorker(url);
    const sandbox = ownSandbox({ REDIS_URL: url }, false);
    await expect.poll(() => worker.status().trouble).toMatch(/lacks a right/);
    await expect.poll(errorOf(sandbox)).toMatch(/lacks a right/);

    await addUser('meek', PASSWORD, '+@scripting');
    await expect.poll(outputOf(sandbox)).toBe('far\n');
    expect((await stat('total_error_replies')) - before).toBeLessThan(200);
    expect(lines.filter((line) => line.includes('Redis'))).toHaveLength(1);
  });

  test('to name a connection, without which BullMQ hears no result, says so', async () => {
    await addUser('nameless', PASSWORD, ...RIGHTS, '-client|setname');
    await ownWorker(plain(undefined, '/5'));
    const sandbox = ownSandbox({ REDIS_URL: plain(`nameless:${PASSWORD}@`, '/5') }, false);
    await expect.poll(errorOf(sandbox)).toMatch(/lacks a right/);
  });
});

test.each([
  ['an earlier', { profiles: ['user'], timeoutSeconds: 10 }],
  ['a later', { edition: '99-0123456789ab', profiles: { gpu: true } }],
])('a worker of %s release gets no job, and does not hinder one of this release', async (_, entry) => {
  const url = plain(undefined, '/6');
  const link = new RedisConnection({ url });
  onTestFinished(() => link.redis.disconnect());
  await link.connected();
  const sandbox = ownSandbox({ REDIS_URL: url }, false);
  const beside = (ask) => async () => {
    const at = Number((await link.redis.time())[0]);
    await link.redis.hset('shellcoach:workers', 'stranger', JSON.stringify({ ...entry, at }));
    return ask();
  };
  await expect.poll(beside(errorOf(sandbox))).toMatch(/another release/);
  await ownWorker(url);
  await expect.poll(beside(outputOf(sandbox))).toBe('far\n');
});
