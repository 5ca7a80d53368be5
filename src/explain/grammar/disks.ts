import { type Grammar, takes } from './grammar.ts';
import { DEVICE, path, paths } from './roles.ts';
import { like, many, maybe, one, type Role, type Rows } from './rules.ts';

const DISKS = takes(paths('The disk or partition.'));
const MAKE: Grammar = {
  operands: [path('The device to format: all that is on it is lost.'), maybe('The size of the file system.')],
};
const CHECK = paths('The file system to check.');
const VOLUME_GROUP = one('The volume group.');
const LOGICAL_VOLUME = one('The logical volume.');
const PHYSICAL_VOLUMES = paths('A disk or partition, as a physical volume.');
const LVM_SIZES: Grammar['options'] = { '-L': 'lvm-size', '-l': 'lvm-extents' };
const VOLUMES = many('The logical volume, or a whole volume group.');
const ACTIVATION: Grammar['options'] = {
  '-a': { choices: { y: 'Activates them, so that they can be used.', n: 'Deactivates them.' } },
};
const PARTITION = one('The number of the partition.');

const given = (match: RegExp, text: string, language?: Role['language']): Role => ({
  ...one(text, { language }),
  match,
});
const POSITION = /^-?[\d.]+([kmgt]i?b?|[s%b])?$|^\$/i;

