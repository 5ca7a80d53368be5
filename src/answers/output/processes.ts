import { list } from '../../base/wording.ts';
import { largest, numberOf } from './amounts.ts';
import { aboutAll, code, type Finding, fine, lookUp, type Maybe, notice, problem } from './reading.ts';

const BUSY_CPU = 80;
const LARGE_MEMORY = 40;

const STATES: Record<string, string> = {
  R: 'running',
  S: 'sleeping until something happens',
  D: 'in uninterruptible sleep',
  Z: 'a zombie',
  T: 'stopped',
  t: 'stopped by a debugger',
  I: 'an idle kernel thread',
  s: 'the leader of a session',
  l: 'multi-threaded',
  '+': 'in the foreground',
  '<': 'of high priority',
  N: 'of low priority',
  L: 'locked in memory',
};

export interface Process {
  pid: string;
  command: string;
  state?: string;
  cpu?: string;
  memory?: string;
  parent?: string;
}

export const stateMeaning = (state: string): string =>
  `it is ${list([...state].flatMap((letter) => lookUp(STATES, letter) ?? []))}.`;

const nameOf = ({ pid, command }: Process): string => `${command.split(' ', 1)[0]} (${pid})`.trim();
const isZombie = ({ state, command }: Process): boolean =>
  state?.[0] === 'Z' || command.includes('<defunct>');

export function zombieFinding(subject: string, parent: string): Finding {
  return notice(
    `${subject} A zombie has already ended, so it cannot be killed, and uses no CPU or memory. It goes when its parent collects it or ends. ${parent}`,
    'zombie defunct z kill',
  );
}

/** What stands out in a list of processes, from `ps` or `top`. */
export function processFindings(processes: Process[]): Maybe<Finding>[] {
  const inState = (letter: string): string[] =>
    processes.filter(({ state }) => state?.[0] === letter).map(nameOf);
  const zombie = processes.find(isZombie);
  const busiest = largest(processes, ({ cpu = '0' }) => numberOf(cpu));
  const biggest = largest(processes, ({ memory = '0' }) => numberOf(memory));
  const findings = [
    aboutAll(inState('D'), (named) =>
      problem(
        `State D, for ${named}, is uninterruptible sleep: waiting for a disk or a network filesystem. Even \`kill -9\` usually acts only when the wait ends. If it lasts, check \`sudo dmesg\` and your NFS mounts.`,
        'd kill stuck',
      ),
    ),
    zombie &&
      zombieFinding(
        `${code(nameOf(zombie))} is a zombie.`,
        zombie.parent
          ? `The parent is process ${zombie.parent}.`
          : `\`ps -o ppid= -p ${zombie.pid}\` names the parent.`,
      ),
    aboutAll(inState('T'), (named) =>
      notice(
        `State T, for ${named}, means stopped, as by Ctrl+Z. \`fg\` or \`kill -CONT\` resumes it.`,
        't stopped',
      ),
    ),
    busiest?.cpu &&
      numberOf(busiest.cpu) >= BUSY_CPU &&
      notice(
        `${code(nameOf(busiest))} uses ${busiest.cpu}% CPU. 100% is one whole core, so a program with several threads can go above it.`,
        'cpu slow',
      ),
    biggest?.memory &&
      numberOf(biggest.memory) >= LARGE_MEMORY &&
      notice(`${code(nameOf(biggest))} holds ${biggest.memory}% of the RAM.`, 'memory ram mem'),
    processes.some(({ command }) => /^grep\b/.test(command)) &&
      notice(
        `The \`grep\` line is your own search${processes.length === 1 ? ', and as it is the only line, the program is not running' : ''}. \`pgrep -a NAME\` leaves it out.`,
        'grep running',
      ),
  ];
  return [
    ...findings,
    processes.length > 0 && !findings.some(Boolean) && fine('Nothing stands out in the processes shown.'),
    processes.some((each) => each.command.startsWith('[') && !isZombie(each)) &&
      fine('Names in square brackets are normally kernel threads, which belong there.', 'brackets kworker'),
  ];
}
