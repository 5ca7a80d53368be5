import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { messageOf, UserError } from '../../base/errors.ts';

export interface RedisAddress {
  /** redis://, rediss:// or unix://. */
  url: string;
  /** The authority that signed the server's certificate, in place of the public ones. */
  caFile?: string;
}

/** The password as Redis gets it. Throws on a % that starts no escape. */
export const passwordIn = (url: string): string => decodeURIComponent(new URL(url).password);

/** Whether ioredis would read the URL as intended. An unescaped / or # in a password would change the host. */
export function isRedisUrl(url: string): boolean {
  try {
    const { username, pathname, hash, search } = new URL(url);
    decodeURIComponent(username);
    passwordIn(url);
    const overTcp = /^rediss?:\/\/./.test(url) && /^\/?\d*$/.test(pathname) && !hash && !search.includes('@');
    return overTcp || /^unix:\/\/\/./.test(url);
  } catch {
    return false;
  }
}

function readAuthority(file: string): string {
  let pem: string;
  try {
    pem = readFileSync(file, 'utf8');
  } catch (error) {
    throw new UserError(`REDIS_CA_FILE cannot be read (${messageOf(error)}).`);
  }
  if (pem.includes('CERTIFICATE-----')) return pem;
  throw new UserError('REDIS_CA_FILE holds no certificate. It must be in PEM form: BEGIN CERTIFICATE.');
}

export function tlsOptions({ url, caFile }: RedisAddress): ConnectionOptions | undefined {
  const { protocol, hostname } = new URL(url);
  if (protocol !== 'rediss:') {
    if (!caFile) return undefined;
    throw new UserError('REDIS_CA_FILE is set, but REDIS_URL does not use TLS. Start it with rediss://.');
  }
  // ioredis sends no TLS server name by itself, and a hosted Redis behind a shared proxy needs one.
  const servername = isIP(hostname.replace(/^\[|\]$/g, '')) ? undefined : hostname;
  return { servername, ca: caFile && readAuthority(caFile) };
}
