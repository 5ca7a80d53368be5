import { bytesOf, formatBytes, largest, percent } from '../amounts.ts';
import type { Row } from '../paste.ts';
import { pattern } from '../pattern.ts';
import {
  aboutAll,
  argument,
  code,
  type Finding,
  fine,
  type Maybe,
  notice,
  problem,
  type Reader,
} from '../reading.ts';

const ROW = pattern(
  '{device} {type?:[a-z][a-z0-9.]+} {size:size} {used:size} {free:size} {use:int}% {mount:path}',
);
const INODES = pattern('{_:IUsed|IFree|IUse%|df -[hT]*i[hT]*}');
const NEARLY_FULL = 90;

type Line = Row<(typeof ROW.fields)[number]>;

const isImage = ({ device, type, mount, use }: Line): boolean =>
  use === '100' &&
  (/^(?:\/dev\/(?:loop|sr)|snapfuse)/.test(device) || type === 'squashfs' || mount.startsWith('/snap/'));
const isInMemory = ({ device }: Line): boolean => /^(?:(?:dev)?tmpfs|udev|shm)$/.test(device);

function fullness({ mount, use, free }: Line, inodes: boolean): Finding {
  const place = argument(mount, 'DIR');
  const state = `${code(mount)} is ${use === '100' ? 'full' : `nearly full, at ${use}%`}`;
  if (inodes)
    return problem(
      `${code(mount)} has used ${use}% of its inodes. Each file needs one, so new files fail when they run out, even with space free. Find the many small files with \`sudo du --inodes -x ${place} | sort -n | tail\`.`,
      'full inodes',
    );
  const cure =
    mount === '/boot'
      ? 'Old kernels are the usual cause. On Debian and Ubuntu, `sudo apt autoremove --purge` removes them.'
      : `See what takes the space with \`sudo du -xh -d1 ${place} | sort -h\`. If that finds too little, \`sudo lsof +L1\` lists deleted files that are still open.`;
  return problem(`${state}, with ${formatBytes(bytesOf(free))} left. ${cure}`, 'full space');
}

function reserve({ size, used, free, mount }: Line): Maybe<Finding> {
  const gap = bytesOf(size) - bytesOf(used) - bytesOf(free);
  const share = percent(gap, bytesOf(size));
  return (
    share >= 3 &&
    share <= 8 &&
    notice(
      `On ${code(mount)}, used and available add up to about ${formatBytes(gap)} less than the size. That fits the 5% of blocks that ext4 reserves for root.`,
      'reserved missing add only',
    )
  );
}

export const df: Reader = (paste) => {
  const rows = paste.all(ROW);
  const disks = rows.filter((row) => !isImage(row));
  const fullest = largest(disks, ({ use }) => Number(use)) ?? rows[0];
  if (!fullest) return undefined;
  const inodes = paste.has(INODES);
  const full = disks.filter(({ use }) => Number(use) >= NEARLY_FULL);
  const { device, type, size, used, free, use, mount } = fullest;
  return {
    command: inodes ? 'df -i' : 'df',
    findings: [
      ...full.map((row) => fullness(row, inodes)),
      !inodes && reserve(fullest),
      full.length === 0 &&
        disks.length > 0 &&
        fine(
          `Nothing here is short of ${inodes ? 'inodes' : 'space'}: the fullest is ${code(mount)}, at ${use}%. If writes still fail, check ${inodes ? 'the space with `df -h`' : 'the inodes with `df -i`'}.`,
          'full',
        ),
      aboutAll(
        rows.filter(isImage).map((row) => row.mount),
        (named) =>
          fine(
            `100% is normal for ${named}. Snap packages and discs are read-only images, which are always exactly full.`,
            'loop snap 100',
          ),
      ),
      rows.some(isInMemory) &&
        fine('The `tmpfs` and `udev` lines are kept in memory, and use no disk space.', 'tmpfs udev'),
    ],
    row: mount,
    columns: [
      ['Filesystem', device, 'the device or other source.'],
      ['Type', type, 'the kind of filesystem.'],
      inodes
        ? ['Inodes', size, 'how many files it can hold.']
        : [
            'Size',
            size,
            /\d$/.test(size)
              ? `the total in 1 KiB blocks, which is ${formatBytes(bytesOf(size))}.`
              : 'the total space.',
          ],
      [inodes ? 'IUsed' : 'Used', used, 'what files take up.'],
      [inodes ? 'IFree' : 'Avail', free, 'what ordinary users can still use.'],
      [inodes ? 'IUse%' : 'Use%', `${use}%`, 'the share that is used.'],
      ['Mounted on', mount, 'the directory where its files appear.'],
    ],
  };
};
