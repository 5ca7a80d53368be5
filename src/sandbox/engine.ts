import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import Docker from 'dockerode';
import { LATE, within } from '../base/deadline.ts';
import { messageOf, UserError } from '../base/errors.ts';
import { packagePath } from '../base/paths.ts';

const USUAL_SOCKET = '/var/run/docker.sock';
// Both as in scripts/engine.
const PRIVATE_SOCKET = '/run/shellcoach/docker.sock';
const PRIVATE_DATA = '/var/lib/shellcoach-engine';
const PING_TIMEOUT_MS = 5000;

export type Engine = Docker;

function clientFor(address: string): Docker {
  if (address.startsWith('unix://')) return new Docker({ socketPath: address.slice('unix://'.length) });
  const url = new URL(address);
  if (url.protocol === 'ssh:') {
    return new Docker({ protocol: 'ssh', host: url.hostname, port: url.port || 22, username: url.username });
  }
  // The client adds TLS from DOCKER_CERT_PATH and DOCKER_TLS_VERIFY, as the docker command does.
  return new Docker({ host: url.hostname, port: url.port || 2375, socketPath: undefined });
}

async function reach(address: string): Promise<Docker> {
  const docker = clientFor(address);
  try {
    if ((await within(PING_TIMEOUT_MS, docker.ping())) === LATE) throw new Error('no answer');
    return docker;
  } catch (error) {
    throw new UserError(
      messageOf(error).includes('EACCES')
        ? `Docker at ${address} is closed to this user. Join the docker group, or set DOCKER_HOST.`
        : `Docker is not reachable at ${address}. Start it (scripts/setup can), or set DOCKER_HOST.`,
    );
  }
}

/** The system engine first, then Docker Desktop's, a rootless one, and our private one. */
function localSockets(): string[] {
  const rootless = `/run/user/${process.getuid?.()}/docker.sock`;
  const others = [join(homedir(), '.docker/run/docker.sock'), rootless, PRIVATE_SOCKET];
  return [USUAL_SOCKET, ...others.filter((socket) => existsSync(socket))];
}

/** Connects to `host`, the value of DOCKER_HOST, or without one to the first local engine that answers. */
export async function connectEngine(host: string | undefined): Promise<Engine> {
  if (host) return reach(host);
  const tries = await Promise.allSettled(localSockets().map((socket) => reach(`unix://${socket}`)));
  for (const attempt of tries) if (attempt.status === 'fulfilled') return attempt.value;

  // Set-up chose a private engine on this machine, and no init system restarts that.
  if (existsSync(PRIVATE_DATA) && process.getuid?.() === 0) {
    await promisify(execFile)(packagePath('scripts/engine'), ['start']).catch(() => undefined);
    return reach(`unix://${PRIVATE_SOCKET}`);
  }
  throw tries.find((attempt) => attempt.status === 'rejected')?.reason;
}
