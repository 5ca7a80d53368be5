import { hasOption } from '../model.ts';
import { ALIAS } from './alias.ts';
import { type Grammar, takes } from './grammar.ts';
import { path, SCRIPT_ARGUMENTS, SIGNAL_SHORTHAND } from './roles.ts';
import { like, many, maybe, one, type Role, type Rows, runs, settings } from './rules.ts';
import { TEST } from './test.ts';

const SHELL_OPTIONS = {
  allexport: 'allexport: every variable that is set is exported too.',
  braceexpand: 'braceexpand: braces such as {a,b} are expanded.',
  emacs: 'emacs: the command line is edited with Emacs keys.',
  errexit: 'errexit: the shell exits as soon as a command fails.',
  errtrace: 'errtrace: functions and subshells inherit the ERR trap.',
  functrace: 'functrace: functions and subshells inherit the DEBUG and RETURN traps.',
  hashall: 'hashall: the shell remembers where it found each command.',
  histexpand: 'histexpand: ! recalls commands from the history.',
  history: 'history: commands are recorded in the history.',
  ignoreeof: 'ignoreeof: Ctrl+D does not end the shell.',
  monitor: 'monitor: job control is on.',
  noclobber: 'noclobber: > refuses to overwrite a file that exists.',
  noexec: 'noexec: commands are read but not run.',
  noglob: 'noglob: patterns such as * are not expanded.',
  notify: 'notify: the end of a background job is reported at once.',
  nounset: 'nounset: using a variable that is unset is an error.',
  physical: 'physical: cd resolves symbolic links.',
  pipefail: 'pipefail: a pipeline fails if any command in it fails, and not only if the last does.',
  posix: 'posix: Bash keeps to the POSIX standard.',
  verbose: 'verbose: each line is printed as it is read.',
  vi: 'vi: the command line is edited with vi keys.',
  xtrace: 'xtrace: each command is printed before it runs.',
};

const NAMED_OPTIONS: Grammar['options'] = {
  '-o': {
    says: 'Switches on the shell option named next; with no name, lists them all.',
    takes: /^[^-+]/,
    choices: SHELL_OPTIONS,
  },
  '+o': {
    says: 'Switches off the shell option named next, so that this no longer holds:',
    takes: /^[^-+]/,
    choices: SHELL_OPTIONS,
  },
};

const SHELL: Grammar = {
  readsScript: (call) => hasOption(call, '-s') || call.operands.length === 0,
  under: /^options$|^set |argument list/i,
  optionsFirst: true,
  plusUndoes: true,
  options: {
    ...NAMED_OPTIONS,
    '-c': { says: 'Runs the commands given as the first operand.' },
  },
  operands: [path('The script to run.'), SCRIPT_ARGUMENTS],
  when: {
    '-s': takes(SCRIPT_ARGUMENTS),
    '-n': takes(path('The script to check.'), SCRIPT_ARGUMENTS),
    '-c': takes(
      one('The commands for the new shell to run.', { script: true }),
      maybe('The name that the commands see as $0.'),
      many('An argument, which the commands see as $1, $2 and so on.'),
    ),
  },
};

const declaring = (reach: string, name: string): Grammar => ({
  optionsFirst: false,
  plusUndoes: true,
  operands: [settings(reach), many(name)],
  when: { '-f -F': takes(many('The name of a function.')) },
});

const JOBS: Role = many('The job.', 'job-spec');
const LOOPS = takes(one('How many enclosing loops this applies to.'));
const NAMES = takes(many('The name of a command to look up.'));

