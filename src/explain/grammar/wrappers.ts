import { hasOption, type Invocation, optionOf } from '../model.ts';
import { type Grammar, takes } from './grammar.ts';
import { PYTHON } from './python.ts';
import { NEXT_WORD, PIDS, path, paths, SCRIPT, SCRIPT_ARGUMENTS } from './roles.ts';
import { like, many, maybe, one, type Placeholder, type Rows, runs, settings } from './rules.ts';

const ENVIRONMENT = settings(', in the environment of the command');
const RUNS = takes(runs());

function replaced(invocation: Invocation, ...spellings: string[]): RegExp | undefined {
  const option = optionOf(invocation, ...spellings);
  const text = option && (option.values[0]?.text || '{}');
  return text ? new RegExp(text.replace(/\W/g, '\\$&'), 'g') : undefined;
}

const XARGS_ITEM: Placeholder = {
  find: (invocation) => replaced(invocation, '-I', '-i', '--replace', '-J'),
  meaning: 'xargs puts each item of its input here.',
};

const PARALLEL_ITEM: Placeholder = {
  find: (invocation) =>
    hasOption(invocation, '-I') ? replaced(invocation, '-I') : /\{\d*(\.|\/|\/\/|\/\.)?\}/g,
  meaning:
    'parallel puts each item here: {.} drops its extension, {/} its directory, and {//} keeps only the directory.',
};

const SWITCH_USER: Grammar = {
  bare: 'With no user named, starts a shell as root.',
  options: { '-c --command --session-command': SCRIPT },
  operands: [one('The user to become.'), many('An argument for that user’s shell.')],
};

const PANE_COMMAND = runs('joined', { text: 'The command to run in it.' });

