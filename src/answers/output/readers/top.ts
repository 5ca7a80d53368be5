import { bytesOf } from '../amounts.ts';
import { cpuColumns, cpuFindings } from '../cpu-times.ts';
import { memoryFinding, swapFinding } from '../memory.ts';
import { pattern } from '../pattern.ts';
import { processFindings, stateMeaning, zombieFinding } from '../processes.ts';
import { fine, type Reader } from '../reading.ts';
import { uptime } from './uptime.ts';

const CPU_START = pattern('{_:%?Cpu(?:[(]s[)]|[0-9]+ ?):|[0-9.,]+ us, [0-9.,]+ sy}');
// One pattern each, as a value of 100.0 leaves no space after the name before it.
const CPU_TIMES = ['us', 'sy', 'ni', 'id', 'wa', 'hi', 'si', 'st'].map((name) => ({
  name,
  time: pattern(`{_?:\\S*[a-z)][,:]}{value:number}{_:[ %]}${name}` as '{value}'),
}));
const TASKS = pattern(
  'Tasks: {total:int} total, {running:int} running, {sleeping:int} sleeping, {stopped:int} stopped, {zombies:int} zombie',
);
const MEMORY = pattern(
  '{unit:[KMG]}iB Mem{_: ?: ?}{total:number} total, {free:number} free, {used:number} used, {cache:number} buff/cache',
);
const SWAP = pattern(
  '{_:[KMG]}iB Swap{_:: ?}{total:number} total, {_:number} free, {used:number} used. {available:number} avail Mem',
);
const ROW = pattern(
  '{pid:int} {user} {priority:-?[0-9]+|rt} {nice:-?[0-9]+} {virt:[0-9.,]+[kmgtMGT]?} {res:[0-9.,]+[kmgtMGT]?} {shared:[0-9.,]+[kmgtMGT]?} {state:[RSDZTtI]} {cpu:number} {memory:number} {time:[0-9]+[:,h][0-9:.]+} {command}',
);

export const top: Reader = (paste) => {
  const shown = paste.has(CPU_START) ? CPU_TIMES : [];
  const times = Object.fromEntries(
    shown.flatMap(({ name, time }) => paste.all(time).map(({ value }) => [name, value])),
  );
  const [tasks, memory, swap, rows] = [
    paste.first(TASKS),
    paste.first(MEMORY),
    paste.first(SWAP),
    paste.all(ROW),
  ];
  const [row] = rows;
  if (Object.keys(times).length === 0 && !tasks && !memory && !row) return undefined;
  const load = uptime(paste);
  const bytes = (amount: string): number => bytesOf(`${amount}${memory?.unit}`);
  // Without the swap line, the free memory and the cache come close to what is available.
  const available = memory && (swap ? bytes(swap.available) : bytes(memory.free) + bytes(memory.cache));
  return {
    command: 'top',
    findings: [
      ...cpuFindings(times),
      ...(load?.findings ?? []),
      tasks &&
        (tasks.zombies === '0'
          ? !row && fine('There are no zombies, and it is normal for most tasks to sleep.', 'sleeping zombie')
          : zombieFinding(
              `The number of zombies is ${tasks.zombies}.`,
              '`ps -eo pid,ppid,stat,cmd | grep defunct` lists them with their parents.',
            )),
      memory && available !== undefined && memoryFinding(bytes(memory.total), available),
      memory && swap && swap.used !== '0.0' && swapFinding(bytes(swap.total), bytes(swap.used)),
      ...processFindings(rows),
    ],
    columns: [
      ...(load?.columns.slice(0, 1) ?? []),
      [
        'Tasks',
        tasks?.total,
        `processes, with ${tasks?.running} running and ${tasks?.sleeping} waiting for something to do.`,
      ],
      ...cpuColumns(times),
      [
        'buff/cache',
        memory?.cache,
        `${memory?.unit}iB of disk cache, which is given up when programs need it.`,
      ],
      ['avail', swap?.available, 'the RAM that programs can still get, although it stands on the swap line.'],
      ['PID', row?.pid, 'the ID of the first process, which the next fields describe.'],
      [
        'PR, NI',
        row && `${row.priority} ${row.nice}`,
        'its priority and nice value. Lower numbers are favoured.',
      ],
      ['VIRT', row?.virt, 'the addresses that it has reserved, which is not real use.'],
      ['RES', row?.res, 'the RAM that it really holds, in KiB unless a unit is shown.'],
      ['SHR', row?.shared, 'the part of that which may be shared.'],
      ['S', row?.state, stateMeaning(row?.state ?? '')],
      ['%CPU', row?.cpu, 'its share of one core.'],
      ['%MEM', row?.memory, 'its share of the RAM.'],
      ['TIME+', row?.time, 'the CPU time that it has used.'],
    ],
  };
};
