import { numberOf } from './amounts.ts';
import { type Finding, fine, lookUp, type Maybe, notice, problem, type Reading } from './reading.ts';

const MEANINGS: Record<string, string> = {
  us: "running programs' own code",
  sy: 'in the kernel',
  ni: 'running programs of lowered priority',
  id: 'idle',
  wa: 'idle while waiting for disk I/O',
  hi: 'handling hardware interrupts',
  si: 'handling software interrupts',
  st: "stolen by this virtual machine's host",
};

/** Percentages by their names in `top`. */
export type CpuTimes = Partial<Record<string, string>>;

export function cpuFindings(times: CpuTimes): Maybe<Finding>[] {
  const { wa = '0', st = '0', id } = times;
  const findings = [
    numberOf(wa) >= 10 &&
      problem(
        `I/O wait is high: the CPU spends ${wa}% of its time waiting for disk I/O. If that lasts, storage is the bottleneck. \`iostat -x 1\` shows which disk, and \`sudo iotop\` which process.`,
        'wa iowait wait slow',
      ),
    numberOf(st) >= 10 &&
      problem(
        `${st}% of the CPU time is stolen: the host gives it to other virtual machines, or is limiting yours. Ask the provider, or use a larger machine.`,
        'st steal slow',
      ),
    id !== undefined &&
      numberOf(id) < 10 &&
      numberOf(wa) < 10 &&
      notice(`The CPU is fully busy: it is idle only ${id}% of the time.`, 'cpu slow'),
  ];
  return findings.some(Boolean)
    ? findings
    : [id && fine(`The CPU has time to spare: it is idle ${id}% of the time.`, 'cpu')];
}

export const cpuColumns = (times: CpuTimes): Reading['columns'] =>
  Object.entries(times).map(([name, value]) => [
    name,
    value,
    `the percentage of CPU time ${lookUp(MEANINGS, name)}.`,
  ]);
