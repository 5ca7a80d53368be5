import { shorten } from '../../../base/wording.ts';
import { type Decoded, decoded } from '../pieces.ts';
import { namePort } from './addresses.ts';

/** The value of `lsof -i`: [46][protocol][@host][:port]. */
export function decodeSocketFilter(text: string): Decoded | undefined {
  const [whole, version, protocol, host, port] =
    /^([46])?(tcp|udp)?(?:@(\[[^\]]+\]|[^:]+))?(?::(.+))?$/i.exec(text) ?? [];
  if (!whole) return undefined;
  const ports =
    port &&
    (/^\d+$/.test(port) ? namePort(port) : `${/[-,]\d/.test(port) ? 'ports' : 'the port'} ${shorten(port)}`);
  const words = [
    'only',
    version && `IPv${version}`,
    protocol?.toUpperCase(),
    'sockets',
    host && `with the address ${shorten(host)}`,
    ports && `that use ${ports}, at either end`,
  ];
  return decoded(words.filter(Boolean).join(' '), 'lsof(8)');
}
