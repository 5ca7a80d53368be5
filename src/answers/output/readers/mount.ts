import { optionColumns } from '../mount-options.ts';
import { pattern } from '../pattern.ts';
import { aboutAll, code, fine, notice, problem, type Reader } from '../reading.ts';

const ROW = pattern('{source} on {target:/\\S*} type {type:name} ({options:r[ow][^ \n)]*}{_?:[)]}');
const KERNEL_LIST = pattern('{source} {target:/\\S*} {type:name} {options:r[ow],\\S+}{_:(?! 0 [12])}');
const ALWAYS_READ_ONLY = /squashfs|iso9660|udf|erofs/;

export const mount: Reader = (paste) => {
  const listed = paste.all(ROW);
  const rows = listed.length > 0 ? listed : paste.all(KERNEL_LIST);
  const disks = rows.filter(
    ({ source, type }) => /^\/dev\/|^\/\/|:\//.test(source) && !ALWAYS_READ_ONLY.test(type),
  );
  const having = (option: string): typeof rows =>
    disks.filter(({ options }) => options.split(',').includes(option));
  const row = having('ro')[0] ?? disks[0] ?? rows[0];
  if (!row) return undefined;
  return {
    command: 'mount',
    findings: [
      ...having('ro').map(({ target, type }) =>
        problem(
          `${code(target)} is mounted read-only (\`ro\`). If you did not ask for that, ${/ntfs|fuseblk/.test(type) ? 'Windows was probably hibernated: turn off its Fast Startup and shut it down fully' : 'the kernel may have found errors: read `sudo dmesg` before you remount it'}.`,
          'ro write read-only',
        ),
      ),
      row.options.split(',').includes('noexec') &&
        notice(
          `${code(row.target)} has \`noexec\`, so programs there cannot be run, whatever their permissions are.`,
          'noexec run script',
        ),
      aboutAll(
        (disks.length > 0 ? having('rw') : [row].filter(({ options }) => options.startsWith('rw'))).map(
          ({ target }) => target,
        ),
        (named) => fine(`Mounted for reading and writing: ${named}.`, 'rw write'),
      ),
      rows.some(({ type }) => ALWAYS_READ_ONLY.test(type)) &&
        fine('Snap packages and disc images are always read-only.', 'snap squashfs loop'),
      rows.some(({ type }) => /^(?:proc|sysfs|tmpfs|cgroup2?|devpts)$/.test(type)) &&
        fine('Types such as `proc`, `sysfs` and `tmpfs` come from the kernel, and are on no disk.'),
    ],
    row: row.target,
    columns: [
      ['source', row.source, 'what is mounted.'],
      ['on', row.target, 'the directory where its files appear.'],
      [
        'type',
        row.type,
        row.type === 'fuseblk'
          ? 'a filesystem with a FUSE driver, usually NTFS or exFAT.'
          : 'the kind of filesystem.',
      ],
      ...optionColumns(row.options),
    ],
  };
};
