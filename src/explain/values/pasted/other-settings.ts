import { isIP } from 'node:net';
import type { Decoded } from '../decoded.ts';
import { decodeCidr } from '../network/addresses.ts';
import { decoded, described, groupFields, matchFields, piece } from '../pieces.ts';
import { count, list, quote } from '../wording.ts';
import type { PastedLine } from './line.ts';

const SUDO_RULE = /^\s*(%?[\w.-]+)\s+([\w.-]+ ?=) ?(\([\w.,: %-]*\))? *((?:NO)?PASSWD: ?)?(ALL|\/\S.*)$/d;
const ANACRON_JOB =
  /^\s*(\d{1,4}|@(?:daily|weekly|monthly|yearly))\s+(\d{1,4})\s+([A-Za-z][\w.-]*)\s+(\S.*)$/d;

function runAs(text: string): string {
  const [user, group] = text
    .slice(1, -1)
    .split(':')
    .map((name) => name.trim());
  const asUser = user === 'ALL' ? 'any user' : user ? quote(user) : 'themselves';
  return `they may act as ${asUser}${group ? `, with ${group === 'ALL' ? 'any group' : `the group ${quote(group)}`}` : ''}`;
}

export function decodeSudoersLine(text: string): Decoded | undefined {
  const match = SUDO_RULE.exec(text.trimEnd());
  const [who, hosts, as, tag, commands] = match ? groupFields(match) : [];
  // Without (...) or a tag, `make ALL=/bin/x` is a command.
  if (!who || !commands || !(as ?? tag)) return undefined;
  const subject = who.text.startsWith('%')
    ? `members of the group ${quote(who.text.slice(1))}`
    : `the user ${quote(who.text)}`;
  const allowed =
    commands.text === 'ALL'
      ? 'any command'
      : `only ${list(commands.text.split(',').map((each) => quote(each.trim())))}`;
  const pieces = described([
    [who, () => `the rule is for ${subject}`],
    [
      hosts,
      (host) => (host.startsWith('ALL') ? 'on any host' : `on the host ${quote(host.replace(/ ?=$/, ''))}`),
    ],
    [as, runAs],
    [
      tag,
      (written) => (written.startsWith('NO') ? 'without giving a password' : 'after giving their password'),
    ],
    [commands, () => `they may run ${allowed}`],
  ]);
  return decoded(`a line of /etc/sudoers: ${subject} may run ${allowed} with sudo`, 'sudoers(5)', pieces);
}

export function decodeAnacrontabLine(text: string): PastedLine | undefined {
  const match = ANACRON_JOB.exec(text.trimEnd());
  const [period, delay, name, command] = match ? groupFields(match) : [];
  if (!period || !command) return undefined;
  const often = period.text.startsWith('@')
    ? period.text.slice(1)
    : `every ${count(Number(period.text), 'day').replace(/^1 /, '')}`;
  const pieces = described([
    [period, () => `the period: ${often}`],
    [delay, (minutes) => `when it is due, anacron waits ${count(Number(minutes), 'minute')} first`],
    [name, () => "the job's name, under which anacron notes its last run"],
  ]);
  const summary = `a line of /etc/anacrontab. It runs ${often}, and catches up if the machine was off`;
  return {
    ...decoded(summary, 'anacrontab(5)', pieces),
    command: { start: command.start, end: command.end },
  };
}

export function decodeHostsLine(text: string): Decoded | undefined {
  const [address, name, ...aliases] = matchFields(text, /\S+/g);
  if (
    !address ||
    !name ||
    !isIP(address.text) ||
    ![name, ...aliases].every((each) => /^\w[\w.-]*$/.test(each.text))
  )
    return undefined;
  const pieces = [
    piece(address, decodeCidr(address.text)?.summary ?? 'the address'),
    piece(name, 'its main name'),
    ...aliases.map((alias) => piece(alias, 'another name for it')),
  ];
  return decoded(
    `a line of /etc/hosts: on this machine, ${quote(name.text)} means ${address.text}`,
    'hosts(5)',
    pieces,
  );
}
