import { pattern } from '../pattern.ts';
import { aboutAll, argument, code, fine, lookUp, notice, type Reader } from '../reading.ts';

const ROW = pattern(
  '{_?:[│├└─|-]+}{name:name} {numbers:[0-9]+:[0-9]+} {removable:[01]} {size:size} {readOnly:[01]} {type:disk|part|loop|rom|lvm|crypt|raid[0-9]+} {mount?:/\\S*|.SWAP.}',
);
/** What is left when someone shortens the table, or chooses the columns. */
const SHORT_ROW = pattern(
  '{_?:[│├└─|-]+}{name:(?:[sv]d[a-z]|xvd[a-z]|nvme|mmcblk|loop)[0-9np]*} {size:[0-9.,]+[KMGT]} {type:disk|part|loop} {mount?:/\\S*|.SWAP.}',
);

const TYPES: Record<string, string> = {
  disk: 'a whole drive.',
  part: 'a partition of the drive above it.',
  loop: 'a file that is used like a disk.',
  rom: 'a CD or DVD drive.',
  lvm: 'a logical volume.',
  crypt: 'an unlocked encrypted volume.',
};

export const lsblk: Reader = (paste) => {
  const whole = paste.all(ROW);
  const rows =
    whole.length > 0
      ? whole
      : paste.all(SHORT_ROW).map((row) => ({ ...row, numbers: '', removable: '', readOnly: '' }));
  const root = rows.find(({ mount }) => mount === '/');
  const row = root ?? rows.find(({ type }) => type !== 'loop') ?? rows[0];
  if (!row) return undefined;
  const names = (test: (each: (typeof rows)[number], next?: string) => boolean): string[] =>
    rows.filter((each, at) => test(each, rows[at + 1]?.type)).map(({ name, size }) => `${name} (${size})`);
  // A partition under a volume or an array is in use, and one of 1K or 1M only holds others or a boot loader.
  const unmounted = rows.filter(
    ({ type, mount, size }, at) =>
      type === 'part' && !mount && !/^1[KM]$/.test(size) && !/lvm|crypt|raid/.test(rows[at + 1]?.type ?? ''),
  );
  return {
    command: 'lsblk',
    findings: [
      aboutAll(
        names(({ type, removable }) => type === 'disk' && removable === '1'),
        (named) =>
          notice(
            `Removable, so probably a USB stick or a card: ${named}. Check the size before you write to it.`,
            'usb stick removable card',
          ),
      ),
      unmounted[0] &&
        aboutAll(
          unmounted.map(({ name, size }) => `${name} (${size})`),
          (named) =>
            notice(
              `Not mounted: ${named}. \`lsblk -f\` shows the filesystem, and \`sudo mount /dev/${argument(unmounted[0]?.name ?? '', 'NAME')} /mnt\` would mount the first.`,
              'mount mounted',
            ),
        ),
      aboutAll(
        names(
          ({ type, mount }, next) =>
            type === 'disk' && !mount && (next === undefined || /disk|rom|loop/.test(next)),
        ),
        (named) =>
          notice(
            `No partitions and no mount are shown for ${named}. \`lsblk -f\` tells whether it holds a filesystem.`,
            'new empty partition',
          ),
      ),
      root && fine(`The running system is on ${code(root.name)}, which has ${root.size}.`, 'root system'),
      rows.some(({ type }) => type === 'loop') &&
        fine(
          `A \`loop\` device is a file that is used as a block device, not a real disk.${rows.some(({ mount }) => mount.includes('/snap')) ? ' Yours are snap packages, each a read-only squashfs image, which is normal.' : ''} \`lsblk -e7\` hides them.`,
          'loop snap',
        ),
    ],
    row: row.name,
    columns: [
      ['NAME', row.name, "the device's name."],
      ['MAJ:MIN', row.numbers, "the kernel's numbers for the driver and the device."],
      ['RM', row.removable, '1 if it is removable.'],
      ['SIZE', row.size, 'its whole size, not its free space.'],
      ['RO', row.readOnly, '1 if it is read-only.'],
      ['TYPE', row.type, lookUp(TYPES, row.type) ?? 'a RAID array.'],
      ['MOUNTPOINTS', row.mount, 'where its files appear.'],
    ],
  };
};
