import { list, shorten } from '../../../base/wording.ts';
import type { Warning } from '../../explanation.ts';
import { hasOption, type Invocation, optionOf, type Word } from '../../model.ts';
import { describeDisk } from '../../values/disks/known-path.ts';
import { table } from '../../values/wording.ts';
import { isComputed } from '../../word.ts';
import { ddValue, hasWord, valueOfOption, writesOf } from '../calls.ts';
import { type Context, caution, danger, firstOf, note, on, type Rule, typed } from '../rule.ts';
import { pathsOf } from '../vital-paths.ts';

const ENDLESS = /^\/dev\/(zero|u?random)$/;
const CHECK = 'Check the name with lsblk -f, and back up first.';

/** What each command does to the device that it is given; nothing where it is only looking. */
const ERASERS = table<(call: Invocation) => string | false>({
  mkfs: (call) =>
    !hasOption(call, '-n', '-N') || call.command.includes('fat') ? 'makes a new, empty filesystem on' : false,
  mkswap: () => 'makes swap space of',
  pvcreate: (call) => !hasOption(call, '-t', '--test') && 'makes an empty LVM volume of',
  blkdiscard: () => 'discards every block of',
  wipefs: (call) =>
    hasOption(call, '-a', '-o') && !hasOption(call, '-n') && 'erases the marks that identify the contents of',
  badblocks: (call) => hasOption(call, '-w') && 'writes test patterns all over',
  sgdisk: (call) => hasOption(call, '-Z', '-z', '-o', '--zap-all') && 'erases the partition table of',
  parted: (call) => hasWord(call, 'mklabel', 'mktable') && 'writes a new, empty partition table to',
  cryptsetup: (call) =>
    hasWord(call, 'luksFormat', 'erase', 'luksErase') && 'writes over the keys and header of',
  hdparm: (call) => hasOption(call, '--security-erase', '--security-erase-enhanced') && 'erases',
  nvme: (call) => hasWord(call, 'format', 'sanitize', 'delete-ns', 'write-zeroes') && 'erases',
  sg_format: (call) => hasWord(call, '--format', '-F') && 'erases',
  sfdisk: (call) => hasOption(call, '--delete') && !hasOption(call, '-n') && 'deletes partitions of',
  mdadm: (call) =>
    hasOption(call, '-C', '--create', '--zero-superblock') && 'writes over the RAID records of',
});

function diskNamed(word: Word, context: Context): string | undefined {
  const [path = ''] = pathsOf(word, context);
  const disk = describeDisk(path);
  if (disk) return `${shorten(path)} (${disk})`;
  return /^\/dev\/(sd|hd|vd|xvd|nvme|mmcblk|r?disk\d)/.test(path) ? typed(context.model, word) : undefined;
}

/** The commands that name the file to write with an option. */
const OUTPUT_OPTIONS = table<(call: Invocation) => string | false>({
  tar: (call) => hasOption(call, '-c') && '-f',
  cpio: (call) => hasOption(call, '-o') && (hasOption(call, '-O') ? '-O' : '-F'),
  curl: () => '-o',
  wget: () => '-O',
  sort: () => '-o',
});

function outputOption(call: Invocation): Word[] | undefined {
  const name = OUTPUT_OPTIONS.get(call.command)?.(call);
  return name ? optionOf(call, name)?.values : undefined;
}

function writesOverDisk(call: Invocation, context: Context): Warning | undefined {
  const targets = [...writesOf(call).map(({ target }) => target), ...(outputOption(call) ?? [])];
  const disk = firstOf(targets, (target) => diskNamed(target, context));
  return disk === undefined
    ? undefined
    : danger(`This writes straight over ${disk}, without asking. Any files there would be lost. ${CHECK}`);
}

function erasesDevice(call: Invocation, context: Context): Warning | undefined {
  const tool = /^(mkfs\..+|mke2fs|mkdosfs|mkntfs)$/.test(call.command) ? 'mkfs' : call.command;
  const effect = ERASERS.get(tool)?.(call);
  if (!effect) return undefined;
  const devices = call.words.slice(1).filter((word) => pathsOf(word, context)[0]?.startsWith('/dev/'));
  // mdadm names the new array first, and then the disks.
  const victims = tool === 'mdadm' && devices.length > 1 ? devices.slice(1) : devices;
  const names = victims.map(
    (word) => (victims.length === 1 && diskNamed(word, context)) || typed(context.model, word),
  );
  if (names.length > 0)
    return danger(`This ${effect} ${list(names)}. Any files there would be lost. ${CHECK}`);
  const computed = call.operands.find(({ chars }) => chars.every(isComputed));
  return (
    computed &&
    caution(
      `This ${effect} whatever ${typed(context.model, computed)} names. Any files there would be lost. ${CHECK}`,
    )
  );
}

