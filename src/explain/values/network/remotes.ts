import { quote, shorten } from '../../../base/wording.ts';
import type { Decoded } from '../pieces.ts';
import { type Decoder, decoded } from '../pieces.ts';
import { table } from '../wording.ts';
import { namePort } from './addresses.ts';

const SCHEMES = table({
  http: 'HTTP, not encrypted',
  https: 'HTTPS, encrypted',
  ftp: 'FTP, not encrypted',
  ftps: 'FTP with TLS',
  sftp: 'SFTP, encrypted',
  ssh: 'SSH',
  git: "Git's own protocol, not encrypted",
  rsync: "rsync's own protocol, not encrypted",
});

const HOST = String.raw`\[[^\]\s]{1,60}\]|[^\s:/@[\]]{1,255}`;
const PORT = String.raw`\d{1,5}|[\uf700-\uf77f]{1,60}`;
const REMOTE_PATH = new RegExp(`^(?:([^\\s:/]{1,255})@)?(${HOST})(::?)(.*)$`, 's');
const DESTINATION = new RegExp(`^(?:ssh://)?(?:([^\\s:/]{1,255})@)?(${HOST})(?::(${PORT}))?$`);
const URL_FORM = new RegExp(
  `^([a-z]{1,12})://(?:([^\\s:/@]{1,255})(:[^\\s/@]{0,255})?@)?((?:(?![?#])[^\\s:/@[\\]]){1,255}|${HOST})(?::(${PORT}))?(/[^?#]*)?(?:\\?([^#]*))?(?:#.*)?$`,
  's',
);
const FORWARD = new RegExp(`^(?:(${HOST}|):)?(${PORT}):(${HOST}):(${PORT})$`);
const LISTENER = new RegExp(`^(?:(${HOST}|):)?(${PORT})$`);

function asUser(user: string | undefined): string {
  return user ? `, as the user ${quote(user)}` : '';
}

export function decodeUrl(text: string): Decoded | undefined {
  const [, scheme = '', user, password, host = '', port, path = '/', query] = URL_FORM.exec(text) ?? [];
  const protocol = SCHEMES.get(scheme);
  if (!protocol) return undefined;
  const place = `${path === '/' ? '' : `${quote(path)} on `}the host ${shorten(host)}${port ? `, port ${shorten(port)}` : ''}`;
  return decoded(
    `${place} (${protocol})${asUser(user)}${password ? ' with a password' : ''}${query ? `, with the query ${quote(query)}` : ''}`,
    'uri(7)',
  );
}

export function decodeRemotePath(text: string): Decoded | undefined {
  if (/^[a-z]+:\/\//.test(text)) return decodeUrl(text);
  const [, user, host, colons, path = ''] = REMOTE_PATH.exec(text) ?? [];
  if (!host) return undefined;
  if (colons === '::')
    return decoded(
      `${path ? quote(path) : 'the modules'} of the rsync daemon on ${shorten(host)}${asUser(user)}`,
      'rsync(1)',
    );
  const inHome = /^[/~\uf700-\uf77f]/.test(path) ? '' : ' in the home folder';
  const place = /^[.~]?$/.test(path) ? 'the home folder' : quote(path) + inHome;
  return decoded(`${place} on the host ${shorten(host)}${asUser(user)}`, 'scp(1)');
}

export function decodeSshDestination(text: string): Decoded | undefined {
  const [, user, host, port] = DESTINATION.exec(text) ?? [];
  if (!host || (port && !text.startsWith('ssh://'))) return undefined;
  const login = asUser(user) || ', under your own user name unless the options or settings give another';
  return decoded(`the host ${shorten(host)}${port ? `, port ${shorten(port)}` : ''}${login}`, 'ssh(1)');
}

function listener(bind: string | undefined, port: string, machine: string): string {
  const open = bind !== undefined && ['', '*', '0.0.0.0'].includes(bind);
  return `port ${shorten(port)} on ${machine}${open ? ' (open to other machines)' : bind ? ` (at ${shorten(bind)})` : ''}`;
}

export function forwardDecoder(side: 'local' | 'remote'): Decoder {
  const [near, far] = side === 'local' ? ['this machine', 'the server'] : ['the server', 'this machine'];
  return (text) => {
    const [, bind, port, host = '', hostPort = ''] = FORWARD.exec(text) ?? [];
    if (!port) return undefined;
    const itself = ['localhost', '127.0.0.1', '[::1]'].includes(host);
    const target = itself ? `${far} itself` : `${shorten(host)}, as ${far} reaches it`;
    return decoded(
      `connections to ${listener(bind, port, near)} go through SSH to ${namePort(hostPort)} on ${target}`,
      'ssh(1)',
    );
  };
}

export function decodeDynamicForward(text: string): Decoded | undefined {
  const [, bind, port] = LISTENER.exec(text) ?? [];
  return port === undefined
    ? undefined
    : decoded(
        `${listener(bind, port, 'this machine')} becomes a SOCKS proxy, whose traffic leaves from the server`,
        'ssh(1)',
      );
}

export function decodeDockerPort(text: string): Decoded | undefined {
  const [, address, outer, inner, protocol] =
    /^(?:(?:([\d.]{7,15}):)?(\d{0,5}):)?(\d{1,5})(?:\/(tcp|udp))?$/.exec(text) ?? [];
  if (!inner) return undefined;
  const host = `${outer ? `port ${outer}` : 'a free port'} of the host (${address ? `at ${address}` : 'on all its addresses'})`;
  return decoded(
    `${host} leads to ${protocol === 'udp' ? 'UDP ' : ''}${namePort(inner)} in the container`,
    'docker-run(1)',
  );
}

export function decodeDockerVolume(text: string): Decoded | undefined {
  const [, outer, inner, options = ''] = /^(?:([^:]+):)?(\/[^:]*)(?::([\w,]+))?$/.exec(text) ?? [];
  if (!inner) return undefined;
  const kind = /^[/.~\uf700-\uf77f]/.test(outer ?? '') ? "the host's" : 'the volume named';
  const readOnly = options.split(',').includes('ro') ? ', read-only' : '';
  return decoded(
    `${outer ? `${kind} ${quote(outer)}` : 'a new unnamed volume'} appears at ${quote(inner)} in the container${readOnly}`,
    'docker-run(1)',
  );
}

/** What rsync copies turns on the slash at the end of a source. */
export function decodeRsyncSource(text: string): Decoded | undefined {
  const remote = decodeRemotePath(text);
  if (/[*?]|:$|^\.\.?$|\.\w{1,4}$|[\uf700-\uf77f]$/.test(text)) return remote;
  const slash = /\/\.?$/.test(text)
    ? 'The slash at the end means the contents of the directory, and not the directory itself.'
    : 'With no slash at the end, a directory is copied itself, into the destination.';
  return decoded(remote ? `${remote.summary} ${slash}` : slash, 'rsync(1)');
}

export function decodeDockerImage(text: string): Decoded | undefined {
  const [, registry, name, tag, digest] =
    /^(?:([\w-]+[.:][\w.:-]+|localhost)\/)?([a-z\d][\w./-]*)(?::([^\s/@:]+))?(@sha256:\w+)?$/.exec(text) ??
    [];
  if (!name || /^[\da-f]{12,}$/.test(name)) return undefined;
  const from = registry ? ` from the registry ${shorten(registry)}` : '';
  const version = tag ? `in the version tagged ${shorten(tag)}` : 'with no tag, which means the tag "latest"';
  return decoded(
    `${quote(name)}${from}, ${digest ? 'in the exact version that has this checksum' : version}`,
    'docker-pull(1)',
  );
}
