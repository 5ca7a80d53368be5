import { pattern } from '../pattern.ts';
import { aboutAll, code, fine, notice, problem, type Reader } from '../reading.ts';

const ROW = pattern(
  '{_?:[│├└─|-]+}{name:(?:[sv]d[a-z]|xvd[a-z]|nvme|mmcblk)[0-9np]*} {type:ext[234]|xfs|btrfs|vfat|exfat|ntfs|swap|crypto_LUKS|LVM2_member|BitLocker}',
);
const UUID = /\b[\da-f]{8}-[\da-f-]{27}|\b[\dA-F]{4}-[\dA-F]{4}\b|\b[\dA-F]{16}\b/;
const USAGE = /(?:^| )([\d.,]+[KMGT]?) (\d+)% (\/\S*)/;
const NEARLY_FULL = 90;

export const lsblkFilesystems: Reader = (paste) => {
  // Any of the columns between may be empty.
  const rows = paste.all(ROW).map(({ name, type, rest }) => {
    const [, free, use, mount = / (\/\S*)/.exec(` ${rest}`)?.[1]] = USAGE.exec(rest) ?? [];
    return { name, type, uuid: UUID.exec(rest)?.[0], free, use, mount };
  });
  const root = rows.find(({ mount }) => mount === '/');
  const row = root ?? rows[0];
  if (!row || !rows.some(({ uuid }) => uuid)) return undefined;
  return {
    command: 'lsblk -f',
    findings: [
      ...rows.map(
        ({ name, use }) => Number(use) >= NEARLY_FULL && problem(`${code(name)} is ${use}% full.`, 'full'),
      ),
      aboutAll(
        rows
          .filter(({ mount, type }) => !mount && !/swap|LUKS|LVM/.test(type))
          .map(({ name, type }) => `${name} (${type})`),
        (named) => notice(`Not mounted: ${named}. You reach the files only after a mount.`, 'mount mounted'),
      ),
      root && fine(`The running system is on ${code(root.name)}.`, 'root system'),
    ],
    row: row.name,
    columns: [
      ['FSTYPE', row.type, 'the kind of filesystem or other contents.'],
      ['UUID', row.uuid, 'its lasting ID, for `/etc/fstab`.'],
      ['FSAVAIL', row.free, 'the free space, shown only while it is mounted.'],
      ['FSUSE%', row.use && `${row.use}%`, 'the share that is used.'],
      ['MOUNTPOINTS', row.mount, 'where its files appear.'],
    ],
  };
};