function copiesOntoItself(call: Invocation, { model }: Context): Warning | undefined {
  const output = ddValue(call, 'of');
  if (
    !output ||
    output.text !== ddValue(call, 'if')?.text ||
    output.text.startsWith('/dev/') ||
    ddValue(call, 'conv')?.text.includes('notrunc')
  )
    return undefined;
  return danger(
    `dd empties ${typed(model, output)} before reading it, so its contents are lost. Write to another file.`,
  );
}

function fillsDisk(call: Invocation, { model }: Context): Warning | undefined {
  const [input, output] = [ddValue(call, 'if'), ddValue(call, 'of')];
  if (
    !output ||
    output.text.startsWith('/dev/') ||
    ddValue(call, 'count') ||
    !ENDLESS.test(input?.text ?? '')
  )
    return undefined;
  return caution(
    `${input?.text} never ends, so ${typed(model, output)} grows until the disk is full. Add count= to set a size.`,
  );
}

function writesEndlessly(call: Invocation, { model }: Context): Warning | undefined {
  const endless = call.command === 'yes' ? 'yes' : call.operands.find(({ text }) => ENDLESS.test(text))?.text;
  const file = writesOf(call).find(({ redirection }) => redirection?.descriptor === 1)?.target;
  if (!endless || !file || file.text.startsWith('/dev/')) return undefined;
  return caution(
    `${endless} never ends, so ${typed(model, file)} grows until the disk is full. Put a limit between them: | head -c 1M`,
  );
}

function writesToVariable(call: Invocation, context: Context): Warning | undefined {
  const output = ddValue(call, 'of');
  if (
    !output?.chars.every(isComputed) ||
    !/dev|disk|drive|usb/i.test(output.text) ||
    diskNamed(output, context)
  )
    return undefined;
  return caution(`dd writes over whatever ${typed(context.model, output)} names, without asking. ${CHECK}`);
}

function removesVolume(call: Invocation, { model }: Context): Warning | undefined {
  const [volume] = call.operands;
  if (!volume || hasOption(call, '-t', '--test')) return undefined;
  return caution(
    `This removes ${typed(model, volume)} with all the data in it. Check the name with lvs, and back up first.`,
  );
}

function destroysPool(call: Invocation, { model }: Context): Warning | undefined {
  const [action, target] = call.words.slice(1).filter(({ text }) => !text.startsWith('-'));
  if (action?.text !== 'destroy' || !target || call.words.some(({ text }) => /^-[a-zA-Z]*n/.test(text)))
    return undefined;
  const name = typed(model, target);
  if (call.command === 'zpool')
    return danger(
      `This destroys the pool ${name} with all its filesystems and snapshots, without asking. Check the name with zpool list, and back up first.`,
    );
  // Removing old snapshots and bookmarks is routine.
  if (/[@#]/.test(target.text)) return undefined;
  return danger(`This destroys ${name} with all the data in it, without asking. Try it with -nv first.`);
}

function shrinksVolume(call: Invocation): Warning | undefined {
  const smaller = call.command === 'lvreduce' || valueOfOption(call, '-L', '-l')?.text.startsWith('-');
  if (!smaller || call.operands.length === 0 || hasOption(call, '-r', '--resizefs', '-t', '--test'))
    return undefined;
  return danger(
    'Shrinking a volume cuts off the end of the filesystem in it, and data there is lost. Add -r, to shrink the filesystem first.',
  );
}

function repairsFilesystem(call: Invocation, context: Context): Warning | undefined {
  const device = call.operands.find((word) => diskNamed(word, context));
  if (!device || hasOption(call, '-n', '-N', '-M') || context.uses.has('umount')) return undefined;
  const name = typed(context.model, device);
  return note(`Repairing a mounted filesystem can damage it. Unmount it first: umount ${name}`);
}

export const DISKS: readonly Rule[] = [
  writesOverDisk,
  erasesDevice,
  on('dd', copiesOntoItself),
  on('dd', fillsDisk),
  on('dd', writesToVariable),
  on('yes cat', writesEndlessly),
  on('lvremove vgremove', removesVolume),
  on('zpool zfs', destroysPool),
  on('lvreduce lvresize', shrinksVolume),
  on('fsck e2fsck fsck.ext2 fsck.ext3 fsck.ext4 fsck.vfat', repairsFilesystem),
];
