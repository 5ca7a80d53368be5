import type { RunResult } from './job.ts';
import { FILES_PER_FOLDER } from './limits.ts';

interface Hint {
  /** Given only if the snippet has one of these as a command. */
  commands?: string[];
  /** The output must also match. With `onTimeout`, a run that timed out counts as a match. */
  output: RegExp;
  onTimeout?: boolean;
  hint: string;
}

const HINTS: Hint[] = [
  {
    output:
      /Could not resolve host|failure in name resolution|Network is unreachable|unable to resolve host|no servers could be reached/i,
    hint: 'The sandbox has no network, so no other machine can be reached.',
  },
  {
    output:
      /Could not open lock file|dpkg frontend lock|requires superuser privilege|Unable to locate package|directory \/var\/lib\/apt\/lists|dpkg database directory/,
    hint: 'Packages cannot be installed or removed: the sandbox has no network, and its system is read-only.',
  },
  {
    output: /not been booted with systemd|Failed to connect to bus|No journal files were found/,
    hint: 'The sandbox is a container with no systemd running, so it has no services and no journal.',
  },
  {
    output: /(?:Output is not to|Input is not from|Standard input is not) a terminal/,
    hint: 'There is no terminal here for an editor. Write a file with cat > file <<EOF, or change one with sed -i.',
  },
  {
    output: /top: failed tty get/,
    hint: 'There is no terminal here. Use top -b -n 1 to print the list once.',
  },
  {
    commands: ['watch', 'tmux', 'screen', 'tload', 'script'],
    output: /terminal|terminfo/i,
    onTimeout: true,
    hint: 'There is no terminal here, so programs that draw on the screen or wait for keys do not work.',
  },
  {
    output: /No space left on device/,
    hint: `The sandbox's folders are small, and each holds at most ${FILES_PER_FOLDER} files. df -h shows their sizes.`,
  },
  {
    output: /fork: (?:retry: )?Resource temporarily unavailable|Cannot fork/,
    hint: 'Your code reached the limit on processes, so it could not start another one.',
  },
  {
    output: /Read-only file system/,
    hint: "Most of the sandbox's system is read-only. You can write in your home folder and in /tmp.",
  },
  {
    commands: [
      'mount',
      'umount',
      'swapon',
      'dmesg',
      'chroot',
      'chattr',
      'sysctl',
      'ip',
      'hostname',
      'date',
      'renice',
      'nice',
      'ping',
    ],
    output:
      /Operation not permitted|must be superuser|must be root|mount: .{0,200}permission denied|(?:niceness|priority).{0,200}Permission denied/,
    hint: 'The sandbox may not change or inspect the kernel, its devices, clock or priorities, even as root.',
  },
  {
    output: /"no new privileges" flag/,
    hint: 'Here, sudo works only at the start of a command in your own code, and only if this bot allows root rights.',
  },
  {
    commands: ['crontab', 'at', 'atq', 'passwd', 'chsh', 'chage'],
    output: /Permission denied|Operation not permitted|token manipulation error|cannot (?:open|lock)/,
    hint: 'This command needs sudo here. That works only if this bot allows root rights.',
  },
  {
    commands: ['su'],
    output: /Authentication failure/,
    hint: 'su asks for a password, but you have none here. Use sudo su, if this bot allows root rights.',
  },
];

/** One line for each limit of the sandbox that the snippet ran into, judging by its output. */
export function sandboxHints({ output, ended }: RunResult, commands: string[]): string[] {
  return HINTS.filter(
    (row) =>
      (row.commands?.some((name) => commands.includes(name)) ?? true) &&
      (row.output.test(output) || (row.onTimeout && ended === 'timeout')),
  ).map(({ hint }) => hint);
}
