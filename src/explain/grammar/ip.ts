import { type Grammar, type Keywords, takes } from './grammar.ts';
import { ADDRESS, VALUE } from './roles.ts';
import { like, many, one, type Role, runs } from './rules.ts';

const IS_ADDRESS = /^(\d+\.[\d.]+|[\da-f]*:[\da-f:]+)(\/\d+)?$/i;

const DEV: Keywords = { dev: ['The network interface.', VALUE] };

/** A word that has no row here may still be one of the page's terms. */
const OTHER = many('', { terms: true });
const NAMED = [one('The network interface.'), OTHER];

const ADDRESS_WORDS: Keywords = {
  ...DEV,
  'broadcast brd': ['The broadcast address; + has it worked out.', VALUE],
  label: ['A name for the address.', VALUE],
  scope: ['Where the address is valid: global, link or host.', VALUE],
  peer: ['The address at the other end of a point-to-point link.', ADDRESS],
  up: 'Only interfaces that are up.',
  'valid_lft preferred_lft': ['Its lifetime, in seconds.', VALUE],
  noprefixroute: 'Adds no route for its network.',
  'dynamic permanent primary secondary': 'Only addresses of this kind.',
};

const LINK_WORDS: Keywords = {
  ...DEV,
  up: 'Up: the interface is switched on.',
  down: 'Down: the interface is switched off.',
  mtu: ['The largest packet, in bytes.', VALUE],
  name: ['The name to give the interface.', VALUE],
  address: ['The hardware (MAC) address.', VALUE],
  link: ['The physical interface that it is built on.', VALUE],
  type: ['The kind of interface.', VALUE],
  id: ['The ID of the VLAN or tunnel.', VALUE],
  mode: ['The mode that it works in.', VALUE],
  master: ['The bridge or bond that it belongs to.', VALUE],
  txqueuelen: ['The length of the transmit queue.', VALUE],
  'arp multicast allmulticast': ['Switches this feature on or off.', VALUE],
  alias: ['A description of the interface.', VALUE],
  'user group': ['Who owns it, or the group it is in.', VALUE],
  nomaster: 'Belonging to no bridge or bond.',
  netns: ['The network namespace to move it to.', VALUE],
  promisc: ['Whether it receives all traffic, and not only its own.', VALUE],
  peer: 'What follows describes the other end of the pair.',
};

const ROUTE_WORDS: Keywords = {
  ...DEV,
  default: 'The default route, used where no other matches.',
  via: ['The gateway: the next router on the way.', ADDRESS],
  src: ['The source address to prefer.', ADDRESS],
  from: ['The source.', ADDRESS],
  to: ['The destination.', ADDRESS],
  'metric priority preference': ['The priority: the lowest number wins.', VALUE],
  'table lookup': ['The routing table.', VALUE],
  'proto protocol': ['Who made the route.', VALUE],
  scope: ['How far away the destination is: global, link or host.', VALUE],
  onlink: 'Treats the gateway as directly reachable on this interface.',
  mtu: ['The largest packet, in bytes.', VALUE],
  cache: 'The cached routes.',
  blackhole: 'Packets for this destination are silently dropped.',
};

/** An object of ip, such as a route, with our words for what each verb does to it. */
function object(
  noun: string,
  keywords: Keywords,
  operands: Role[],
  more: Grammar['subcommands'] = {},
): Grammar {
  const verb = (says: string): Grammar => ({ says, keywords, operands });
  return {
    subcommands: {
      add: verb(`Adds a new ${noun}, until the next boot.`),
      ...more,
      'show list lst ls': verb(`Shows each ${noun}, or only those described next.`),
      'delete del': verb(`Deletes the ${noun}.`),
      change: verb(`Changes the ${noun}.`),
      replace: verb(`Changes the ${noun}, or adds it if it is missing.`),
      flush: verb(`Removes every ${noun} that matches.`),
      help: { says: 'Shows the syntax.' },
    },
  };
}

const DESTINATION = [like(IS_ADDRESS, 'The destination.', 'cidr'), OTHER];
const NAMESPACE = one('The network namespace.');

export const IP: Grammar = {
  words: 'abbreviated',
  subpages: true,
  abbreviates: true,
  subcommands: {
    address: object('address', ADDRESS_WORDS, [like(IS_ADDRESS, 'The address.', 'cidr'), ...NAMED]),
    route: object('route', ROUTE_WORDS, DESTINATION, {
      get: {
        says: 'Shows the route that a packet to this address would take.',
        keywords: ROUTE_WORDS,
        operands: DESTINATION,
      },
    }),
    rule: object('rule', { ...ROUTE_WORDS, fwmark: ['The firewall mark to match.', VALUE] }, []),
    'neighbour neighbor': object(
      'neighbour (ARP) entry',
      {
        ...DEV,
        lladdr: ['The hardware (MAC) address.', VALUE],
        nud: ['The state of the entry.', VALUE],
        all: 'All of them.',
      },
      [many('The address of the neighbour.', 'cidr')],
    ),
    link: object('network interface', LINK_WORDS, NAMED, {
      set: { says: 'Changes the settings of an interface.', keywords: LINK_WORDS, operands: NAMED },
    }),
    netns: {
      subcommands: {
        'list ls show': { says: 'Lists the named network namespaces.' },
        add: takes(NAMESPACE),
        'delete del': { says: 'Deletes a network namespace.', operands: [NAMESPACE] },
        exec: { says: 'Runs a command inside a network namespace.', operands: [NAMESPACE, runs()] },
      },
    },
    maddress: object('multicast address', DEV, NAMED),
    tunnel: { subcommands: {} },
    tuntap: {
      ...object('TUN/TAP device', LINK_WORDS, NAMED),
      says: 'Virtual interfaces whose traffic goes to a program.',
    },
    monitor: takes(many('What to watch.')),
    help: { says: 'Shows the syntax.' },
  },
};

const SETTINGS: Keywords = {
  netmask: ['The network mask.', ADDRESS],
  mtu: ['The largest packet, in bytes.', VALUE],
};

export const IFCONFIG: Grammar = {
  bare: 'On its own, ifconfig shows the network interfaces that are up.',
  notOptions: /^-(arp|promisc|allmulti|broadcast|pointopoint)$/,
  keywords: {
    ...SETTINGS,
    broadcast: ['The broadcast address.', VALUE],
    promisc: 'Receives every packet on the network, and not only those meant for this interface.',
    '-promisc': 'Receives only the packets meant for this interface again.',
    arp: 'Turns ARP on for the interface.',
    '-arp': 'Turns ARP off for the interface.',
    allmulti: 'Receives every multicast packet on the network.',
    '-allmulti': 'Receives only the multicast packets that it has asked for.',
    hw: ['Sets the hardware address.', one('Its class.'), one('The address.')],
  },
  operands: [like(IS_ADDRESS, 'The address to give it.', 'cidr'), ...NAMED],
};

export const ROUTE: Grammar = {
  keywords: {
    ...SETTINGS,
    ...DEV,
    add: 'Adds a route, until the next boot.',
    'del delete': 'Deletes a route.',
    default: 'The default route, used where no other matches.',
    gw: ['The gateway: the next router on the way.', ADDRESS],
    metric: ['The priority: the lowest number wins.', VALUE],
    reject: 'Makes look-ups for this destination fail.',
  },
  operands: [
    like(IS_ADDRESS, 'The destination.', 'cidr'),
    many('The destination, or after it the interface.'),
  ],
};
