import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UserError } from '../../base/errors.ts';
import type { Logger } from '../../base/logger.ts';
import { repeat } from '../../base/repeat.ts';
import { connectEngine } from '../engine/connect.ts';
import { attach, removeContainer } from '../engine/container-calls.ts';
import { hasImage } from '../images/image-store.ts';
import { hasBridge, imageTag } from '../images/images.ts';

const RESTART_AFTER_MS = 1000;
// Socket paths are limited to about 100 bytes.
const LONGEST_TMPDIR = 60;

// Standard input is a lifeline: if it closes without a line, its owner was killed, and Redis goes too.
const LAUNCH = `exec 3<&0
  (read -r _ <&3 || { kill $$; [ -z "$FOLDER" ] || rm -r "$FOLDER"; }) &
  exec redis-server - <<END
save ""
$CONFIG
END`;

export interface PrivateRedis {
  url: string;
  stop(): Promise<void>;
}

interface Server {
  ended: Promise<unknown>;
  stop(): Promise<unknown>;
}

interface Plan {
  url: string;
  launch(): Promise<Server>;
  cleanUp?(): Promise<void>;
}

export function hasRedisServer(): boolean {
  return spawnSync('redis-server', ['--version'], { stdio: 'ignore' }).status === 0;
}

/** Resolves when Redis's log says that it listens, and goes on draining the log. */
function readyIn(log: NodeJS.ReadableStream): Promise<void> {
  return new Promise((resolve) => {
    log.on('data', (line: Buffer) => /ready to accept/i.test(String(line)) && resolve());
  });
}

/** On a socket in a folder that only this user can enter. */
async function processPlan(): Promise<Plan> {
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
      // Node would close the lifeline as the child exits, without the line.
      Object.assign(child, { stdin: null });
      stdin.on('error', () => undefined);
      const ended = once(child, 'exit').finally(() => stdin.end('\n'));
      await Promise.race([readyIn(stdout), ended]);
      return { ended, stop: () => Promise.all([child.kill(), ended]) };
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
async function containerPlan(dockerHost: string | undefined): Promise<Plan> {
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
        const lifeline = await attach(container);
        const ended = once(lifeline, 'end').catch(() => undefined);
        await Promise.all([container.start(), Promise.race([readyIn(lifeline), ended])]);
        return { ended, stop: () => removeContainer(container).then(() => lifeline.destroy()) };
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
  const plan = hasRedisServer() ? await processPlan() : await containerPlan(dockerHost);
  let server: Server | undefined;
  const keepUp = async (): Promise<void> => {
    if (server) return;
    server = await plan.launch();
    void server.ended.finally(() => {
      server = undefined;
    });
  };
  await keepUp();
  const stopWatching = repeat(RESTART_AFTER_MS, keepUp, logger);
  return {
    url: plan.url,
    async stop() {
      await stopWatching();
      await server?.stop();
      await plan.cleanUp?.();
    },
  };
}
