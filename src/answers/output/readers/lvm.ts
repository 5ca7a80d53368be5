import { bytesOf } from '../amounts.ts';
import { pattern } from '../pattern.ts';
import { code, fine, notice, type Reader } from '../reading.ts';

const GROUP = pattern(
  '{group:name} {_:int} {_:int} {_:int} {_:[wr][z-][x-][p-][a-z-][cs-]} {_?:<}{size:[0-9.,]+[mgt]} {_?:<}{free:[0-9.,]+[mgt]?}',
);
const PHYSICAL = pattern(
  '{_:path} {group:name} lvm2 {_:[a-][x-][m-]} {_?:<}{size:[0-9.,]+[mgt]} {_?:<}{free:[0-9.,]+[mgt]?}',
);

export const lvm: Reader = (paste) => {
  const groups = paste.all(GROUP);
  const rows = groups.length > 0 ? groups : paste.all(PHYSICAL);
  const [row] = rows;
  if (!row) return undefined;
  return {
    command: groups.length > 0 ? 'vgs' : 'pvs',
    findings: rows.map(({ group, free }) =>
      bytesOf(free) > 0
        ? notice(
            `${code(group)} has ${free} that no logical volume uses. \`sudo lvextend -r -l +100%FREE VOLUME\` gives it to one, and grows its filesystem.`,
            'free space',
          )
        : fine(
            `All of this space in ${code(group)} is given to logical volumes. That does not mean that their filesystems are full, which \`df -h\` shows.`,
            'free space full',
          ),
    ),
    columns: [
      ['VG', row.group, 'the volume group.'],
      ['VSize, PSize', row.size, 'all its space. A `<` means slightly less than that.'],
      ['VFree, PFree', row.free, 'the space that no logical volume has been given.'],
    ],
  };
};
