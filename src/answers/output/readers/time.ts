import { numberOf, percent } from '../amounts.ts';
import { pattern } from '../pattern.ts';
import { fine, type Reader } from '../reading.ts';

const TIMES = pattern('real {real:[0-9]+m[0-9.,]+s} user {user:[0-9]+m[0-9.,]+s} sys {sys:[0-9]+m[0-9.,]+s}');

const secondsOf = (time: string): number =>
  Number.parseInt(time, 10) * 60 + numberOf(time.slice(time.indexOf('m') + 1));

function verdict(share: number): string {
  if (share > 120) return 'That is more than the elapsed time, so it used several cores at once.';
  return share < 50
    ? 'It spent most of the time waiting, as for a disk, the network or input.'
    : 'So the CPU is what limits it.';
}

export const time: Reader = (paste) => {
  const times = paste.first(TIMES);
  if (!times) return undefined;
  const [real, cpu] = [secondsOf(times.real), secondsOf(times.user) + secondsOf(times.sys)];
  return {
    command: 'time',
    findings: [
      fine(
        `The command took ${Number(real.toFixed(3))} seconds, and used the CPU for ${Number(cpu.toFixed(3))}. ${real < 0.05 ? 'That is too short to say more.' : verdict(percent(cpu, real))}`,
      ),
    ],
    columns: [
      ['real', times.real, 'the time that passed on the clock.'],
      ['user', times.user, "CPU time in the program's own code."],
      ['sys', times.sys, 'CPU time in the kernel, on its behalf.'],
    ],
  };
};
