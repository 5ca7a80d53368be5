import { sum } from '../../../base/sum.ts';
import { cpuColumns, cpuFindings } from '../cpu-times.ts';
import { pattern } from '../pattern.ts';
import { fine, notice, problem, type Reader, WEAK } from '../reading.ts';

const HEADER = pattern('r b swpd free buff cache si so bi bo in cs us sy id wa');
const ROW = pattern(
  '{r:int} {b:int} {swpd:int} {free:int} {_:int} {cache:int} {si:int} {so:int} {bi:int} {bo:int} {interrupts:int} {cs:int} {us:int} {sy:int} {id:int} {wa:int} {st?:int} {_?:int}',
);
const SWAPPING = 100;

export const vmstat: Reader = (paste) => {
  const rows = paste.all(ROW);
  const row = rows.at(-1);
  if (!row) return undefined;
  const { us, sy, id, wa, st } = row;
  const hasHeader = paste.has(HEADER);
  const total = sum([us, sy, id, wa, st], Number);
  if (!hasHeader && (Math.abs(total - 100) > 2 || Number(row.cache) < 1000)) return undefined;
  const times = { us, sy, id, wa, st: st || undefined };
  return {
    command: 'vmstat',
    confidence: hasHeader ? undefined : WEAK,
    findings: [
      Number(row.si) + Number(row.so) >= SWAPPING
        ? problem(
            `The machine is swapping (\`si\` ${row.si}, \`so\` ${row.so}), so it is short of memory. \`ps aux --sort=-%mem | head\` shows what uses it.`,
            'si swap swapping slow',
          )
        : fine('There is little or no swapping.', 'si swap swapping'),
      ...cpuFindings(times),
      rows.length === 1 &&
        notice('The first row that vmstat prints is an average since boot. `vmstat 1 5` shows the present.'),
    ],
    row: rows.length > 1 ? 'the last row' : undefined,
    columns: [
      ['r', row.r, 'tasks that run or wait for a CPU.'],
      ['b', row.b, 'tasks that wait for I/O.'],
      ['swpd', row.swpd, 'swap in use, in KiB.'],
      ['free, cache', `${row.free} ${row.cache}`, 'unused memory, and memory that caches files.'],
      ['si, so', `${row.si} ${row.so}`, 'KiB swapped in and out each second.'],
      ['bi, bo', `${row.bi} ${row.bo}`, 'KiB read from and written to disks each second.'],
      ['in, cs', `${row.interrupts} ${row.cs}`, 'interrupts and switches between tasks each second.'],
      ...cpuColumns(times),
    ],
  };
};
