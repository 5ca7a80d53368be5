import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Registry } from 'prom-client';
import { UserError } from '../base/errors.ts';
import type { Logger } from '../base/logger.ts';

/** Each part of a process by name, with what is wrong with it, if anything is. */
export type HealthReport = Record<string, string | undefined>;

export interface Monitored {
  troubles(): Promise<HealthReport>;
  metrics(): Promise<Registry>;
}

export interface MonitorAddress {
  host: string;
  port: number;
  /** The operator asked for it, so that to go on without it would be to watch another process. */
  chosen: boolean;
}

interface Page {
  status: number;
  body: string;
  headers?: Record<string, string>;
}

function healthPage(troubles: HealthReport): Page {
  const all = Object.entries(troubles);
  const down = all.filter(([, trouble]) => trouble);
  const health = {
    status: down.length > 0 ? 'down' : 'up',
    parts: Object.fromEntries(all.map(([part, trouble]) => [part, trouble ? 'down' : 'up'])),
    down: Object.fromEntries(down),
  };
  return {
    status: down.length > 0 ? 503 : 200,
    body: `${JSON.stringify(health)}\n`,
    headers: { 'content-type': 'application/json' },
  };
}

async function pageFor({ method, url = '' }: IncomingMessage, monitored: Monitored): Promise<Page> {
  if (method !== 'GET' && method !== 'HEAD')
    return { status: 405, body: 'Use GET.\n', headers: { allow: 'GET, HEAD' } };
  const [path] = url.split('?');
  if (path === '/health') return healthPage(await monitored.troubles());
  if (path !== '/metrics') return { status: 404, body: 'There are only /health and /metrics.\n' };
  const registry = await monitored.metrics();
  return { status: 200, body: await registry.metrics(), headers: { 'content-type': registry.contentType } };
}

const spell = (host: string, port: number): string => `${host.includes(':') ? `[${host}]` : host}:${port}`;

async function listen(
  { host, port, chosen }: MonitorAddress,
  monitored: Monitored,
  logger: Logger,
): Promise<void> {
  const server = createServer(async (request, response) => {
    const { status, body, headers } = await pageFor(request, monitored).catch((error: unknown): Page => {
      logger.error({ err: error }, 'A reading could not be taken');
      return { status: 500, body: 'The reading could not be taken; the log says why.\n' };
    });
    response.writeHead(status, { 'content-type': 'text/plain', 'cache-control': 'no-store', ...headers });
    response.end(body);
  });
  try {
    await once(server.listen(port, host).unref(), 'listening');
    const address = spell(host, (server.address() as AddressInfo).port);
    logger.info({ address }, 'Serving /health and /metrics');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'it is taken' : code;
    const message = `/health and /metrics cannot be served on ${spell(host, port)} (${cause}). Set MONITOR_ADDRESS to a free address of this machine, or to off.`;
    if (chosen) throw new UserError(message);
    logger.warn(message);
  }
  server.on('error', (error) => logger.warn({ err: error }, 'The monitoring endpoint failed'));
}

/** Serves /health and /metrics beside `work`, until the process ends. Rejects if either cannot go on. */
export async function whileMonitored(
  work: Promise<unknown>,
  address: MonitorAddress | undefined,
  monitored: Monitored,
  logger: Logger,
): Promise<void> {
  await Promise.all([work, address && listen(address, monitored, logger)]);
}
