import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { IncomingMessage } from 'node:http';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import Docker from 'dockerode';
import { messageOf, UserError } from '../../base/errors.ts';
import { packagePath } from '../../base/paths.ts';
import { TIMED_OUT, withTimeout } from '../../base/timeout.ts';

const USUAL_SOCKET = '/var/run/docker.sock';
// Both as in scripts/engine.
const PRIVATE_SOCKET = '/run/shellcoach/docker.sock';
const PRIVATE_DATA = '/var/lib/shellcoach-engine';
const PING_TIMEOUT_MS = 5000;
const START_ANY = 'Start it (`shellcoach setup` can), or set DOCKER_HOST.';
// Set-up does not start an engine while DOCKER_HOST is set.
const START_NAMED = 'Start it, or correct or unset DOCKER_HOST.';

export type Engine = Docker;

function optionsFor(address: string): Docker.DockerOptions {
  if (address.startsWith('unix://')) return { socketPath: address.slice('unix://'.length), host: undefined };
  const { protocol, hostname, port } = new URL(address);
  // The client takes certificates from DOCKER_CERT_PATH, but only if DOCKER_HOST is in the environment too.
  const tls = protocol === 'https:' || port === '2376';
  return { host: hostname, port: port || (tls ? 2376 : 2375), ...(tls && { protocol: 'https' }) };
}

/** Asks for the engine's API version. Calls without one are deprecated, and a fixed one would some day be too old. */
function versionOf({ modem }: Docker): Promise<string | undefined> {
  const request = { path: '/_ping', method: 'GET', isStream: true, statusCodes: { 200: true } };
  return new Promise((resolve, reject) => {
    modem.dial(request, (error, response) => {
      if (!(response instanceof IncomingMessage)) return reject(error);
      const version = response.resume().headers['api-version'];
      resolve(version && `v${version}`);
    });
  });
}

async function reach(address: string, fix = START_ANY): Promise<Docker> {
  const options = optionsFor(address);
  try {
    const version = await withTimeout(PING_TIMEOUT_MS, versionOf(new Docker(options)));
    if (version === TIMED_OUT) throw new Error('no answer');
    return new Docker({ ...options, version });
  } catch (error) {
    throw new UserError(
      messageOf(error).includes('EACCES')
        ? `Docker at ${address} is closed to this user. Join the docker group, or set DOCKER_HOST.`
        : `Docker is not reachable at ${address}. ${fix}`,
    );
  }
}

/** The system engine first, then Docker Desktop's on macOS or Linux, a rootless one, and our private one. */
function localSockets(): string[] {
  const rootless = `/run/user/${process.getuid?.()}/docker.sock`;
  const desktop = ['run', 'desktop'].map((folder) => join(homedir(), '.docker', folder, 'docker.sock'));
  const others = [...desktop, rootless, PRIVATE_SOCKET];
  return [USUAL_SOCKET, ...others.filter((socket) => existsSync(socket))];
}

/** No init system restarts the private engine. The script refuses where the system has its own Docker. */
async function restartPrivateEngine(): Promise<boolean> {
  if (!existsSync(PRIVATE_DATA) || process.getuid?.() !== 0) return false;
  return promisify(execFile)(packagePath('scripts/engine'), ['start']).then(
    () => true,
    () => false,
  );
}

/** Connects to `host`, the value of DOCKER_HOST, or without one to the first local engine that answers. */
export async function connectEngine(host: string | undefined): Promise<Engine> {
  if (host) return reach(host, START_NAMED);
  const tries = await Promise.allSettled(localSockets().map((socket) => reach(`unix://${socket}`)));
  for (const attempt of tries) if (attempt.status === 'fulfilled') return attempt.value;

  if (await restartPrivateEngine()) return reach(`unix://${PRIVATE_SOCKET}`);
  throw tries.find((attempt) => attempt.status === 'rejected')?.reason;
}
