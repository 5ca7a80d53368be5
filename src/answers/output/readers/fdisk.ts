import { formatBytes } from '../amounts.ts';
import { pattern } from '../pattern.ts';
import { aboutAll, code, fine, notice, type Reader } from '../reading.ts';

const DISK = pattern('Disk {name}: {size:[0-9.,]+ [KMGT]i?B}, {bytes:int} bytes');
const LABEL = pattern('Disklabel type: {label:gpt|dos}');
const PARTITION = pattern(
  '{name:\\S*[a-z][0-9]+} {boot?:[*]} {start:int} {end:int} {sectors:int} {size:[0-9.,]+[KMGT]} {id?:[0-9a-f][0-9a-f]?(?= )}',
);
const MBR_LIMIT = 2 ** 41;

export const fdisk: Reader = (paste) => {
  const disks = paste.all(DISK).map((disk) => ({ ...disk, label: paste.first(LABEL, disk.below)?.label }));
  const partitions = paste
    .all(PARTITION)
    .filter(({ start, end, sectors }) => Number(end) - Number(start) + 1 === Number(sectors));
  const [partition] = partitions;
  if (disks.length === 0 && !partition) return undefined;
  const ofType = (type: RegExp): string[] =>
    partitions.filter(({ rest }) => type.test(rest)).map(({ name }) => name);
  return {
    command: 'fdisk -l',
    findings: [
      ...disks
        .filter(({ name }) => !name.startsWith('/dev/loop'))
        .map(({ name, size, bytes, label }) =>
          label === 'dos' && Number(bytes) > MBR_LIMIT
            ? notice(
                `${code(name)} has ${size}, but its MBR (\`dos\`) table normally reaches only ${formatBytes(MBR_LIMIT)}. GPT has no such limit.`,
                'dos mbr',
              )
            : fine(
                `${code(name)} has ${size}, and ${label ? `${label === 'gpt' ? 'a GPT' : 'an MBR (`dos`)'} partition table` : 'no partition table is shown for it'}.`,
                'gpt dos mbr',
              ),
        ),
      aboutAll(ofType(/^EFI/), (named) =>
        fine(`The boot loaders are on ${named}, so do not delete it.`, 'efi delete'),
      ),
      aboutAll(ofType(/Microsoft|NTFS|Windows/), (named) =>
        fine(`These have a Windows type: ${named}.`, 'windows'),
      ),
      aboutAll(ofType(/^Linux(?! swap)/), (named) =>
        fine(`These have a Linux type: ${named}. \`lsblk -f\` shows their filesystems.`, 'linux'),
      ),
      aboutAll(ofType(/^Extended/), (named) =>
        fine(
          `${named} is only a container for the logical partitions, which are numbered from 5.`,
          'extended',
        ),
      ),
    ],
    row: partition?.name,
    columns: [
      ['Device', partition?.name, 'the partition.'],
      ['Boot', partition?.boot, 'it is marked as bootable for a BIOS.'],
      ['Start, End', partition && `${partition.start} ${partition.end}`, 'its first and last sector.'],
      ['Sectors', partition?.sectors, 'its length, usually in units of 512 bytes.'],
      ['Size', partition?.size, 'the same length, in a readable unit.'],
      ['Id', partition?.id, "MBR's code for the type."],
      ['Type', partition?.rest, 'what it is meant for, which need not be what it holds.'],
    ],
  };
};
