import { each, type Grammar, takes } from './grammar.ts';
import { DEVICE, NEXT_WORD, path, paths } from './roles.ts';
import { like, many, maybe, one, type Rows, runs } from './rules.ts';

const UNITS = takes(many('The unit to act on.', 'systemd-unit'));
const SERVICE = one('The service.');

const ACTION = one('What to do.', {
  choices: {
    start: 'Starts it.',
    stop: 'Stops it.',
    restart: 'Stops it and starts it again.',
    'try-restart condrestart': 'Restarts it, but only if it is running.',
    reload: 'Has it read its configuration again, without stopping.',
    'force-reload': 'Reloads it if it can, and otherwise restarts it.',
    status: 'Shows whether it is running.',
  },
});

const RUNLEVELS = like(/^[0-6S]$/, '', 'runlevel');
const MODULE_SETTING = like(/=/, 'A parameter for the module.');

const TERMINAL_CAPABILITIES = {
  cols: 'Prints the width of the terminal.',
  lines: 'Prints its height.',
  colors: 'Prints how many colours it has.',
  clear: 'Clears the screen.',
  reset: 'Resets the terminal.',
  bold: 'Starts bold text.',
  smul: 'Starts underlining.',
  rmul: 'Ends underlining.',
  rev: 'Starts reverse video.',
  sgr0: 'Returns to normal text.',
  setaf: 'Sets the colour of the text.',
  setab: 'Sets the colour of the background.',
  cup: 'Moves the cursor to a row and a column.',
  civis: 'Hides the cursor.',
  cnorm: 'Shows the cursor.',
  sc: 'Saves the position of the cursor.',
  rc: 'Returns the cursor to the saved position.',
  el: 'Clears to the end of the line.',
  bel: 'Rings the bell.',
};

const CONTROL_KEY = one('The key: ^H means Ctrl+H.');
const DISPLAY = one('The display.');
const RECIPIENTS = many('A recipient.');

