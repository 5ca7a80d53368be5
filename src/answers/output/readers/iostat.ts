import { largest, numberOf } from '../amounts.ts';
import { cpuColumns, cpuFindings } from '../cpu-times.ts';
import { pattern } from '../pattern.ts';
import { code, fine, lookUp, problem, type Reader } from '../reading.ts';

const CPU = pattern(
  '%user %nice %system %iowait %steal %idle {us:number} {ni:number} {sy:number} {wa:number} {st:number} {id:number}',
);
const HEADER = pattern('Device{_?::} {first:tps|r/s|rrqm/s|w/s}');
const DEVICE = pattern('{name:(?:[shv]d|xvd|nvme|mmcblk|dm-|md)[a-z0-9]+} {first:number}');
const SATURATED = 80;

const MEANINGS: Record<string, string> = {
  tps: 'requests each second.',
  'r/s': 'reads each second.',
  'w/s': 'writes each second.',
  'kB_read/s': 'KiB read each second.',
  'kB_wrtn/s': 'KiB written each second.',
  'rkB/s': 'KiB read each second.',
  'wkB/s': 'KiB written each second.',
  await: 'milliseconds that a request takes, with its time in the queue.',
  r_await: 'milliseconds that a read takes, with its time in the queue.',
  w_await: 'milliseconds that a write takes, with its time in the queue.',
  'aqu-sz': 'the average length of the queue.',
  '%util': 'the share of time in which the device was busy.',
};

export const iostat: Reader = (paste) => {
  const cpu = paste.all(CPU).at(-1);
  const header = paste.all(HEADER).at(-1);
  if (!cpu && !header) return undefined;
  // The columns differ between versions, so the header says which is which.
  const names = header ? [header.first, ...header.rest.split(' ')] : [];
  const devices = (header ? paste.all(DEVICE, header.below) : []).map(({ name, first, rest }) => {
    const values = [first, ...rest.split(' ')];
    return { name, values, busy: values[names.indexOf('%util')] };
  });
  const device = largest(devices, ({ busy, values }) => numberOf(busy ?? values[0] ?? '0'));
  const times = cpu ? { us: cpu.us, sy: cpu.sy, wa: cpu.wa, st: cpu.st, id: cpu.id } : {};
  return {
    command: 'iostat',
    findings: [
      device?.busy &&
        (numberOf(device.busy) >= SATURATED
          ? problem(
              `${code(device.name)} is busy ${device.busy}% of the time. A spinning disk is then at its limit; for an SSD, judge by the await times. \`sudo iotop\` shows which process uses it.`,
              'util slow',
            )
          : fine(
              `The busiest disk, ${code(device.name)}, is busy only ${device.busy}% of the time.`,
              'util',
            )),
      ...cpuFindings(times),
      fine('The first report is an average since boot. `iostat -x 1` goes on to show the present.'),
    ],
    row: device?.name,
    columns: [
      ...names.flatMap((name, at): [string, string | undefined, string][] => {
        const meaning = lookUp(MEANINGS, name);
        return meaning ? [[name, device?.values[at], meaning]] : [];
      }),
      ...cpuColumns(times),
    ],
  };
};