export const DISK_TOOLS: Rows<Grammar> = {
  mount: {
    bare: 'On its own, mount lists the file systems that are mounted.',
    options: { '-o': 'mount-options', '-t': 'filesystem-type' },
    operands: [maybe('What to mount.', 'known-path'), path('The mount point, where it appears.')],
    alone: path('The device or mount point; the other is looked up in /etc/fstab, or among the mounts.'),
    when: {
      '--move': takes(path('Where it is mounted now.'), path('Its new mount point.')),
      '--make-shared --make-rshared --make-slave --make-rslave --make-private --make-rprivate --make-unbindable --make-runbindable':
        { alone: path('The mount point to change.') },
      '-L -U': { alone: path('The mount point, where it appears.') },
    },
  },
  umount: { options: { '-t': 'filesystem-type' }, operands: [paths('The mount point or device to detach.')] },
  findmnt: {
    options: { '-t': 'filesystem-type' },
    operands: [paths('The device or mount point to look up.')],
  },
  'lsblk blkid fdisk gdisk sgdisk cfdisk sfdisk partprobe wipefs': DISKS,
  parted: {
    notOptions: /^-\d/,
    operands: [path('The disk.'), many('An argument for the parted command.')],
    keywords: {
      'mklabel mktable': [
        'Writes a new, empty partition table, losing the old one.',
        one('Its type: gpt, or msdos for MBR.'),
      ],
      mkpart: [
        'Creates a partition.',
        given(/^\D/, 'Its kind (primary, extended or logical) on MBR, or its name on GPT.'),
        given(/^\D/, 'The file system that it is meant for; none is created.'),
        given(POSITION, 'Where it starts.'),
        given(POSITION, 'Where it ends.'),
      ],
      'print p': ['Shows the partition table.', given(/^(free|all|devices|list)$/, 'What to show as well.')],
      rm: ['Deletes a partition.', PARTITION],
      set: ['Sets a flag of a partition.', PARTITION, one('The flag.'), one('Its new state.')],
      name: ['Names a partition.', PARTITION, one('The name.')],
      resizepart: [
        'Moves the end of a partition, without resizing the file system in it.',
        PARTITION,
        one('The new end.'),
      ],
      unit: ['Sets the unit for sizes.', one('')],
      'align-check': ['Checks whether a partition is aligned.', one('The kind of alignment.'), PARTITION],
    },
  },
  mkfs: {
    ...MAKE,
    options: { '-t': 'filesystem-type' },
    when: {
      '-t=ext2 -t=ext3 -t=ext4': { also: ['mke2fs'] },
      '-t=xfs': { also: ['mkfs.xfs'] },
      '-t=vfat': { also: ['mkfs.vfat'] },
      '-t=btrfs': { also: ['mkfs.btrfs'] },
    },
  },
  'mke2fs mkfs.ext2 mkfs.ext3 mkfs.ext4': { ...MAKE, options: { '-t': 'filesystem-type' } },
  'mkfs.xfs mkfs.vfat mkfs.fat mkfs.exfat mkfs.ntfs mkdosfs': MAKE,
  'mkfs.btrfs': takes(paths('A device to format: all that is on it is lost.')),
  mkswap: takes(path('The partition or file to prepare as swap space.'), maybe('Its size, in KiB.')),
  'swapon swapoff': takes(paths('The swap partition or file.')),
  // fsck hands the options that it does not know to the checker, which is usually e2fsck.
  fsck: { also: ['e2fsck'], options: { '-t': 'filesystem-type' }, operands: [CHECK] },
  'e2fsck fsck.ext2 fsck.ext3 fsck.ext4 xfs_repair': takes(CHECK),
  'tune2fs dumpe2fs debugfs xfs_db xfs_admin badblocks': takes(DEVICE),
  resize2fs: takes(DEVICE, one('The new size.')),
  e2label: takes(DEVICE, one('The new label.')),
  'xfs_fsr xfs_growfs xfs_info fstrim': takes(paths('The mounted file system.')),
  btrfs: {
    subpages: true,
    abbreviates: true,
    subcommands: {
      subvolume: {
        subcommands: {
          create: takes(many('The path of the new subvolume.')),
          snapshot: takes(one('The subvolume.'), one('Where the snapshot goes.')),
        },
      },
      'filesystem fi': { subcommands: {} },
      device: { subcommands: {} },
      scrub: { subcommands: {} },
      balance: { subcommands: {} },
    },
  },
  cryptsetup: {
    subpages: true,
    subcommands: {
      'open luksOpen': takes(path('The encrypted device.'), one('The name that it gets under /dev/mapper.')),
      'close luksClose': takes(one('Its name under /dev/mapper.')),
    },
  },
  losetup: {
    operands: [path('The loop device.'), one('The file that it makes into a device.')],
    when: { '-f': takes(one('The file to make into a device.')) },
  },
  'pvcreate pvdisplay pvremove pvs pvresize pvmove': takes(PHYSICAL_VOLUMES),
  'vgcreate vgextend vgreduce': { operands: [VOLUME_GROUP, PHYSICAL_VOLUMES] },
  'vgdisplay vgs vgremove': takes(many('The volume group.')),
  vgchange: { options: ACTIVATION, operands: [many('The volume group.')] },
  lvcreate: {
    options: LVM_SIZES,
    operands: [one('The volume group to take the space from.'), PHYSICAL_VOLUMES],
    when: { '-s': takes(one('The logical volume to take a snapshot of.'), PHYSICAL_VOLUMES) },
  },
  'lvextend lvreduce lvresize': { options: LVM_SIZES, operands: [LOGICAL_VOLUME, PHYSICAL_VOLUMES] },
  'lvdisplay lvs lvremove': takes(VOLUMES),
  lvchange: { options: ACTIVATION, operands: [VOLUMES] },
  mdadm: {
    under: /For Manage/,
    operands: [paths('The array, or a device in it.')],
    when: {
      '-C -B -G': { under: /For create/ },
      '-A': { under: /For assemble/ },
      '-F': { under: /For Monitor/ },
      '-D -E -Q -S --zero-superblock': { under: /For Misc|not mode-specific/ },
    },
  },
  'quota edquota': takes(many('The user, or with -g the group.')),
  'repquota quotacheck quotaon quotaoff': takes(paths('The file system.')),
  exportfs: takes(like(/:/, 'Who may mount it, a colon, and the directory to share.')),
  'showmount rpcinfo': takes(one('The server to ask.'), many('The RPC program and its version.')),
  ypbind: { words: 'exact' },
};
