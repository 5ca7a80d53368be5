import { posix } from 'node:path';
import type { Expansion, Word } from '../model.ts';
import { table } from '../values/wording.ts';
import type { Context } from './rule.ts';

/** A folder that must not be lost. */
export interface VitalFolder {
  /** "/" for the root, "~" for the user's home. */
  path: string;
  /** What is in it, as a noun. */
  holds: string;
  /** Whether the word is a glob for what is in it, as in /etc/*. */
  contents: boolean;
  system: boolean;
}

/** The folder is joined to every name after it, so a very long one is not followed. */
const LONGEST_FOLDER = 100;

const PROGRAMS = "the system's programs";
const LIBRARIES = 'the libraries that every program needs';

const FOLDERS = table({
  '/': 'the whole system, with every mounted disk',
  '/bin': PROGRAMS,
  '/sbin': PROGRAMS,
  '/usr/bin': PROGRAMS,
  '/usr/sbin': PROGRAMS,
  '/usr': 'nearly every installed program',
  '/usr/share': 'the data files of installed programs',
  '/usr/local': 'all software installed by hand',
  '/lib': LIBRARIES,
  '/lib64': LIBRARIES,
  '/usr/lib': LIBRARIES,
  '/usr/lib64': LIBRARIES,
  '/boot': 'the kernel and the boot loader',
  '/boot/grub': 'the boot loader',
  '/boot/efi': 'the boot loader',
  '/dev': 'the device files',
  '/etc': "the system's settings and user accounts",
  '/etc/ssh': "the SSH server's keys and settings",
  '/etc/pam.d': 'the rules that let anyone log in',
  '/var': "the system's databases, mail and logs",
  '/var/lib': "the system's databases, that of the package manager too",
  '/var/lib/dpkg': "the package manager's database",
  '/var/lib/rpm': "the package manager's database",
  '/opt': 'all add-on software',
  '/srv': 'all data that this machine serves',
  '/sys': "the kernel's device settings, the firmware's variables too",
  '/home': "every user's files",
  '/root': "all of root's files",
  '~': 'your whole home folder: documents, keys and settings',
  '~/.\0': 'your settings and keys',
  '~/.ssh': 'your SSH keys',
  '~/.gnupg': 'your GPG keys',
});

/** What goes wrong without each file. */
export const VITAL_FILES = table({
  '/etc/passwd': 'nobody could log in',
  '/etc/shadow': 'nobody could log in with a password',
  '/etc/group': 'users would lose their groups, and with them sudo',
  '/etc/sudoers': 'sudo would stop working',
  '/etc/fstab': 'the system might not boot',
  '/boot/grub/grub.cfg': 'the system would not boot',
  '/boot/grub2/grub.cfg': 'the system would not boot',
  '/bin/sh': 'most scripts, and booting, would fail',
  '/bin/bash': 'most users could not log in',
});

/** The paths that a word names, as far as can be told: with ~ for the home folder, and \0 for each glob star. */
export function pathsOf(word: Word, { variables, cd }: Pick<Context, 'variables' | 'cd'>): string[] {
  const text = spell(word, variables);
  const target = cd?.operands[0];
  const folder = target ? target.text.length <= LONGEST_FOLDER && spell(target, variables) : cd && '~';
  const [, before = text, choices, after = ''] = word.chars.some(
    ({ expansion }) => expansion?.kind === 'brace',
  )
    ? (/^([^{}]*)\{([^{}]{1,200})\}([^{}]*)$/.exec(text) ?? [])
    : [];
  return (choices?.split(',') ?? ['']).map((choice) => {
    const path = before + choice + after;
    return normalise(folder && /^[^/~$]/.test(path) ? `${folder}/${path}` : path);
  });
}

function normalise(path: string): string {
  // The home folder is put two deep, so that ~/.. comes out as /home.
  const absolute = posix.normalize(path.replace(/^~(?=\/|$)/, '/home/~')).replace(/(?<=.)\/$/, '');
  return absolute.replace(/^\/home\/~(?=\/|$)/, '~');
}

function spell({ text, chars }: Word, variables: Context['variables']): string {
  const spelled = chars.map(({ expansion }, at) => {
    const char = text.charAt(at);
    if (expansion?.kind === 'glob' && char === '*') return '\0';
    if (!expansion && at === 0 && char === '~') return '\\~';
    const plain = expansion?.kind === 'variable' && /^(:?\?)?$/.test(expansion.operator ?? '');
    const value = plain
      ? (variables.get(expansion.name ?? '') ?? (expansion.name === 'HOME' ? '~' : undefined))
      : undefined;
    if (value === undefined) return char;
    return chars[at - 1]?.expansion === expansion ? '' : value;
  });
  return spelled.join('');
}

export function vitalFolderAt(path: string): VitalFolder | undefined {
  const folder = path.replace(/\/\0+$/, '') || '/';
  const user = /^\/home\/([\w.-]+)$/.exec(folder)?.[1] ?? /^~([\w.-]+)$/.exec(folder)?.[1];
  const holds = FOLDERS.get(folder) ?? (user && `the whole home folder of ${user.slice(0, 32)}`);
  if (!holds || path === '') return undefined;
  return {
    path: folder,
    holds,
    contents: folder !== path,
    system: !/^(~|\/(home\/|root|opt|srv|usr\/local))/.test(folder),
  };
}

export function vitalFolderOf(word: Word, context: Context): VitalFolder | undefined {
  return word.text === '' ? undefined : pathsOf(word, context).map(vitalFolderAt).find(Boolean);
}

export interface EmptyVariableRisk {
  /** What it would name instead. */
  path: string;
  place: VitalFolder;
  /** The variable, where it is one. */
  name?: string;
  /** Whether the word starts with it. */
  leading: boolean;
}

function mayBeEmpty(expansion: Expansion | undefined, { variables, checked }: Context): boolean {
  if (expansion?.kind === 'command')
    return !['pwd', 'dirname', 'whoami'].includes(expansion.invocations[0]?.command ?? '');
  if (expansion?.kind !== 'variable') return false;
  const { name = '', operator = '' } = expansion;
  return (
    !/^(:[-?=]|length)$/.test(operator) &&
    !['HOME', 'PWD', 'USER', '$'].includes(name) &&
    !variables.get(name) &&
    !checked.has(name)
  );
}

/** Where a word such as "$dir"/* would lead if its variables came out empty. */
export function emptyVariableRisk(word: Word, context: Context): EmptyVariableRisk | undefined {
  const empty = word.chars.map(({ expansion }) => mayBeEmpty(expansion, context));
  const first = empty.indexOf(true);
  if (first < 0) return undefined;
  const text = word.text
    .split('')
    .filter((_, at) => !empty[at])
    .join('');
  const chars = word.chars.filter((_, at) => !empty[at]);
  const [path = ''] = text === '' ? [] : pathsOf({ ...word, text, chars }, context);
  const place = vitalFolderAt(path);
  return (
    place && {
      place,
      path: path.replaceAll('\0', '*'),
      name: word.chars[first]?.expansion?.name,
      leading: first === 0,
    }
  );
}
