import { messageOf } from '../../base/errors.ts';
import { MIN_REDIS_VERSION } from './redis-info.ts';

// By Node's error code, or by the start of Redis's reply.
const ADVICE: [RegExp, string][] = [
  [/^NOAUTH/, 'Redis asks for a password. Put it in REDIS_URL, after a colon and before an @.'],
  [/^WRONGPASS/, 'Redis refused the user name or password in REDIS_URL. Check both.'],
  [/^DENIED/, 'Redis takes no other machine while it has no password. Set one, and put it in REDIS_URL.'],
  [
    /NOPERM|user executing the script/,
    'The Redis user in REDIS_URL lacks a right. It needs ~shellcoach:* +@all -@dangerous +info +client|setname.',
  ],
  [/^ERR (?:DB index|SELECT)/, 'Redis has no database of the number at the end of REDIS_URL. Use 0.'],
  [
    /unknown (?:Redis )?command/i,
    `Redis lacks a command that the queue needs. Upgrade it to ${MIN_REDIS_VERSION} or later.`,
  ],
  [/\bOOM command/, 'Redis is out of memory. Raise its maxmemory.'],
  [/\bREADONLY/, 'Redis is a read-only replica. Point REDIS_URL at its primary.'],
  [/\bMISCONF/, 'Redis cannot save to its disk, and so takes no jobs. Make room, or turn saving off.'],
  [
    /ALTNAME/,
    "Redis's certificate is for another name than the host in REDIS_URL. Use the name that it has.",
  ],
  [
    /^CERT_(?:HAS_EXPIRED|NOT_YET)/,
    "Redis's certificate is out of date. Renew it, or set this machine's clock.",
  ],
  [
    /SELF_SIGNED|^UNABLE_TO_(?:VERIFY|GET_ISSUER)|^CERT_/,
    "Redis's certificate is not trusted. Set REDIS_CA_FILE to that of the authority that signed it.",
  ],
  [
    /CERTIFICATE_REQUIRED/,
    'Redis asks for a client certificate. Give it a password, and set tls-auth-clients to no.',
  ],
  [
    /^(?:ECONNRESET|ETIMEDOUT|EPIPE|ERR_SSL|no answer|Command timed out|Socket timeout|Reached the max retries)/,
    'Redis is not reachable (no answer). Check the firewall, and that REDIS_URL starts with rediss:// only for a port with TLS, and always for one.',
  ],
];

/** What an error of Redis means for the operator. It may be shown in a chat, so it quotes no address or key. */
export function describeRedisError(error: unknown): string {
  const code = error instanceof Error && 'code' in error ? String(error.code) : undefined;
  const advice = ADVICE.find(([pattern]) => pattern.test(code ?? messageOf(error)))?.[1];
  return advice ?? `Redis is not reachable (${code ?? 'the log says why'}). Start it, or check REDIS_URL.`;
}
