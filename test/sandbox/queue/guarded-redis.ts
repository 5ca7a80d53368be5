import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, vi } from 'vitest';
import { freePort } from '../../../src/sandbox/queue/private-redis.ts';
import { RedisConnection } from '../../../src/sandbox/queue/redis-connection.ts';

export const PASSWORD = 'plain-as-day';

/** A real Redis as an operator would share it: a password, and a TLS port with a private authority. */
export async function guardedRedis() {
  const folder = mkdtempSync(join(tmpdir(), 'shellcoach-tls-'));
  const certify = (name: string, more = '') => {
    const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${name}`;
    const words = `${request} -keyout ${name}.key -out ${name}.pem ${more}`.trim().split(' ');
    execFileSync('openssl', words, { cwd: folder, stdio: 'ignore' });
    return join(folder, `${name}.pem`);
  };
  const [caFile, otherCaFile] = [certify('ca'), certify('other')];
  certify('server', '-CA ca.pem -CAkey ca.key -addext subjectAltName=DNS:localhost');

  const [port, tlsPort] = await Promise.all([freePort(), freePort()]);
  const server = spawn('redis-server', ['-'], { cwd: folder, stdio: ['pipe', 'ignore', 'inherit'] });
  const exited = once(server, 'exit');
  server.stdin.end(`bind 127.0.0.1\nport ${port}\ntls-port ${tlsPort}\nsave ""\nrequirepass ${PASSWORD}
    tls-cert-file server.pem\ntls-key-file server.key\ntls-ca-cert-file ca.pem\ntls-auth-clients no`);
  const admin = new RedisConnection({ url: `redis://:${PASSWORD}@127.0.0.1:${port}` });
  afterAll(async () => {
    admin.redis.disconnect();
    server.kill();
    await exited;
    rmSync(folder, { recursive: true });
  });
  await vi.waitUntil(() => admin.ready, 60_000);
  return { port, tlsPort, caFile, otherCaFile, admin: admin.redis };
}
