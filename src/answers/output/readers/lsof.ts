import { isLoopback } from '../addresses.ts';
import { formatBytes, largest } from '../amounts.ts';
import { pattern } from '../pattern.ts';
import { aboutAll, code, fine, lookUp, notice, type Reader } from '../reading.ts';

const ROW = pattern(
  '{command} {pid:int} {user} {fd:cwd|rtd|txt|mem|DEL|[0-9]+[rwu][A-Za-z]?} {type:REG|DIR|CHR|BLK|FIFO|IPv[46]|unix|a_inode} {_} {size:[0-9][0-9tx]*} {_?:[0-9]+(?= [0-9])} {_} {name} {state?:[(](?:deleted|[A-Z_]+)[)]}',
);

const USES: Record<string, string> = {
  cwd: 'it is the current directory of the process.',
  rtd: 'it is the root directory of the process.',
  txt: 'it is the program itself.',
  mem: 'it is mapped into memory, as libraries are.',
  DEL: 'it is mapped into memory, and has been deleted.',
};

export const lsof: Reader = (paste) => {
  const rows = paste.all(ROW);
  const deleted = largest(
    rows.filter(({ state }) => state === '(deleted)'),
    ({ size }) => Number(size) || 0,
  );
  const listening = rows.filter(({ state }) => state === '(LISTEN)');
  const row = deleted ?? listening[0] ?? rows[0];
  if (!row) return undefined;
  const owner = ({ command, pid }: typeof row): string => `${command} (${pid})`;
  return {
    command: 'lsof',
    findings: [
      deleted &&
        notice(
          `${code(deleted.name)} was deleted, but ${code(owner(deleted))} still has it open, so its ${formatBytes(Number(deleted.size) || 0)} stay in use. Restart that program to free the space.`,
          'deleted space',
        ),
      ...[...new Map(listening.map((each) => [each.name, each])).values()].map((each) =>
        fine(
          `${code(owner(each))} is listening on ${code(each.name)}${isLoopback(each.name) ? ', for this machine only' : ''}. To free the port, stop its service or run \`kill ${each.pid}\`.`,
          'port listen',
        ),
      ),
      !deleted &&
        listening.length === 0 &&
        aboutAll(rows.map(owner), (named) => fine(`These are held open by ${named}.`)),
    ],
    row: row.name,
    columns: [
      ['COMMAND, PID', owner(row), 'the process that has it open.'],
      ['USER', row.user, 'whose process that is.'],
      [
        'FD',
        row.fd,
        lookUp(USES, row.fd) ?? 'the file descriptor, open to read (`r`), write (`w`) or both (`u`).',
      ],
      [
        'TYPE',
        row.type,
        '`REG` is a file, `DIR` a directory, `CHR` a device, and `IPv4` or `IPv6` a network socket.',
      ],
      ['SIZE/OFF', row.size, 'the size in bytes, or after `0t` the position.'],
      ['NAME', row.name, 'the path, or the address and port.'],
    ],
  };
};
