import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UserError } from '../../base/errors.ts';
import type { Logger } from '../../base/logger.ts';
import { connectEngine } from '../engine/connect.ts';
import { attach, removeContainer } from '../engine/container-calls.ts';
import { hasImage } from '../images/image-store.ts';
import { hasBridge, imageTag } from '../images/images.ts';
import { keepRedisRunning, type RedisServer } from './keep-redis-running.ts';

// Socket paths are limited to about 100 bytes.
const LONGEST_TMPDIR = 60;

// If standard input closes without a line, our process was killed, and Redis must end too.
const LAUNCH = `exec 3<&0
  (read -r _ <&3 || { kill $$; [ -z "$FOLDER" ] || rm -r "$FOLDER"; }) &
  exec redis-server - 2>&1 <<END
save ""
$CONFIG
END`;

export interface PrivateRedis {
  url: string;
  stop(): Promise<void>;
}

interface Launcher {
  url: string;
  launch(): Promise<RedisServer>;
  cleanUp?(): Promise<void>;
}

export function hasRedisServer(): boolean {
  return spawnSync('redis-server', ['--version'], { stdio: 'ignore' }).status === 0;
}

/** On a socket in a folder that only this user can enter. */
async function processLauncher(): Promise<Launcher> {
  const folder = await mkdtemp(
    join(tmpdir().length > LONGEST_TMPDIR ? '/tmp' : tmpdir(), 'shellcoach-redis-'),
  );
  const socket = join(folder, 'redis.sock');
  const CONFIG = `port 0\nunixsocket ${JSON.stringify(socket)}\nunixsocketperm 600`;
  return {
    url: `unix://${socket}`,
    cleanUp: () => rm(folder, { recursive: true, force: true }),
    async launch() {
      // Detached, so that Ctrl-C does not stop it before the last runs are answered.
      const child = spawn('sh', ['-c', LAUNCH], {
        cwd: folder,
        env: { PATH: process.env.PATH, CONFIG, FOLDER: folder },
        stdio: ['pipe', 'pipe', 'ignore'],
        detached: true,
      });
      const { stdin, stdout } = child;
      // Otherwise Node would close standard input when the child exits, before we have written the line.
      Object.assign(child, { stdin: null });
      stdin.on('error', () => undefined);
      const exited = once(child, 'exit').finally(() => stdin.end('\n'));
      const ended = Promise.allSettled([exited, once(stdout, 'close')]);
      return { log: stdout, ended, stop: () => Promise.all([child.kill(), ended]) };
    },
  };
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** On a loopback port, behind a password that only this process knows. */
async function containerLauncher(dockerHost: string | undefined): Promise<Launcher> {
  const engine = await connectEngine(dockerHost);
  const image = imageTag('redis');
  if (!(await hasImage(engine, image))) {
    throw new UserError('There is no Redis. Install redis-server, set REDIS_URL, or run `shellcoach setup`.');
  }
  const [port, bridged] = await Promise.all([freePort(), hasBridge(engine)]);
  const password = randomBytes(24).toString('hex');
  const published = { [`${port}/tcp`]: [{ HostIp: '127.0.0.1', HostPort: String(port) }] };
  return {
    url: `redis://:${password}@127.0.0.1:${port}`,
    async launch() {
      const container = await engine.createContainer({
        Image: image,
        Cmd: ['sh', '-c', LAUNCH],
        Env: [`CONFIG=port ${port}\nbind ${bridged ? '0.0.0.0' : '127.0.0.1'}\nrequirepass ${password}`],
        Labels: { 'shellcoach.redis': String(process.pid) },
        OpenStdin: true,
        StdinOnce: true,
        ExposedPorts: { [`${port}/tcp`]: {} },
        HostConfig: {
          AutoRemove: true,
          ReadonlyRootfs: true,
          Tmpfs: { '/tmp': 'size=1m' },
          CapDrop: ['ALL'],
          ...(bridged ? { PortBindings: published } : { NetworkMode: 'host' }),
        },
      });
      try {
        const streams = await attach(container);
        const ended = once(streams, 'end').catch(() => undefined);
        await container.start();
        return { log: streams, ended, stop: () => removeContainer(container).then(() => streams.destroy()) };
      } catch (error) {
        await removeContainer(container);
        throw error;
      }
    },
  };
}

/** A Redis for this process alone: `redis-server` from the PATH, else a container. Restarted if it dies. */
export async function startPrivateRedis(
  dockerHost: string | undefined,
  logger: Logger,
): Promise<PrivateRedis> {
  const launcher = hasRedisServer() ? await processLauncher() : await containerLauncher(dockerHost);
  const stop = await keepRedisRunning(launcher.launch, logger).catch(async (error: unknown) => {
    await launcher.cleanUp?.();
    throw error;
  });
  return { url: launcher.url, stop: () => stop().finally(launcher.cleanUp) };
}
