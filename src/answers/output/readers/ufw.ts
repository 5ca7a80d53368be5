import { pattern } from '../pattern.ts';
import { aboutAll, fine, notice, type Reader, WEAK } from '../reading.ts';

const STATUS = pattern('Status: {status:active|inactive}');
const DEFAULT = pattern(
  'Default: {incoming:deny|reject|allow} (incoming), {outgoing:deny|reject|allow} (outgoing{_:[)]}',
);
const RULE = pattern(
  '{to:(?:Nginx|Apache) [A-Za-z]+|\\S+} {_?:[(]v6[)]} {action:ALLOW|DENY|REJECT|LIMIT} {way?:IN|OUT|FWD} {from:Anywhere|[0-9a-f]+[.:][0-9a-f.:/]+}',
);
const COMMAND = pattern('ufw');

const SERVICES: [name: string, rule: RegExp][] = [
  ['SSH (22)', /\b22\b|ssh/i],
  ['HTTP (80)', /\b80\b|Full|HTTP$|^Apache$|WWW/],
  ['HTTPS (443)', /\b443\b|Full|HTTPS|Secure/],
];

export const ufw: Reader = (paste) => {
  const rules = paste.all(RULE).filter(({ way }) => !/OUT|FWD/.test(way));
  const status = paste.first(STATUS)?.status;
  const [rule] = rules;
  const isNamed = paste.peek(COMMAND) !== undefined;
  if (!rule && !(status && (isNamed || paste.text.startsWith('Status: inactive')))) return undefined;
  const policy = paste.first(DEFAULT);
  const allowed = rules.filter(({ action }) => /ALLOW|LIMIT/.test(action));
  const missing = SERVICES.filter(
    ([, test]) => !allowed.some(({ to }) => test.test(to) || to === 'Anywhere'),
  ).map(([name]) => name);
  const label = ({ to, from }: (typeof rules)[number]): string =>
    from === 'Anywhere' ? to : `${to} from ${from}`;
  return {
    command: 'ufw status',
    confidence: rule || isNamed ? undefined : WEAK,
    findings: [
      status === 'inactive' &&
        notice(
          'The firewall is off, so ufw blocks nothing. Over SSH, run `sudo ufw allow ssh` before `sudo ufw enable`.',
          'inactive',
        ),
      aboutAll(allowed.map(label), (named) => fine(`Allowed in: ${named}.`, 'open allowed')),
      aboutAll(rules.filter((each) => !allowed.includes(each)).map(label), (named) =>
        fine(`Blocked by a rule: ${named}. The first rule that matches wins.`, 'deny'),
      ),
      status === 'active' &&
        policy?.incoming !== 'allow' &&
        aboutAll(missing, (named) =>
          fine(
            `Other incoming ports are blocked by default, which includes ${named}. Ports that Docker publishes bypass ufw.`,
            'blocked ssh http https',
          ),
        ),
    ],
    columns: [
      ['Default', policy?.incoming, 'what happens to incoming traffic that no rule covers.'],
      ['To', rule?.to, 'the port or application on this machine. `(v6)` is the same rule for IPv6.'],
      [
        'Action',
        rule?.action,
        'what is done. `LIMIT` allows it, but blocks an address that connects too often.',
      ],
      ['From', rule?.from, 'whom the rule applies to.'],
    ],
  };
};
