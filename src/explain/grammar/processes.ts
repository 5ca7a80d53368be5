import { type Grammar, takes } from './grammar.ts';
import { NEXT_WORD, PIDS, paths, SIGNAL_SHORTHAND } from './roles.ts';
import { like, many, maybe, one, type Rows } from './rules.ts';

const MATCHING: Grammar = {
  operands: [one('The pattern for the names of the processes.', 'regex-text')],
  when: { '-f': takes(one('The pattern for the command lines of the processes.', 'regex-text')) },
};
const SAMPLING = [
  like(/^[^\d$]/, 'A device to report on.'),
  maybe('The seconds between reports.'),
  maybe('How many reports to make.'),
];

export const PROCESSES: Rows<Grammar> = {
  ps: {
    dashless: 'anywhere',
    shorthand: { pattern: /^\d+$/, of: '-p' },
    options: { '-o o -O O --format': 'ps-columns', '--sort k': 'ps-sort' },
    operands: [PIDS],
    // Where no user is named x, ps takes -aux for aux, as its manual says.
    undashed: /^-(?=.*a)(?=.*u[^u]*x)[auxwfe]+$/,
  },
  pstree: takes(one('The process ID, or the user, whose processes to show.')),
  pgrep: { ...MATCHING, options: { '-d': 'delimiter' } },
  pkill: { shorthand: SIGNAL_SHORTHAND, options: { '--signal': 'signal' }, ...MATCHING },
  killall: {
    shorthand: SIGNAL_SHORTHAND,
    options: { '-s': 'signal' },
    operands: [many('The name of the processes to signal.')],
  },
  pidof: takes(many('The name of a program.')),
  renice: {
    notOptions: /^[-+]\d/,
    options: { '-n': 'nice' },
    operands: [one('The new nice value.', 'nice'), many('The process, group or user to change.')],
    when: { '-n': takes(many('The process, group or user to change.')) },
  },
  fuser: {
    shorthand: SIGNAL_SHORTHAND,
    operands: [paths('The file, file system or port whose users to find.')],
  },
  lsof: {
    options: {
      '-i': { takes: /^([46]|tcp|udp|[@:])/i, language: 'socket-filter' },
      '-g': { takes: /^[\d^]/ },
      '-s': {
        says: 'Shows file sizes; with a value such as TCP:LISTEN, lists only the sockets in that state.',
        takes: /:/,
      },
      '-F': { takes: /^[a-zA-Z0]{1,6}$/ },
      '+L': {
        says: 'Shows link counts; with a number, lists only files with fewer links, so +L1 finds deleted files that are still open.',
        takes: /^\d+$/,
      },
      '+r -r': { takes: /^\d+$/ },
    },
    operands: [paths('Lists only what has this file or file system open.')],
  },
  'vmstat iostat mpstat sar pidstat': takes(...SAMPLING),
  sleep: takes(many('How long to wait.', 'duration')),
  atrm: takes(many('A job to remove, by its number.')),
  crontab: takes(
    one('The file that replaces the whole crontab.', { choices: { '-': 'A dash means standard input.' } }),
  ),
  anacron: takes(many('Runs only this job.')),
  'pwdx pmap': takes(PIDS),
  w: takes(one('Shows only this user.')),
  top: { options: { '-w': NEXT_WORD } },
};
