import { type Grammar, type Keywords, takes } from './grammar.ts';
import { IFCONFIG, IP, ROUTE } from './ip.ts';
import { NMCLI } from './nmcli.ts';
import { ADDRESS, HOST, INTERFACE, paths, TO_STANDARD_OUTPUT, VALUE } from './roles.ts';
import { like, many, maybe, one, type Rows, runs } from './rules.ts';

const PORT = one('', 'port');
const LOOKED_UP = one('The name or address to look up.');
const NAME_SERVER = one('The DNS server to ask.');
const LOGIN = one('Where to log in.', 'ssh-destination');
const SSH_SETTING: Grammar['options'] = { '-o': { terms: 'ssh_config.5' } };
const URLS = many('The URL.', 'url');

const LOGIC: Keywords = {
  'and &&': 'Both conditions must hold.',
  'or ||': 'Either condition may hold.',
  'not !': 'The next condition must not hold.',
  '(': 'Starts a group of conditions.',
  ')': 'Ends the group.',
};

const PACKET_FILTER: Keywords = {
  ...LOGIC,
  host: ['Only packets to or from this host.', VALUE],
  net: ['Only packets to or from this network.', ADDRESS],
  'port portrange': ['Only packets to or from this port.', PORT],
  src: 'Looks only at the source.',
  dst: 'Looks only at the destination.',
  'tcp udp icmp icmp6 arp ip ip6': 'Only packets of this protocol.',
};

const COMPARISON = one('', { match: /^([=!<>]=?|eq|ne|gt|lt|ge|le)$/ });

const SOCKET_FILTER: Keywords = {
  ...LOGIC,
  state: ['Only sockets in this state.', VALUE],
  exclude: ['Leaves out sockets in this state.', VALUE],
  src: ['Only sockets with this local address.', COMPARISON, VALUE],
  dst: ['Only sockets with this remote address.', COMPARISON, VALUE],
  sport: ['Compares the local port.', COMPARISON, VALUE],
  dport: ['Compares the remote port.', COMPARISON, VALUE],
};

export const NETWORK: Rows<Grammar> = {
  ip: IP,
  ifconfig: IFCONFIG,
  route: ROUTE,
  nmcli: NMCLI,
  'ifup ifdown ifquery dhclient': takes(INTERFACE),
  ethtool: takes(one('The network interface.'), many('A setting, or its value.')),
  'ping ping6 ping4': {
    options: { '-M': { choices: { do: 'Forbids splitting the packet, so one that is too big fails.' } } },
    operands: [HOST],
  },
  'mtr arping': takes(HOST),
  'traceroute traceroute6 tracepath tracepath6': takes(HOST, maybe('The size of each packet.')),
  ss: { keywords: SOCKET_FILTER, operands: [many('A filter for the sockets.')] },
  netstat: takes(one('The seconds between reports.')),
  dig: {
    words: 'abbreviated',
    negates: true,
    options: { '-t': 'dns-type' },
    operands: [
      like(/^@/, 'The DNS server to ask.'),
      like(
        /^(a|aaaa|any|axfr|caa|cname|dnskey|ds|mx|naptr|ns|ptr|soa|srv|sshfp|tlsa|txt)$/i,
        'The type of record.',
        'dns-type',
      ),
      like(/^(in|ch|chaos)$/i, 'The class: IN is the Internet.'),
      many('The name to look up.'),
    ],
  },
  host: { options: { '-t': 'dns-type' }, operands: [LOOKED_UP, NAME_SERVER] },
  nslookup: {
    words: 'abbreviated',
    options: { '-type -query -querytype -q': 'dns-type' },
    operands: [LOOKED_UP, NAME_SERVER],
  },
  whois: takes(one('The domain or address to look up.')),
  'nc netcat ncat': {
    options: { '-p': 'port' },
    operands: [HOST, many('The port.', 'port')],
    when: {
      '-l': takes(maybe('The address to listen on.'), one('The port to listen on.', 'port')),
      '-U': takes(one('The path of the socket.')),
    },
  },
  'telnet ftp': takes(HOST, one('The port.', 'port')),
  lftp: takes(one('The server to connect to.', 'url')),
  socat: {
    words: 'exact',
    operands: [
      many('One of the two ends to connect: its type, its address, and options after commas.', {
        choices: { '-': 'A dash means standard input and output.' },
      }),
    ],
  },
  nmap: {
    words: 'exact',
    options: { '-p': { language: 'port', choices: { '-': 'A dash means all ports, from 1 to 65535.' } } },
    operands: [many('The host or network to scan.', 'cidr')],
  },
  tcpdump: {
    when: {
      '-G': { options: { '-W': { says: 'With -G and no -C, stops after writing this many files.' } } },
    },
    keywords: PACKET_FILTER,
    operands: [many('Part of the filter that picks the packets.')],
  },
  'ssh-keygen': {
    when: {
      '-s': takes(many('A public key to sign.')),
      '-Y': takes(many('A file to sign.')),
      '-k -Q': takes(many('A file of keys or certificates.')),
    },
  },
  curl: { negates: true, options: { '--url': 'url', '-o -D': TO_STANDARD_OUTPUT }, operands: [URLS] },
  wget: {
    negates: true,
    options: { '-O': TO_STANDARD_OUTPUT, '-A -R': 'glob-name' },
    operands: [URLS],
  },
  ssh: {
    readsScript: ({ words, operands }) => operands.length === 1 && words.at(-1) === operands[0],
    options: {
      ...SSH_SETTING,
      '-p': 'port',
      '-L': 'forward-local',
      '-R': 'forward-remote',
      '-D': 'forward-dynamic',
      '-J': 'ssh-destination',
    },
    operands: [LOGIN, runs('joined', { text: 'The command to run on the remote machine.' })],
  },
  scp: {
    options: { ...SSH_SETTING, '-P': 'port' },
    operands: [many('The source.', 'remote-path'), one('The destination.', 'remote-path')],
  },
  sftp: { options: SSH_SETTING, operands: [LOGIN] },
  'ssh-copy-id': {
    options: { ...SSH_SETTING, '-i': { takes: /^(?!-)[^@]*[/_]|\.pub$/ } },
    operands: [LOGIN],
  },
  'ssh-add': takes(paths('The file of a private key.')),
  'ssh-keyscan': takes(many('A host whose keys to fetch.')),
  sshfs: takes(one('The remote directory.', 'remote-path'), one('The mount point.')),
  sshpass: takes(runs()),
  arp: takes(one('The host.'), one('Its hardware address.')),
};
