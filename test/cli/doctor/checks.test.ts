import { readdirSync, readFileSync, statfsSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DAY_MS } from '../../../src/base/clock.ts';
import { parseConfig } from '../../../src/cli/config/config.ts';
import { runCheck } from '../../../src/cli/doctor/check.ts';
import { DISK_CHECKS } from '../../../src/cli/doctor/disk-checks.ts';
import { checkImages } from '../../../src/cli/doctor/docker-checks.ts';
import { sandboxChecks } from '../../../src/cli/doctor/sandbox-checks.ts';
import { checkEnvPermissions, checkTokens } from '../../../src/cli/doctor/settings-checks.ts';
import { indexPath } from '../../../src/manuals/index-file.ts';
import { connectEngine } from '../../../src/sandbox/engine/connect.ts';
import { imageTag, packagesDate } from '../../../src/sandbox/images/images.ts';
import { openStore } from '../../../src/store/store.ts';
import { storePath } from '../../../src/store/store-file.ts';
import { deckFile } from '../../drills/bank/decks.ts';
import { scratchDataDir } from '../../executable.ts';
import { dockerHost, ownRedis } from '../../sandbox/rig.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { chatServices } from '../chat-services.ts';

const found = (status: string, words: string) => ({ status, message: expect.stringContaining(words) });
const judged = (run) => runCheck({ name: 'test', run }, [], 100_000);

test('a check that hangs is given up, and told so', async () => {
  let told: AbortSignal;
  const run = (signal) => {
    told = signal;
    return new Promise(() => undefined);
  };
  expect(await runCheck({ name: 'test', run }, [], 10)).toEqual([found('failed', 'No result within')]);
  expect(told.aborted).toBe(true);
});

test.each([
  ['DISCORD_TOKEN=a-long-secret', 0o640, found('failed', 'chmod 600')],
  ['DISCORD_TOKEN=a-long-secret', 0o600, found('ok', 'only by its owner')],
  ['REDIS_URL=redis://:short@localhost', 0o644, found('failed', 'chmod 600')],
  ['REDIS_URL=redis://:a/slash@localhost', 0o644, found('failed', 'chmod 600')],
  ['PENDING_SLACK_APP_TOKEN=xapp-1-waiting', 0o644, found('failed', 'chmod 600')],
  ['DISCORD_TOKEN=\nREDIS_URL=redis://localhost', 0o644, found('ok', 'no secret')],
  ['LOG_LEVEL=info', 0o644, found('ok', 'no secret')],
])('a .env of %s, case %#, is judged by its mode', (line, mode, finding) => {
  const file = join(scratchFolder(), '.env');
  writeFileSync(file, line, { mode });
  expect(checkEnvPermissions(file)).toEqual([finding]);
});

describe('tokens', () => {
  const application = (fields) => (discord) =>
    discord.inject(/@me/, { answer: { status: 200, body: { id: '1', name: 'Coach', ...fields } } });

  test.each([
    ['revoked', (discord) => Object.assign(discord, { revoked: true }), 'failed', 'Reset Token'],
    ['down', (discord) => discord.outage(), 'failed', 'could not check'],
    [
      'limiting',
      (discord) => discord.inject(/@me/, { answer: { status: 429, headers: { 'retry-after': '60' } } }),
      'failed',
      'could not check',
    ],
    [
      'sending elsewhere',
      application({ interactions_endpoint_url: 'http://127.0.0.1/' }),
      'failed',
      'clear Interactions',
    ],
    ['asking for a grant', application({ bot_require_code_grant: true }), 'failed', 'Code Grant'],
    ['open to anyone', application({ bot_public: true }), 'warning', 'DISCORD_ALLOWED_SERVERS'],
    ['not joined', application({ approximate_guild_count: 0 }), 'warning', 'client_id=1&'],
  ])('Discord %s', async (_, spoil, status, words) => {
    const { discord, env } = await chatServices();
    await spoil(discord);
    expect(await checkTokens(['DISCORD_TOKEN'], parseConfig(env))).toEqual([found(status, words)]);
    expect(discord.dials).toBe(0);
  });

  test.each([
    ['a revoked bot token', ({ api }) => api.revoked.add(api.botToken), 'refused SLACK_BOT_TOKEN'],
    ['a revoked app token', ({ api }) => api.revoked.add(api.appToken), 'refused SLACK_APP_TOKEN'],
    ['a missing scope', ({ api }) => api.withheld.add('chat:write'), 'lacks chat:write'],
    ['a fault of its own', (slack) => slack.inject(/auth/, { answer: { status: 500 } }), 'could not check'],
  ])('Slack with %s', async (_, spoil, words) => {
    const { slack, env } = await chatServices();
    spoil(slack);
    const findings = await checkTokens(['SLACK_APP_TOKEN', 'SLACK_BOT_TOKEN'], parseConfig(env));
    expect(findings.filter(({ status }) => status !== 'ok')).toEqual([found('failed', words)]);
    expect(slack.dials).toBe(0);
  });

  test("Slack's token is not sent to Discord", async () => {
    const { discord, env } = await chatServices();
    const config = parseConfig({ ...env, DISCORD_TOKEN: env.SLACK_BOT_TOKEN });
    expect(await checkTokens(['DISCORD_TOKEN'], config)).toEqual([found('failed', "token of Slack's")]);
    expect(discord.requests).toEqual([]);
  });
});

