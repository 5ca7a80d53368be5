import { bytesOf, formatBytes } from '../amounts.ts';
import type { Paste } from '../paste.ts';
import { pattern } from '../pattern.ts';
import { processFindings, stateMeaning } from '../processes.ts';
import type { Reader, Reading } from '../reading.ts';

const AUX = pattern(
  '{user} {pid:int} {cpu:number} {memory:number} {vsz:int} {rss:int} {tty} {state:[RSDZTtI][<NLsl+]*} {start} {_?:int} {time:clock}',
);
const FULL = pattern(
  '{user} {pid:int} {parent:int} {cpu:int} {start} {tty:[?]|pts/[0-9]+|tty[A-Z0-9]+} {time:(?:[0-9]+-)?[0-9]+:[0-9:]+}',
);
const SHORT = pattern('{pid:int} {tty:[?]|pts/[0-9]+|tty[A-Z0-9]+} {state?:[RSDZTtI][<NLsl+]*} {time:clock}');

type Common = Record<'pid' | 'tty' | 'time' | 'command', string>;

const withCommand = <Line extends { rest: string }>(line: Line): Line & { command: string } => ({
  ...line,
  command: line.rest.replace(/^(?:\| )*\\_ /, ''),
});

const commonColumns = ({ pid, tty, time, command }: Common): Reading['columns'] => [
  ['PID', pid, 'the process ID, which `kill` takes.'],
  ['TTY', tty, tty === '?' ? 'it has no terminal, as is usual for a service.' : 'its terminal.'],
  ['TIME', time, 'the CPU time that it has used, not its age.'],
  ['COMMAND, CMD', command, 'what it runs.'],
];

function aux(paste: Paste): Reading | undefined {
  const rows = paste.all(AUX).map(withCommand);
  const row = rows.find(({ state }) => /^[DZT]/.test(state)) ?? rows[0];
  return (
    row && {
      command: 'ps aux',
      findings: processFindings(rows),
      row: `PID ${row.pid}`,
      columns: [
        ['USER', row.user, 'whose rights it has.'],
        ['%CPU', row.cpu, 'its share of one core, averaged over its whole life.'],
        ['%MEM', row.memory, 'its share of the RAM.'],
        ['VSZ', row.vsz, `${formatBytes(bytesOf(row.vsz))} of addresses reserved, which is not real use.`],
        ['RSS', row.rss, `${formatBytes(bytesOf(row.rss))} really in RAM.`],
        ['STAT', row.state, stateMeaning(row.state)],
        ['START', row.start, 'when it started.'],
        ...commonColumns(row),
      ],
    }
  );
}

function full(paste: Paste): Reading | undefined {
  const rows = paste.all(FULL).map(withCommand);
  const [row] = rows;
  return (
    row && {
      command: 'ps -ef',
      findings: processFindings(rows),
      row: `PID ${row.pid}`,
      columns: [
        ['UID', row.user, 'whose rights it has.'],
        ['PPID', row.parent, 'the ID of its parent process.'],
        ['C', row.cpu, 'its CPU use in percent, averaged over its life.'],
        ['STIME', row.start, 'when it started.'],
        ...commonColumns(row),
      ],
    }
  );
}

function short(paste: Paste): Reading | undefined {
  const rows = paste.all(SHORT).map(withCommand);
  const [row] = rows;
  return (
    row && {
      command: 'ps',
      findings: processFindings(rows),
      row: `PID ${row.pid}`,
      columns: [['STAT', row.state, stateMeaning(row.state)], ...commonColumns(row)],
    }
  );
}

export const ps: Reader = (paste) => aux(paste) ?? full(paste) ?? short(paste);