/** Commands that run another. */
export const WRAPPERS: Rows<Grammar> = {
  sudo: {
    options: {
      '--preserve-env': {
        says: 'Keeps your environment variables for the command: those listed after =, or else all of them.',
      },
    },
    operands: [ENVIRONMENT, runs()],
    when: { '-e': takes(paths('A file to edit.')), '-i -s': takes(ENVIRONMENT, runs('builtin')) },
  },
  sudoedit: takes(paths('A file to edit.')),
  'doas pkexec nohup setsid stdbuf unshare nsenter ltrace systemd-inhibit': RUNS,
  busybox: { ...RUNS, says: 'Runs one of the small versions of common commands that are built into it.' },
  su: SWITCH_USER,
  runuser: {
    ...SWITCH_USER,
    options: {
      ...SWITCH_USER.options,
      '-u --user': { says: 'Runs the command directly, as this user.', takes: 1 },
    },
    when: { '-u --user': RUNS },
  },
  env: { bare: 'On its own, env prints the variables of the environment.', operands: [ENVIRONMENT, runs()] },
  nice: {
    bare: 'On its own, nice prints the current nice value.',
    shorthand: { pattern: /^-?\d+$/, of: '-n' },
    options: { '-n': 'nice-adjustment' },
    operands: [runs()],
  },
  ionice: { operands: [runs()], when: { '-p': takes(PIDS) } },
  chrt: {
    operands: [one('The priority.'), runs()],
    when: { '-p': takes(maybe('The priority.'), one('The process, by its ID.')) },
  },
  taskset: {
    operands: [one('The CPUs to allow.'), runs()],
    when: { '-p': takes(maybe('The CPUs to allow.'), one('The process, by its ID.')) },
  },
  timeout: {
    options: { '-s': 'signal', '-k': 'duration' },
    operands: [one('The time limit.', 'duration'), runs()],
  },
  chroot: takes(path('The directory that becomes / for the command.'), runs()),
  flock: { options: { '-c': SCRIPT }, operands: [one('The file, or file descriptor, to lock.'), runs()] },
  strace: RUNS,
  // The shell's keyword is read as syntax, so this is the program.
  time: { ...RUNS, page: 'time.1' },
  'systemd-cat': RUNS,
  'systemd-run': { options: { '-p': { terms: 'systemd.exec.5' } }, operands: [runs()] },
  'ssh-agent': RUNS,
  watch: { operands: [runs('joined', { text: 'The command to repeat.' })], when: { '-x': RUNS } },
  script: { options: { '-c': SCRIPT }, operands: [path('The file that records the session.')] },
  sg: {
    options: { '-c': { ...SCRIPT, says: 'Runs a command.', takes: 1 } },
    operands: [one('The group to act as.'), one('The command.', { script: true })],
  },
  xargs: {
    bare: 'With no command, xargs echoes the items of its input on one line.',
    options: { '-d': 'delimiter' },
    operands: [runs('program', { placeholder: XARGS_ITEM })],
  },
  parallel: {
    shorthand: { pattern: /^(?!0)\d+$/, of: '-j' },
    keywords: {
      ':::': 'The items to work on follow.',
      '::::': 'Files that list the items to work on follow.',
    },
    operands: [
      runs('joined', {
        text: 'The command to run for each item.',
        placeholder: PARALLEL_ITEM,
        until: /^::::?\+?$/,
      }),
      many('An item.'),
    ],
  },
  screen: {
    options: { '-r -R -x -ls -list -wipe': NEXT_WORD },
    operands: [runs()],
    when: {
      '-X -Q': {
        options: { '-S': { says: 'Sends the command to the session of this name.' } },
        operands: [
          one('The screen command to send.', { terms: true }),
          many('A value for that screen command.'),
        ],
      },
      '-r -R -x': takes(one('The session.')),
    },
  },
  tmux: {
    optionsBefore: true,
    subcommands: {
      'new-session new': { operands: [PANE_COMMAND] },
      'new-window neww': { operands: [PANE_COMMAND] },
      'split-window splitw': { operands: [PANE_COMMAND] },
      'attach-session attach a at att': {},
      'list-sessions ls': {},
      'list-windows lsw': {},
      'list-panes lsp': {},
      'list-keys lsk': {},
      'detach-client detach': {},
      'has-session has': {},
      'rename-session rename': takes(one('The new name.')),
      'send-keys send': takes(many('Text to type, or the name of a key.')),
      'set-option set': takes(one('The setting.', { terms: true }), one('Its new value.')),
      'set-window-option setw': {
        says: 'Sets a window option.',
        operands: [one('The setting.', { terms: true }), one('Its new value.')],
      },
      'show-options show': takes(one('The setting.')),
      'source-file source': takes(paths('A file of tmux commands.')),
      'bind-key bind': {
        optionsFirst: true,
        operands: [one('The key.'), many('Part of the tmux command that it runs.')],
      },
    },
  },
  'python python3': PYTHON,
  perl: {
    optionsFirst: true,
    options: {
      '-e -E': 'perl-substitution',
      '-F': 'regex-perl',
      '-l -0': { attached: /^\d+/ },
    },
    operands: [one('The script to run.'), SCRIPT_ARGUMENTS],
    when: {
      '-e -E': takes(many('An argument for the code.')),
      '-n -p': takes(one('The script to run.'), paths('A file to read.')),
      '-e&-n -e&-p -E&-n -E&-p': takes(paths('A file to work on, line by line.')),
    },
  },
  'ruby node php': {
    optionsFirst: true,
    operands: [one('The script.'), SCRIPT_ARGUMENTS],
    when: { '-e -r': takes(many('An argument for the code.')) },
  },
  make: {
    options: { '-j -l': { takes: /^[\d.]+$|^\$\(nproc/ } },
    operands: [
      like(/^\w+[:+?]?=/, 'Sets a variable of the makefile, overriding its own value.'),
      many('A target to build.'),
    ],
  },
  'gcc cc g++ c++ clang': {
    words: 'exact',
    operands: [many('A source file, object file or library to build from.')],
  },
  'at batch': {
    readsScript: (call) => !hasOption(call, '-f'),
    operands: [runs('phrase', { text: 'When to run the job.', language: 'at-time' })],
    when: { '-c -r -d': takes(many('A job, by its number.')) },
  },
};
