import { type Grammar, type Keywords, takes } from './grammar.ts';
import { ADDRESS, VALUE } from './roles.ts';
import { like, many, type OptionRule, one, type Rows } from './rules.ts';

const PORT = one('', 'port');

const CHAIN: OptionRule = {
  choices: {
    INPUT: 'INPUT has the packets that are meant for this machine.',
    OUTPUT: 'OUTPUT has the packets that this machine sends.',
    FORWARD: 'FORWARD has the packets that are routed through this machine.',
    PREROUTING: 'PREROUTING has packets as they arrive, before routing.',
    POSTROUTING: 'POSTROUTING has packets as they leave, after routing.',
  },
};

const TARGETS = {
  ACCEPT: 'ACCEPT lets the packet through.',
  DROP: 'DROP discards the packet without an answer.',
  REJECT: 'REJECT discards the packet and tells the sender.',
  LOG: 'LOG writes the packet to the kernel log, and goes on to the next rule.',
  RETURN: 'RETURN goes back to the calling chain.',
  MASQUERADE: 'MASQUERADE gives the packet the address of the outgoing interface as its source.',
  SNAT: 'SNAT rewrites the source address.',
  DNAT: 'DNAT rewrites the destination address.',
  REDIRECT: 'REDIRECT sends the packet to a port of this machine.',
};

const UFW_RULE: Keywords = {
  from: ['Traffic from this source.', ADDRESS],
  to: ['Traffic to this destination.', ADDRESS],
  port: ['On this port.', PORT],
  proto: ['With this protocol.', VALUE],
  app: ['On the ports of this application profile.', VALUE],
  on: ['On this network interface.', VALUE],
  in: 'Incoming traffic.',
  out: 'Outgoing traffic.',
  comment: ['A note to keep with the rule.', VALUE],
  allow: 'Lets the traffic through.',
  deny: 'Drops the traffic without an answer.',
  reject: 'Refuses the traffic and tells the sender.',
  limit: 'Lets the traffic through, but blocks an address that connects too often.',
};

const RULE: Grammar = { keywords: UFW_RULE, operands: [many('The port, service or application.', 'port')] };
const TABLE = one('The name of the table.');
const NAMED_CHAIN = one('The name of the chain.');
const FAMILY = like(/^(ip|ip6|inet|arp|bridge|netdev)$/, 'The address family.', {
  before: 1,
  choices: { ip: 'IPv4.', ip6: 'IPv6.', inet: 'Both IPv4 and IPv6.' },
});

const NFT_RULE: Keywords = {
  'tcp udp': 'Looks at this protocol’s header.',
  dport: ['Matches the destination port.', PORT],
  sport: ['Matches the source port.', PORT],
  saddr: ['Matches the source address.', ADDRESS],
  daddr: ['Matches the destination address.', ADDRESS],
  'iif iifname': ['Matches the incoming interface.', VALUE],
  'oif oifname': ['Matches the outgoing interface.', VALUE],
  ct: 'Looks at connection tracking.',
  state: ['Matches the state of the connection.', VALUE],
  handle: ['The rule, by the number that nft -a shows.', VALUE],
  counter: 'Counts the packets.',
  log: 'Logs the packet.',
  accept: 'Lets the packet through.',
  drop: 'Discards the packet without an answer.',
  reject: 'Discards the packet and tells the sender.',
  masquerade: 'Gives the packet the address of the outgoing interface as its source.',
};

const NFT_OBJECTS: Rows<Grammar> = {
  ruleset: { says: 'Everything: all tables, chains and rules.', operands: [FAMILY] },
  'tables chains sets': { says: 'All of this kind.', operands: [FAMILY] },
  table: { says: 'A table, which holds chains.', operands: [FAMILY, TABLE] },
  chain: {
    says: 'A chain, which holds rules.',
    operands: [
      FAMILY,
      TABLE,
      NAMED_CHAIN,
      many('Part of its definition: its type, hook, priority and policy.'),
    ],
  },
  rule: {
    says: 'A rule.',
    keywords: NFT_RULE,
    operands: [FAMILY, TABLE, NAMED_CHAIN, many('Part of the rule.')],
  },
  'set element map': {
    says: 'A named set or map, or its elements.',
    operands: [FAMILY, TABLE, one('Its name.'), many('Part of its definition.')],
  },
};

const nftVerb = (says: string): Grammar => ({ says, subcommands: NFT_OBJECTS });

export const FIREWALLS: Rows<Grammar> = {
  'iptables ip6tables': {
    also: ['iptables-extensions.8'],
    keywords: { '!': 'Not: inverts the test that follows.' },
    options: {
      '-A -C -D -I -R -P': CHAIN,
      '-L -S -F -Z -X': { ...CHAIN, takes: /^[^-]/ },
      '-j': { choices: TARGETS },
      '-s -d': 'cidr',
      '--dport --sport --dports --sports --to-ports': 'port',
      '--tcp-flags': { takes: 2 },
    },
    operands: [like(/^\d+$/, 'The position of the rule in the chain, counted from 1.')],
    when: {
      '-P': takes(one('What happens to a packet that no rule matches.', { choices: TARGETS })),
      '-E': takes(one('The new name.')),
    },
  },
  nft: {
    subcommands: {
      list: nftVerb('Shows what is named next.'),
      'add create': nftVerb('Adds what is named next.'),
      insert: nftVerb('Adds a rule at the start of its chain.'),
      delete: nftVerb('Deletes what is named next.'),
      flush: nftVerb('Empties what is named next.'),
      monitor: { says: 'Prints changes to the rules as they happen.' },
    },
  },
  ufw: {
    subcommands: {
      allow: RULE,
      deny: RULE,
      reject: RULE,
      limit: RULE,
      route: { ...RULE, says: 'A rule for traffic that is routed through this machine.' },
      delete: {
        keywords: UFW_RULE,
        operands: [many('The port or service of the rule, or, on its own, the rule’s number.')],
      },
      insert: {
        keywords: UFW_RULE,
        operands: [one('The position of the new rule.'), many('The port, service or application.', 'port')],
      },
      default: { keywords: UFW_RULE, operands: [one('The direction of the traffic.')] },
      status: takes(
        one('', {
          choices: { verbose: 'Shows the default policies and logging too.', numbered: 'Numbers the rules.' },
        }),
      ),
      logging: takes(one('How much to log.')),
      app: {
        says: 'Works with application profiles.',
        keywords: { list: 'Lists the profiles.', info: ['Shows the ports of a profile.', VALUE] },
      },
    },
  },
};
