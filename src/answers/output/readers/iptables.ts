import { pattern } from '../pattern.ts';
import { code, fine, lookUp, notice, type Reader } from '../reading.ts';

const CHAIN = pattern('Chain {name:INPUT|OUTPUT|FORWARD} (policy {policy:ACCEPT|DROP}');
const RULE = pattern(
  '{target:ACCEPT|DROP|REJECT} {protocol:all|tcp|udp|icmp|[0-9]+} -- {_?:[a-z0-9*!]+ [a-z0-9*!]+(?= [0-9a])} {source:anywhere|[0-9./]+} {destination:anywhere|[0-9./]+}',
);

const TRAFFIC: Record<string, string> = { INPUT: 'Incoming', OUTPUT: 'Outgoing', FORWARD: 'Forwarded' };

export const iptables: Reader = (paste) => {
  const [chains, rules] = [paste.all(CHAIN), paste.all(RULE)];
  const [rule] = rules;
  if (chains.length === 0 && !rule) return undefined;
  return {
    command: 'iptables -L',
    findings: [
      ...chains.map(({ name, policy }) =>
        (policy === 'DROP' && name !== 'FORWARD' ? notice : fine)(
          `${lookUp(TRAFFIC, name)} packets that no rule in ${code(name)} decides on are ${policy === 'DROP' ? 'dropped' : 'let through'}.`,
          `policy ${name.toLowerCase()}`,
        ),
      ),
      rule &&
        fine(
          'Rules are tried from the top, and the first that matches decides. Only `iptables -L -v` shows whether a rule is limited to one interface.',
          'order',
        ),
    ],
    columns: [
      [
        'target',
        rule?.target,
        'what happens to a packet that matches. `DROP` is silent, and `REJECT` sends an error.',
      ],
      ['prot', rule?.protocol, 'the protocol.'],
      ['source', rule?.source, 'where the packet comes from.'],
      ['destination', rule?.destination, 'where it is going.'],
      ['dpt', /dpt:(\S+)/.exec(rule?.rest ?? '')?.[1], 'its destination port.'],
    ],
  };
};
