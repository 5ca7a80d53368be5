import { formatBytes } from '../amounts.ts';
import { accessSummary, modeColumns, modeFindings } from '../file-mode.ts';
import { pattern } from '../pattern.ts';
import { fine, lookUp, notice, type Reader, type Reading } from '../reading.ts';

const FILE = pattern('File: {name}');
const SIZE = pattern('Size: {size:int} Blocks: {blocks:int} {_?:IO Block:} {unit?:int}');
const INODE = pattern('Inode: {inode:int} Links: {links:int}');
const ACCESS = pattern(
  'Access: ({_:int}/{mode:[-a-zST]+}) Uid: ({_: ?[0-9]+/ ?}{owner:[^ )]+}) Gid: ({_: ?[0-9]+/ ?}{group:[^ )]+})',
);
const TIME = pattern(
  '{name:Access|Modify|Change|Birth}: {time:[0-9]+-[0-9]+-[0-9]+ [0-9:]+}{_?:[.][0-9]+} {_?:[+-][0-9]+}',
);
const BLOCK_BYTES = 512;

const TIMES: Record<string, string> = {
  Access: 'when it was last read, though this is not updated at every read.',
  Modify: 'when its contents last changed.',
  Change: 'when its contents or its details, such as the owner or mode, last changed.',
  Birth: 'when it was created.',
};

export const stat: Reader = (paste) => {
  const [size, access, times] = [paste.first(SIZE), paste.first(ACCESS), paste.all(TIME).slice(0, 4)];
  if (!size && !access && times.length < 2) return undefined;
  const entry = access && { ...access, name: paste.first(FILE)?.name ?? '' };
  const inode = paste.first(INODE);
  const onDisk = Number(size?.blocks) * BLOCK_BYTES;
  const [modified, changed] = ['Modify', 'Change'].map((key) => times.find(({ name }) => name === key)?.time);
  return {
    command: 'stat',
    findings: [
      ...(entry ? modeFindings(entry) : []),
      entry && fine(accessSummary(entry), 'permissions'),
      size &&
        Number(size.size) > 2 * onDisk + 65_536 &&
        notice(
          `It is ${formatBytes(Number(size.size))} long but takes only ${formatBytes(onDisk)}, so it is sparse or compressed.`,
          'size blocks',
        ),
      modified &&
        changed &&
        changed > modified &&
        fine(
          'Change is later than Modify, so its name, owner, mode or times were set after its contents were written.',
          'change modify',
        ),
    ],
    columns: [
      ['Size', size?.size, 'its length in bytes.'],
      ['Blocks', size?.blocks, `units of 512 bytes on the disk, so ${formatBytes(onDisk)}.`],
      ['IO Block', size?.unit, 'the best size for one read or write.'],
      ['Inode', inode?.inode, 'its number within the filesystem.'],
      ['Links', inode?.links, 'how many names (hard links) it has.'],
      ...(entry ? modeColumns(entry).slice(1) : []),
      ...times.map(({ name, time }): Reading['columns'][number] => [name, time, lookUp(TIMES, name) ?? '']),
    ],
  };
};
