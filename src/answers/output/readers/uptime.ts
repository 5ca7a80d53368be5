import { numberOf } from '../amounts.ts';
import { pattern } from '../pattern.ts';
import { type Finding, fine, notice, type Reader } from '../reading.ts';

const LOAD = pattern(
  '{_:[Ll]oad [Aa]verages?:?} {one:[0-9]+[.,][0-9]+}{_?:,} {five:[0-9]+[.,][0-9]+}{_?:,} {fifteen:[0-9]+[.,][0-9]+}',
);
const UP = pattern('{now:clock} up {up:phrase}, {users:int} {_:users?},');
const CORES = pattern('{cores:int}{_:[ -]?(?:[Cc]ores?|v?CPUs?|v?cpus?)}');
const SESSION = pattern(
  '{user:name} {tty:pts/[0-9]+|tty[0-9]+} {from} {login} {idle} {_:[0-9.:]+[sm]?} {_:[0-9.:]+[sm]?}',
);

function loadFinding(recent: number, earlier: number, cores?: number): Finding {
  const about = 'load average';
  const trend =
    Math.abs(recent - earlier) < 0.5 + earlier / 4 ? 'steady' : recent > earlier ? 'rising' : 'falling';
  const load = `The load is ${recent}, and ${trend}.`;
  const cause = 'Tasks that wait for a disk count too, so look at `wa` and the busiest process in `top`.';
  if (recent < 1) return fine(`${load} That is low, even for a machine with one core.`, about);
  if (cores && recent <= cores) return fine(`${load} That is within what ${cores} cores can do.`, about);
  if (cores)
    return notice(
      `${load} That is more than your core count of ${cores}, so tasks have to wait. ${cause}`,
      about,
    );
  return notice(
    `${load} That is fine with ${Math.ceil(recent)} or more CPU cores, and means waiting with fewer; \`nproc\` shows how many you have. ${cause}`,
    about,
  );
}

export const uptime: Reader = (paste) => {
  const load = paste.first(LOAD);
  if (!load) return undefined;
  const up = paste.first(UP);
  const session = paste.first(SESSION);
  // The number of cores is part of the question, not of the output.
  const cores = paste.peek(CORES)?.cores;
  return {
    command: session ? 'w' : 'uptime',
    findings: [loadFinding(numberOf(load.one), numberOf(load.fifteen), Number(cores))],
    columns: [
      [
        'load average',
        `${load.one}, ${load.five}, ${load.fifteen}`,
        'how many tasks were running or waiting, on average over 1, 5 and 15 minutes.',
      ],
      ['up', up?.up, 'the time since boot. `3:10` means hours and minutes.'],
      ['users', up?.users, 'login sessions, of which one person can have several.'],
      ['TTY', session?.tty, `the terminal of ${session?.user}.`],
      ['FROM', session?.from, 'where that user logged in from.'],
      ['LOGIN@', session?.login, 'when the session began.'],
      ['IDLE', session?.idle, 'the time since it was last used.'],
    ],
  };
};
