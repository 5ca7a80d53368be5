import { pattern } from '../pattern.ts';
import { code, fine, lookUp, type Reader } from '../reading.ts';

const DEVICE = pattern(
  '{name:\\S+}:{_:(?= (?:UUID|LABEL|LABEL_FATBOOT|TYPE|SEC_TYPE|PARTUUID|PARTLABEL|PTUUID|BLOCK_SIZE)=")}',
);
const TAG = pattern('{key:[A-Z_]+}="{value:phrase}"');

const CONTAINERS: Record<string, string> = {
  crypto_LUKS: 'is encrypted. Unlock it with `cryptsetup open` before you mount it',
  BitLocker: "is encrypted with Windows' BitLocker",
  LVM2_member: 'belongs to LVM. Mount its logical volumes, which `sudo lvs` lists',
  linux_raid_member: 'is part of a RAID array. Mount the array, not this device',
  swap: 'is swap space, which is not mounted',
};

export const blkid: Reader = (paste) => {
  const devices = paste.all(DEVICE).map(({ name, below }) => ({
    name,
    tags: new Map(paste.all(TAG, below).map(({ key, value }) => [key, value])),
  }));
  const [device] = devices;
  if (!device) return undefined;
  return {
    command: 'blkid',
    findings: devices.map(({ name, tags }) => {
      const [type, uuid] = [tags.get('TYPE'), tags.get('UUID')];
      if (!type) return fine(`${code(name)} shows no filesystem.`);
      const state =
        lookUp(CONTAINERS, type) ??
        `holds ${code(type)}${uuid ? `. In \`/etc/fstab\`, name it as ${code(`UUID=${uuid}`)}` : ''}`;
      return fine(`${code(name)} ${state}.`);
    }),
    row: device.name,
    columns: [
      ['UUID', device.tags.get('UUID'), "the filesystem's own ID, which stays until it is formatted."],
      ['LABEL', device.tags.get('LABEL'), 'a name that someone gave it.'],
      ['TYPE', device.tags.get('TYPE'), 'the kind of contents.'],
      ['BLOCK_SIZE', device.tags.get('BLOCK_SIZE'), 'its smallest unit, in bytes.'],
      [
        'PARTUUID',
        device.tags.get('PARTUUID'),
        "the partition's ID in the partition table, which survives formatting.",
      ],
    ],
  };
};
