import { list } from '../../base/wording.ts';
import { code, type Finding, lookUp, type Maybe, notice, problem, type Reading } from './reading.ts';

const TYPES: Record<string, string> = {
  '-': 'a regular file',
  d: 'a directory',
  l: 'a symbolic link',
  b: 'a block device, such as a disk',
  c: 'a character device',
  p: 'a named pipe',
  s: 'a socket',
};

const triplet = (mode: string, index: number): string => mode.slice(1 + index * 3, 4 + index * 3);

function rights(mode: string, index: number): string {
  const verbs = mode.startsWith('d')
    ? ['list it', 'change its entries', 'enter it']
    : ['read', 'write', 'execute'];
  const allowed = verbs.filter((_, at) => /[rwxst]/.test(triplet(mode, index).charAt(at)));
  return allowed.length > 0 ? `may ${list(allowed)}` : 'may do nothing';
}

/** Of a mode such as `-rwsr-xr-x`. */
function octalOf(mode: string): string {
  const parts = [0, 1, 2].map((index) => triplet(mode, index));
  const digit = (bits: boolean[]): number => bits.reduce((all, bit) => all * 2 + Number(bit), 0);
  const special = digit(parts.map((part) => /[sStT]/.test(part)));
  return `${special || ''}${parts.map((part) => digit([...part].map((letter) => /[rwxst]/.test(letter)))).join('')}`;
}

export interface FileEntry {
  mode: string;
  name: string;
  owner: string;
  group: string;
}

const withName = (role: string, name: string): string => (name ? `the ${role} ${code(name)}` : `the ${role}`);

export const accessSummary = ({ mode, name, owner, group }: FileEntry): string =>
  `${name ? code(name) : 'This'} is ${lookUp(TYPES, mode.charAt(0))} with mode ${octalOf(mode)}: ${withName('owner', owner)} ${rights(mode, 0)}; ${withName('group', group)} ${rights(mode, 1)}; others ${rights(mode, 2)}.`;

export function modeFindings({ mode, name, owner }: FileEntry): Maybe<Finding>[] {
  const file = name ? code(name) : 'it';
  const isDirectory = mode.startsWith('d');
  const isSticky = /t/i.test(mode.charAt(9));
  return [
    /s/i.test(mode.charAt(3)) &&
      !isDirectory &&
      notice(
        `The \`s\` in the owner's part is the setuid bit: ${file} runs with the rights of ${withName('owner', owner)}, whoever starts it.`,
        's setuid suid',
      ),
    /s/i.test(mode.charAt(6)) &&
      notice(
        `The \`s\` in the group's part is the setgid bit: ${isDirectory ? `new files in ${file} get its group` : `${file} runs with the rights of its group`}.`,
        's setgid sgid',
      ),
    isSticky &&
      notice(
        `The \`t\` is the sticky bit: users may delete or rename only their own files in ${file}.`,
        't sticky',
      ),
    /[ST]/.test(mode) &&
      notice(
        'A capital `S` or `T` means that the execute permission in that place is not set.',
        's t capital',
      ),
    mode.charAt(8) === 'w' &&
      /^[-d]/.test(mode) &&
      !isSticky &&
      problem(
        `Every user may change ${file}, which is rarely meant. \`chmod o-w\` takes that right away.`,
        '777 safe',
      ),
    /^-.{3}(?!-{6})/.test(mode) &&
      /(?:^|\/)id_(?:rsa|ed25519|ecdsa)$/.test(name) &&
      problem(
        `Others have access to the private key ${file}, so SSH refuses to use it. It needs \`chmod 600\`.`,
        'ssh key',
      ),
    isDirectory &&
      [0, 1, 2].some((index) => /^r.-/.test(triplet(mode, index))) &&
      problem(
        `Some users have \`r\` but no \`x\` on ${name ? file : 'this directory'}, so they cannot enter it or reach its files. \`chmod +x\` mends that.`,
        'cd enter',
      ),
    /^-..-/.test(mode) &&
      name.endsWith('.sh') &&
      notice(
        `${file} has no execute permission, so it needs \`chmod +x\` before \`./\` can run it.`,
        'run execute',
      ),
    mode.endsWith('+') &&
      notice(
        `The \`+\` means that ${file} has an access control list with further rights. \`getfacl\` shows it.`,
        'plus acl',
      ),
    mode.endsWith('.') &&
      notice('The `.` after the permissions means that it has an SELinux label. `ls -Z` shows it.', 'dot'),
  ];
}

export const modeColumns = ({ mode, owner, group }: FileEntry): Reading['columns'] => [
  ['type', mode.charAt(0), `${lookUp(TYPES, mode.charAt(0))}.`],
  [
    'permissions',
    mode.slice(1, 10),
    'three letters each for the owner, the group and others: `r` read, `w` write, `x` execute.',
  ],
  ['owner', owner, 'the user that it belongs to.'],
  ['group', group, 'the group that the middle three letters apply to.'],
];
