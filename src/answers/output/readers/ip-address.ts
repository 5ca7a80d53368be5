import { addressFinding, isLoopback, isVirtual } from '../addresses.ts';
import type { Paste, Span } from '../paste.ts';
import { pattern } from '../pattern.ts';
import { argument, code, type Finding, fine, type Maybe, notice, problem, type Reader } from '../reading.ts';

const LINK = pattern('{_?:[0-9]+: }{name:name}: <{flags:[A-Z_,-]+}> {_?:mtu} {mtu?:int}');
const BRIEF = pattern(
  '{name:lo|(?:en|eth|wl|docker|br-|veth|virbr|tun|wg)[a-z0-9@-]*[0-9][a-z0-9]*} {state:UP|DOWN|UNKNOWN} {address?:[0-9.]+/[0-9]+}',
);
const STATE = pattern('state {state:UP|DOWN|UNKNOWN|DORMANT|LOWERLAYERDOWN}');
const MAC = pattern('link/ether {mac:[0-9a-fx:]+}');
const INET = pattern('inet {address:ipv4}/{prefix:int}');
const INET6 = pattern('inet6 {address:[0-9a-f:]+/[0-9]+}');
const SCOPE = pattern('scope {scope:global|link|host} {dynamic?:dynamic}');
const LIFETIME = pattern('valid_lft {left} preferred_lft {_}');

interface Interface {
  name: string;
  flags?: string;
  state?: string;
  mtu?: string;
  addresses: string[];
  below?: Span;
}

function interfacesIn(paste: Paste): Interface[] {
  const addresses = (below?: Span): string[] =>
    paste.all(INET, below).map(({ address, prefix }) => `${address}/${prefix}`);
  const links = paste.all(LINK).filter(({ flags }) => /BROADCAST|LOOPBACK|POINTOPOINT|NOARP/.test(flags));
  if (links.length > 0)
    return links.map((link) => ({
      ...link,
      state: paste.first(STATE, link.below)?.state,
      addresses: addresses(link.below),
    }));
  const brief = paste.all(BRIEF);
  if (brief.some(({ address }) => address))
    return brief.map(({ name, state, address }) => ({ name, state, addresses: address ? [address] : [] }));
  const alone = addresses();
  return alone.length > 0 ? [{ name: '', addresses: alone }] : [];
}

function linkFinding(
  { name, flags, state, addresses }: Interface,
  showsAddresses: boolean,
  isOnline: boolean,
): Maybe<Finding> {
  // An unused port is no fault while another interface works.
  const fault = isOnline ? notice : problem;
  if (isVirtual(name))
    return (
      name !== 'lo' &&
      fine(
        `${code(name)} is a virtual interface for containers or virtual machines, and is down while none uses it.`,
        'docker0 down',
      )
    );
  if (flags?.includes('NO-CARRIER'))
    return fault(
      `${code(name)} is switched on but has no link: ${name.startsWith('wl') ? 'it is not connected to a Wi-Fi network' : 'the cable is out, or the other end is off'}.`,
      'no-carrier down',
    );
  if (flags && !flags.split(',').includes('UP'))
    return fault(
      `${code(name)} is switched off. \`sudo ip link set ${argument(name, 'NAME')} up\` turns it on.`,
      'down',
    );
  if (state === 'DOWN') return fault(`${code(name)} is down: it is switched off or has no link.`, 'down');
  if (addresses.length > 0) return undefined;
  return showsAddresses
    ? fault(
        `${code(name)} is up but shows no IPv4 address. Unless it is part of a bridge, DHCP has failed or it is not configured.`,
        'address ip',
      )
    : fine(`${code(name)} is up and has a link.`);
}

export const ipAddress: Reader = (paste) => {
  const interfaces = interfacesIn(paste);
  const real = interfaces.filter(({ name }) => !isVirtual(name));
  const main = real.find(({ addresses }) => addresses.length > 0) ?? real[0] ?? interfaces[0];
  if (!main) return undefined;
  const showsAddresses = interfaces.some(({ addresses }) => addresses.length > 0);
  const isOnline = real.some(({ addresses }) =>
    addresses.some((each) => !isLoopback(each) && !each.startsWith('169.254.')),
  );
  const scope = paste.first(SCOPE, main.below);
  const inet6 = paste.first(INET6, main.below)?.address;
  return {
    command: showsAddresses ? 'ip address' : 'ip link',
    findings: [
      ...(real.length > 0 ? real : interfaces).flatMap(({ name, addresses }) =>
        addresses.map((each) => addressFinding(each.replace(/\/\d+$/, ''), name)),
      ),
      ...interfaces.map((each) => linkFinding(each, showsAddresses, isOnline)),
      interfaces.length === 1 &&
        main.name === 'lo' &&
        notice(
          'Only the loopback interface is here. If that is the whole output, the machine has no network card with a working driver.',
        ),
    ],
    row: main.name || undefined,
    columns: [
      [
        'inet',
        main.addresses[0],
        'its IPv4 address. The number after `/` is how many bits name the network.',
      ],
      ['flags', main.flags, '`UP` means switched on, and `LOWER_UP` that it has a link.'],
      [
        'state',
        main.state,
        main.state === 'UNKNOWN'
          ? 'the driver does not say, which is normal for loopback and tunnels.'
          : 'whether it can carry traffic.',
      ],
      ['mtu', main.mtu, 'the largest packet, in bytes.'],
      ['link/ether', paste.first(MAC, main.below)?.mac, 'its hardware (MAC) address.'],
      [
        'scope',
        scope?.scope,
        'where the address is valid: `host` is this machine, `link` this network and `global` beyond it.',
      ],
      ['dynamic', scope?.dynamic, 'the address is lent for a time, usually by DHCP.'],
      ['valid_lft', paste.first(LIFETIME, main.below)?.left, 'how long the address stays valid.'],
      [
        'inet6',
        inet6,
        inet6?.startsWith('fe80')
          ? 'its link-local IPv6 address, which every interface has.'
          : 'its IPv6 address.',
      ],
    ],
  };
};
