import type { Rows } from '../../grammar/rules.ts';
import { meaning } from '../nouns.ts';
import { acting, type Call, knowing, type Row } from '../row.ts';

const KILL_OPTIONS = /^-(s|n|f|u|x|v|q|-signal|\d+|[A-Z]{3,}\d?)$/;

const signalling =
  (target: (call: Call) => string): Row =>
  (call) => {
    const { options } = call.invocation;
    if (call.operands.length === 0 || !options.every(({ name }) => KILL_OPTIONS.test(name))) return false;
    if (
      call.operands.some(({ text }) => /^(-|0$)/.test(text)) ||
      (call.invocation.command !== 'kill' && call.has('-n'))
    )
      return false;
    const given = options.find(
      ({ name }) =>
        /^-(\d|[A-Z]{3}|-signal)/.test(name) || (call.invocation.command !== 'pkill' && /^-[sn]$/.test(name)),
    );
    const signal = given ? /^SIG\w+/.exec(meaning('signal', given.values[0]) ?? '')?.[0] : 'SIGTERM';
    const whom = target(call) + call.given('-u', ' of the user ');
    if (signal === 'SIGKILL') return `kills ${whom} at once`;
    return signal === 'SIGTERM' ? `asks ${whom} to end` : signal && `sends ${signal} to ${whom}`;
  };

function ps(call: Call): string {
  const everyone =
    call.has('-e', '-A') || ((call.has('a') || call.has('-a')) && (call.has('x') || call.has('-x')));
  if (call.invocation.words.length === 1) return 'lists your processes in this terminal';
  return everyone && !call.has('-N') ? 'lists all running processes' : 'lists the chosen processes';
}

export const PROCESSES: Rows<Row> = {
  ps,
  kill: signalling((call) =>
    call.names().startsWith('each')
      ? `the process numbered by ${call.names()}`
      : `the ${call.names().startsWith('%') ? 'job' : 'process'} ${call.names()}`,
  ),
  killall: signalling((call) => `the processes named ${call.names()}`),
  pkill: signalling(
    (call) =>
      `the processes whose ${call.has('-f') ? 'command line' : 'name'} matches ${call.text(call.operands[0])}`,
  ),
  pgrep: knowing(
    '-f -l -a -x -i',
    (call) =>
      call.operands.length === 1 &&
      `lists the processes whose ${call.has('-f') ? 'command line' : 'name'} matches ${call.text(call.operands[0])}`,
  ),
  pidof: acting('', 'prints the process IDs of %'),
  pstree: knowing('-p -a -A -s -l -u -n -h -c', () => 'shows processes as a tree of parents and children'),
  'top htop': knowing('-b -n -d -c -p -u -H -o', () => 'shows processes, with their use of CPU and memory'),
  lsof: knowing('-i -n -P -t', (call) => {
    if (!call.has('-i'))
      return call.operands.length > 0 && `lists the processes that have ${call.paths()} open`;
    const sockets = meaning('socket-filter', call.value('-i'))?.replace(/^only |, at either end/g, '');
    return call.operands.length === 0 && `lists the processes with ${sockets ?? 'network sockets'}`;
  }),
};
