import { sum } from '../../../base/sum.ts';
import { bytesOf } from '../amounts.ts';
import { swapFinding } from '../memory.ts';
import { pattern } from '../pattern.ts';
import { fine, type Reader } from '../reading.ts';

const ROW = pattern('{name:path} {type:file|partition} {size:size} {used:size} {priority:-?[0-9]+}');

export const swapon: Reader = (paste) => {
  const rows = paste.all(ROW);
  const [row] = rows;
  if (!row) return undefined;
  return {
    command: 'swapon',
    findings: [
      swapFinding(
        sum(rows, ({ size }) => bytesOf(size)),
        sum(rows, ({ used }) => bytesOf(used)),
      ),
      rows.some(({ name }) => name.includes('zram')) &&
        fine('`zram` is compressed swap in RAM, and uses no disk.', 'zram'),
    ],
    row: row.name,
    columns: [
      ['NAME', row.name, 'where the swap space is.'],
      ['TYPE', row.type, 'a file and a partition work equally well.'],
      ['SIZE', row.size, 'its size, in KiB unless a unit is shown.'],
      ['USED', row.used, 'how much memory has been moved there.'],
      ['PRIO', row.priority, 'the highest is filled first. A negative number is the normal default.'],
    ],
  };
};
