import { count } from '../../../base/wording.ts';
import { architectureFinding } from '../architecture.ts';
import { pattern } from '../pattern.ts';
import { code, fine, type Reader } from '../reading.ts';

const ARCHITECTURE = pattern('Architecture: {machine:x86_64|aarch64|armv[67]l|i686}');
const CPUS = pattern('{_:(?<!node[0-9] )}CPU(s): {cpus:int}{_:(?![-,.])}');
const THREADS = pattern('Thread(s) per core: {threads:int}');
const CORES = pattern('Core(s) per {_:socket|cluster}: {cores:int}');
const SOCKETS = pattern('Socket(s): {sockets:int}');
const HYPERVISOR = pattern('Hypervisor vendor: {vendor}');
const VIRTUALIZATION = pattern('Virtualization: {feature:VT-x|AMD-V}');

export const lscpu: Reader = (paste) => {
  const [cpus, threads, cores] = [
    paste.first(CPUS)?.cpus,
    paste.first(THREADS)?.threads,
    paste.first(CORES)?.cores,
  ];
  if (!cpus && !threads && !cores) return undefined;
  const sockets = paste.first(SOCKETS)?.sockets;
  const machine = paste.first(ARCHITECTURE)?.machine;
  const [vendor, feature] = [paste.first(HYPERVISOR)?.vendor, paste.first(VIRTUALIZATION)?.feature];
  const physical = cpus && threads ? Number(cpus) / Number(threads) : Number(cores) * Number(sockets ?? 1);
  return {
    command: 'lscpu',
    findings: [
      cpus &&
        fine(
          `Linux sees ${count(Number(cpus), 'logical CPU')}, which is the number to compare the load average with.`,
          'cpu',
        ),
      Number.isFinite(physical) &&
        fine(
          `The machine has ${count(physical, 'core')}${threads ? `, each with ${count(Number(threads), 'thread')}` : ''}.`,
          'cores threads',
        ),
      machine && architectureFinding(machine),
      vendor && fine(`This is a virtual machine, under ${code(vendor)}.`, 'vm virtual hypervisor'),
      feature && fine(`The processor can run virtual machines (${code(feature)}).`, 'virtualization'),
    ],
    columns: [
      ['CPU(s)', cpus, 'sockets times cores times threads.'],
      ['Thread(s) per core', threads, '2 means hyper-threading: one core counts as two CPUs.'],
      ['Core(s) per socket', cores, 'the real cores of each processor.'],
      ['Socket(s)', sockets, 'the number of processor chips.'],
    ],
  };
};