export const BUILTINS: Rows<Grammar> = {
  'bash rbash': SHELL,
  'sh dash ksh zsh': SHELL,
  'test [': TEST,
  'source .': takes(path('The file whose commands run in this very shell.'), SCRIPT_ARGUMENTS),
  alias: ALIAS,
  unalias: takes(many('An alias to remove.')),
  'bg fg jobs disown': takes(JOBS),
  wait: takes(many('The job or process to wait for.', 'job-spec')),
  'break continue': LOOPS,
  builtin: takes(runs('builtin')),
  command: { operands: [runs('builtin')], when: { '-v -V': NAMES } },
  exec: {
    bare: 'With no command, exec makes its redirections last for the rest of this shell.',
    operands: [runs()],
  },
  eval: {
    notOptions: /^/,
    operands: [runs('joined', { text: 'The text that the shell reads again and runs as commands.' })],
  },
  cd: {
    bare: 'With no directory, cd goes to your home directory.',
    operands: [
      one('The directory to go to.', {
        language: 'known-path',
        choices: { '-': 'A dash means the previous one.' },
      }),
    ],
  },
  pushd: {
    notOptions: /^[-+]\d/,
    operands: [like(/^[-+]\d/, 'A place in the stack of directories.'), path('The directory to go to.')],
  },
  'popd dirs': { notOptions: /^[-+]\d/, operands: [one('A place in the stack of directories.')] },
  'declare typeset': declaring('', 'The name of a variable.'),
  local: declaring(', inside this function only', 'A variable that exists inside this function only.'),
  readonly: declaring(', and makes it read-only', 'A variable to make read-only.'),
  export: {
    bare: 'On its own, export lists the variables that are passed on to commands.',
    operands: [
      settings(', and passes it on to every command that this shell starts'),
      many('A variable to pass on to the commands that this shell starts.'),
    ],
    when: {
      '-f': takes(many('A function to pass on to other Bash shells.')),
      '-n': takes(settings(''), many('A variable to stop passing on.')),
    },
  },
  unset: { operands: [many('A variable to remove.')], when: { '-f': takes(many('A function to remove.')) } },
  echo: {
    optionsFirst: true,
    notOptions: /^-(?![neE]+$)/,
    operands: [
      many('Text to print.', { language: (call) => (hasOption(call, '-e') ? 'echo-escapes' : undefined) }),
    ],
  },
  printf: {
    optionsFirst: true,
    operands: [one('The format.', 'printf-format'), many('A value for the format.')],
  },
  'exit return logout': { notOptions: /^-\d/, operands: [one('The exit status.', 'exit-status')] },
  getopts: takes(
    one(
      'The option letters to accept. A colon after a letter means that it takes a value; one at the very start silences errors.',
    ),
    one('The variable that receives each letter.'),
    many('An argument to read in place of those of the script.'),
  ),
  hash: { ...NAMES, when: { '-d': takes(many('The command to forget.')) } },
  'type which whereis': NAMES,
  help: takes(many('The builtin to get help on.')),
  history: {
    operands: [one('How many of the latest commands to list.')],
    when: { '-a -n -r -w': takes(one('The history file.')), '-s -p': takes(many('The text.')) },
  },
  fc: {
    notOptions: /^-\d/,
    operands: [
      many('A command of the history: by its number, counted back if negative, or by how it starts.'),
    ],
  },
  let: { notOptions: /^/, operands: [many('A calculation with whole numbers.')] },
  'mapfile readarray': {
    options: { '-d': 'delimiter' },
    operands: [one('The array that receives the lines.')],
  },
  read: {
    options: { '-d': 'delimiter' },
    alone: one('The variable that receives the line.'),
    operands: [
      many('A variable that receives the next word of the line.'),
      one('The variable that receives the rest of the line.'),
    ],
  },
  set: {
    bare: 'On its own, set lists all the shell’s variables and functions.',
    plusUndoes: true,
    options: NAMED_OPTIONS,
    operands: [many('A new argument for the script: these become $1, $2 and so on.')],
  },
  shift: takes(one('How many arguments to drop.')),
  shopt: takes(many('A shell option.', { terms: 'bash' })),
  trap: {
    operands: [
      one('What to do when it happens.', {
        script: true,
        choices: { '-': 'A dash restores the default.', '': 'Nothing: the signal is ignored.' },
      }),
      many('The signal or event.', 'trap-condition'),
    ],
    when: { '-p': takes(many('A condition to show.', 'trap-condition')) },
  },
  ulimit: takes(one('The new limit.')),
  umask: takes(one('The permissions to withhold from new files.', 'umask')),
  kill: {
    shorthand: { ...SIGNAL_SHORTHAND, last: true },
    options: { '-s -n --signal': { language: 'signal', last: true } },
    operands: [
      like(/^-1$/, 'Every process that you may signal.'),
      like(/^-\d+$/, 'A whole process group, by its ID.'),
      many('The process to signal, by its ID or as a job.', 'job-spec'),
    ],

    when: { '-l -L': takes(many('A signal to look up.', 'signal')) },
  },
};