export const SYSTEM: Rows<Grammar> = {
  systemctl: {
    options: { '--signal': 'signal' },
    subcommands: {
      ...each(
        'start stop restart reload try-restart reload-or-restart status enable disable reenable mask unmask isolate kill show cat revert preset is-active is-enabled is-failed list-dependencies reset-failed set-default',
        UNITS,
      ),
      edit: {
        ...UNITS,
        options: { '--full': { says: 'Edits a copy of the whole unit file, and not a drop-in snippet.' } },
      },
      'list-timers': { options: { '--all': { says: 'Lists inactive timers too.' } } },
      'set-property': takes(one('The unit.', 'systemd-unit'), many('A setting and its new value.')),
    },
  },
  journalctl: {
    options: {
      '-u --user-unit': 'systemd-unit',
      '-p': 'journal-priority',
      '-S -U': 'date-string',
      '-g': 'regex-perl',
      '-b': {
        takes: /^([-+]?\d+|[\da-f]{32}|all)$/,
        text: 'Which boot: 0 is this one, -1 the one before, and so on.',
      },
      '-n': { takes: /^(\d+|all)$/ },
      '--vacuum-size': 'size',
      '-o': {
        choices: {
          'short-iso': 'A line for each entry, with its time in ISO 8601 form.',
          'short-iso-precise': 'A line for each entry, with its time in ISO 8601 form, to the microsecond.',
          'short-precise': 'A line for each entry, with its time to the microsecond.',
          'short-full': 'A line for each entry, with its weekday, date and time zone.',
          'short-monotonic': 'A line for each entry, with the seconds since boot.',
          'short-unix': 'A line for each entry, with the seconds since 1970.',
        },
      },
    },
    operands: [
      like(/=/, 'Shows only the entries with this value in this field.', {
        terms: 'systemd.journal-fields.7',
      }),
      many('Shows only the entries of this program or device.'),
    ],
  },
  hostnamectl: {
    subcommands: {
      'set-hostname': {
        says: 'Sets the host name, at once and for later boots.',
        operands: [one('The new name.')],
      },
      hostname: takes(one('The new name.')),
    },
  },
  timedatectl: {
    subcommands: {
      'set-timezone': takes(one('The time zone, as Region/City.')),
      'set-ntp': takes(one('Whether to set the clock over the network.')),
      'set-local-rtc': takes(
        one('', { choices: { '0 false no': 'It keeps UTC.', '1 true yes': 'It keeps local time.' } }),
      ),
      'set-time': takes(one('The new date and time.')),
    },
  },
  loginctl: {
    subcommands: each('enable-linger disable-linger user-status terminate-user', takes(many('The user.'))),
  },
  localectl: {
    subcommands: {
      'set-locale': takes(many('A locale, or a variable such as LANG with its locale.')),
      'set-keymap': takes(one('The keyboard layout.'), one('A second layout to toggle to.')),
    },
  },
  'resolvectl networkctl systemd-analyze coredumpctl machinectl udevadm postfix': {
    subcommands: {},
  },
  chronyc: { optionsBefore: true, subcommands: {} },
  hostname: takes(one('The new name, which lasts until the next boot.')),
  date: {
    options: { '-d -s': 'date-string' },
    operands: [
      like(/^\+/, 'The format.', 'date-format'),
      one('The date and time to set the clock to, as MMDDhhmm[[CC]YY][.ss].'),
    ],
  },
  'cal ncal': takes(maybe('The month.'), one('The year.')),
  ntpdate: takes(many('A time server to ask.')),
  locale: takes(many('A category or keyword to show.')),
  printenv: takes(many('A variable to print.')),
  logger: { options: { '-p': 'syslog-priority' }, operands: [many('The message to log.')] },
  logrotate: takes(paths('The configuration to follow.')),
  service: { operands: [SERVICE, ACTION, many('An argument for its script.')] },
  '/etc/init.d/* /etc/rc.d/init.d/*': {
    says: 'Runs the System V init script of this service.',
    operands: [ACTION],
  },
  chkconfig: {
    operands: [
      SERVICE,
      maybe('Its new state.', {
        choices: {
          on: 'It starts at boot.',
          off: 'It does not start at boot.',
          reset: 'As its init script says.',
        },
      }),
    ],
  },
  'update-rc.d': takes(
    SERVICE,
    one('What to do.', {
      choices: {
        defaults: 'Makes the links that start and stop it in the usual runlevels.',
        remove: 'Removes its links from all runlevels.',
        enable: 'Has it start at boot.',
        disable: 'Keeps it from starting at boot.',
      },
    }),
    RUNLEVELS,
  ),
  'init telinit': takes(one('The runlevel or request.', { language: 'runlevel', terms: true })),
  shutdown: {
    notOptions: /^\+/,
    operands: [one('The time.', 'shutdown-time'), many('The message for everyone logged in.')],
    when: { '-c': takes(many('The message for everyone logged in.')) },
  },
  wall: takes(many('The message, or a file that holds it.')),
  'grub-install': takes(path('The disk to install the boot loader on.')),
  modprobe: { operands: [MODULE_SETTING, many('The kernel module.')] },
  insmod: takes(MODULE_SETTING, one('The file of the module.')),
  'rmmod modinfo': takes(many('The kernel module.')),
  sysctl: {
    options: { '-p': NEXT_WORD },
    operands: [
      like(/=/, 'Sets this kernel parameter, until the next boot.'),
      many('A kernel parameter to show.'),
    ],
  },
  tput: takes(
    one('The capability of the terminal.', { choices: TERMINAL_CAPABILITIES }),
    many('A number for it.'),
  ),
  stty: {
    words: 'exact',
    keywords: {
      rows: ['Tells the kernel the height of the terminal.', one('')],
      'cols columns': ['Tells the kernel the width of the terminal.', one('')],
      erase: ['Sets the key that erases a character.', CONTROL_KEY],
      intr: ['Sets the key that interrupts a program.', CONTROL_KEY],
      kill: ['Sets the key that erases the line.', CONTROL_KEY],
      eof: ['Sets the key that ends the input.', CONTROL_KEY],
      susp: ['Sets the key that suspends a program.', CONTROL_KEY],
    },
    operands: [many('A setting.', { terms: true })],
  },
  'X Xorg': {
    words: 'exact',
    also: ['Xserver'],
    operands: [
      like(/^:\d/, 'The number of the display to run as.'),
      like(/^vt\d/, 'The virtual terminal to run on.'),
    ],
  },
  xauth: {
    words: 'exact',
    subcommands: {
      list: takes(many('The display.')),
      remove: takes(many('The display.')),
      add: takes(
        DISPLAY,
        one('The protocol; a dot means MIT-MAGIC-COOKIE-1.'),
        one('The key, in hexadecimal.'),
      ),
      extract: takes(one('The file to write; a dash means standard output.'), many('The display.')),
      merge: takes(many('A file to read; a dash means standard input.')),
    },
  },
  xhost: {
    notOptions: /^(?!-help$)/,
    operands: [
      like(/^\+?local:$/i, 'Lets every user of this machine connect to your display.'),
      like(/^\+$/, 'Turns access control off: anyone may connect to your display.'),
      like(/^-$/, 'Turns access control on: only those on the list may connect.'),
      like(/^-/, 'Takes this host or user off the list of those who may connect.'),
      many('Lets this host or user connect to your display.'),
    ],
  },
  lpadmin: {
    when: {
      '-p': {
        options: {
          '-E': {
            says: 'After -p, enables the printer and has it accept jobs; before -p, encrypts the connection.',
          },
        },
      },
    },
  },
  'startx xinit': {
    operands: [many('The program to start as the session, or an argument for it.')],
    afterDashes: many('The display, or an argument for the X server.'),
  },
  'lp lpr': takes(paths('A file to print.')),
  lpq: { notOptions: /^\+/, operands: [one('Repeats the report at this interval, in seconds.')] },
  lprm: takes(many('A print job, by its number.', { choices: { '-': 'A dash means all jobs.' } })),
  lpstat: { options: { '-a -c -o -p -u -v': NEXT_WORD } },
  cancel: takes(many('The print job, or the printer.')),
  'mail mailx': { operands: [RECIPIENTS], when: { '-f': takes(path('The mailbox to read.')) } },
  'mutt sendmail': takes(RECIPIENTS),
  'exim exim4': { words: 'exact', operands: [many('An address, or the ID of a message.')] },
  dmesg: { options: { '--since --until': 'date-string' } },
  hwclock: { options: { '--date': 'date-string' } },
  'smartctl hdparm eject': takes(DEVICE),
  'systemd-nspawn': takes(runs()),
  'update-alternatives': { options: { '--install': { takes: 4 }, '--set --remove': { takes: 2 } } },
};