describe('the sandbox', () => {
  const check = (wanted, env, withWorker = true) =>
    judged(
      sandboxChecks(parseConfig({ DOCKER_HOST: dockerHost, ...env }), withWorker).find(
        ({ name }) => name === wanted,
      ).run,
    );

  test('a Redis that evicts fails, as does one that asks for a password', async () => {
    const { url: REDIS_URL, redis } = await ownRedis();
    await redis.config('SET', 'maxmemory-policy', 'allkeys-lru');
    expect(await check('redis', { REDIS_URL })).toEqual([found('failed', 'noeviction')]);
    await redis.config('SET', 'requirepass', 'a-long-secret');
    expect(await check('redis', { REDIS_URL })).toEqual([found('failed', 'password')]);
  });

  test('a Redis on a port with no password is warned of', async () => {
    const { discord: portHolder } = await chatServices();
    await portHolder.outage();
    const { port } = new URL(portHolder.origin);
    await (await ownRedis()).redis.config('SET', 'bind', '127.0.0.1', 'port', port);
    expect(await check('redis', { REDIS_URL: `redis://127.0.0.1:${port}` })).toEqual([
      found('warning', 'requirepass'),
    ]);
  });

  test('with neither an engine nor a worker, both fail', async () => {
    const env = { REDIS_URL: (await ownRedis()).url, DOCKER_HOST: `unix://${scratchFolder()}/none.sock` };
    expect(await check('docker', env)).toEqual([found('failed', 'Docker is not reachable')]);
    expect(await check('workers', env)).toEqual([found('failed', 'No worker is running')]);
    expect(await check('workers', {}, false)).toEqual([found('failed', 'needs REDIS_URL')]);
  });

  test('a runtime that the engine lacks fails it, and the probes', async () => {
    const env = { SANDBOX_RUNTIME: 'absent' };
    for (const name of ['docker', 'limits'])
      expect(await check(name, env)).toEqual([found('failed', 'SANDBOX_RUNTIME')]);
  });

  test('an image with old packages is warned of, with the command that rebuilds it', async () => {
    const inAYear = Date.now() + 365 * DAY_MS;
    const [age] = await checkImages(await connectEngine(dockerHost), parseConfig({}), inAYear);
    expect(age).toEqual(found('warning', 'shellcoach setup --rebuild'));
  });

  test("another release's image is named, with the way to remove it", async () => {
    const engine = await connectEngine(dockerHost);
    const tag = String(process.pid).padStart(12, '0');
    await engine.getImage(imageTag('sandbox')).tag({ repo: 'shellcoach-sandbox', tag });
    onTestFinished(() => engine.getImage(`shellcoach-sandbox:${tag}`).remove());
    const [built, old] = await checkImages(engine, parseConfig({}), await packagesDate(engine, 'sandbox'));
    expect([built, old]).toEqual([found('ok', 'is built'), found('warning', `shellcoach-sandbox:${tag}`)]);
    expect(old.message).not.toContain(imageTag('sandbox'));
  });
});

describe('the disk', () => {
  const check = (name, dataDir, env = {}) =>
    judged(() => DISK_CHECKS[name](parseConfig({ SHELLCOACH_DATA_DIR: dataDir, ...env })));

  test('an index that is missing or damaged fails, and one out of date is warned of', async () => {
    const folder = scratchFolder();
    expect(await check('index', folder)).toEqual([found('failed', 'no manual index')]);
    expect(await check('index', folder, { REDIS_URL: 'unix:///r' })).toEqual([
      found('skipped', 'worker does not need one'),
    ]);
    writeFileSync(indexPath(folder), readFileSync(indexPath(scratchDataDir())).subarray(0, 65_536));
    expect(await check('index', folder)).toEqual([found('failed', 'damaged')]);
    const SHELLCOACH_MANUAL_DIRS = join(import.meta.dirname, '../../manuals/pages');
    expect(await check('index', scratchDataDir(), { SHELLCOACH_MANUAL_DIRS })).toEqual([
      found('warning', 'out of date'),
    ]);
  });

  test("an operator's broken deck fails by its file and line", async () => {
    const SHELLCOACH_CONTENT_DIRS = dirname(deckFile('questions: ['));
    expect(await check('content', scratchFolder(), { SHELLCOACH_CONTENT_DIRS })).toEqual([
      found('failed', 'deck.yaml:1'),
    ]);
  });

  test('a store that is newer or damaged fails, and none is changed', async () => {
    const folder = scratchFolder();
    const file = storePath(folder);
    const untouched = async () => {
      const before = [readdirSync(folder), readFileSync(file)];
      const findings = await check('store', folder);
      expect([readdirSync(folder), readFileSync(file)]).toEqual(before);
      return findings;
    };
    await openStore(folder).destroy();
    expect(await untouched()).toEqual([found('ok', '0 learners')]);
    new Database(file).exec('PRAGMA user_version = 999').close();
    expect(await untouched()).toEqual([found('failed', '999')]);
    writeFileSync(file, 'no database'.repeat(100));
    expect(await untouched()).toEqual([found('failed', 'restore')]);
  });

  test('too little room for a copy of the store fails, as does a folder that cannot be made', async () => {
    const folder = scratchFolder();
    const { blocks, bsize } = statfsSync(folder);
    // Sparse, so it takes no room itself.
    writeFileSync(storePath(folder), '');
    truncateSync(storePath(folder), blocks * bsize);
    expect(await check('disk', folder)).toEqual([found('failed', 'Make room')]);
    expect(await check('disk', join(storePath(folder), 'data'))).toEqual([
      found('failed', 'is not a folder'),
    ]);
  });
});
