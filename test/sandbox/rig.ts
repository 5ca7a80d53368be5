import { afterAll, onTestFinished } from 'vitest';
import { createLogger } from '../../src/base/logger.ts';
import { parseConfig } from '../../src/cli/config/config.ts';
import { sandboxSettings } from '../../src/cli/config/settings.ts';
import { connectEngine } from '../../src/sandbox/engine/connect.ts';
import { WORKER_LABEL } from '../../src/sandbox/profiles.ts';
import { startPrivateRedis } from '../../src/sandbox/queue/private-redis.ts';
import { KEY_PREFIX, queueName, RedisConnection } from '../../src/sandbox/queue/redis-connection.ts';
import { Sandbox } from '../../src/sandbox/sandbox.ts';

export const silent = createLogger('silent', []);
export const dockerHost = process.env.DOCKER_HOST || undefined;

export const queueKey = (name: string) => `${KEY_PREFIX}:${queueName('user')}:${name}`;

const SMALL_POOLS = { SANDBOX_POOL_SIZE: '2', SANDBOX_ROOT_POOL_SIZE: '1' };

function create(env, withWorker: boolean) {
  const config = parseConfig({ DOCKER_HOST: dockerHost, ...SMALL_POOLS, ...env });
  return new Sandbox(sandboxSettings(config, 'public', withWorker), Date.now, silent);
}

/** A real sandbox for all the tests of a file. */
export function sharedSandbox(env = {}) {
  const sandbox = create(env, true);
  afterAll(() => sandbox.close());
  return sandbox;
}

/** A real sandbox for one test. */
export function ownSandbox(env = {}, withWorker = true) {
  const sandbox = create(env, withWorker);
  onTestFinished(() => sandbox.close());
  return sandbox;
}

/** A real Redis for one test, with a client to look into it. */
export async function ownRedis() {
  const server = await startPrivateRedis(dockerHost, silent);
  const link = new RedisConnection(server);
  onTestFinished(async () => {
    link.redis.disconnect();
    await server.stop();
  });
  await link.connected();
  const running = () => link.redis.llen(queueKey('active'));
  return { url: server.url, redis: link.redis, running };
}

/** The containers of a sandbox's own worker. */
export async function containersIn(sandbox: Sandbox, host = dockerHost) {
  const { worker } = await sandbox.start();
  const engine = await connectEngine(host);
  const listed = await engine.listContainers({
    all: true,
    filters: { label: [`${WORKER_LABEL}=${worker.id}`] },
  });
  return listed.map(({ Id }) => engine.getContainer(Id));
}

export async function waiting(sandbox: Sandbox, profile = 'user') {
  return (await sandbox.start()).worker.status().pool[profile];
}
