import { sum } from '../../../base/sum.ts';
import { bytesOf } from '../amounts.ts';
import { memoryFinding, swapFinding } from '../memory.ts';
import { pattern } from '../pattern.ts';
import type { Reader } from '../reading.ts';

const MEMORY = pattern(
  'Mem: {total:size} {used:size} {free:size} {shared?:size} {cache?:size} {sixth?:size} {seventh?:size}',
);
const SWAP = pattern('Swap: {total:size} {used:size} {free:size}');
const OLD_LAYOUT = pattern('{_:buffers cached|-/[+] buffers/cache}');

export const free: Reader = (paste) => {
  const memory = paste.first(MEMORY);
  const swap = paste.first(SWAP);
  if (!memory && !swap) return undefined;
  // Before 2014 the last two columns were buffers and cache, and `free -w` still keeps them apart.
  const isOld = paste.has(OLD_LAYOUT);
  const available = !isOld && (memory?.seventh || memory?.sixth);
  const reclaimable = sum([memory?.free, memory?.cache, memory?.sixth], (size) => bytesOf(size || '0'));
  return {
    command: 'free',
    findings: [
      memory && available && memoryFinding(bytesOf(memory.total), bytesOf(available), available),
      memory?.cache &&
        !available &&
        memoryFinding(bytesOf(memory.total), reclaimable, 'the free memory plus the cache'),
      swap && swapFinding(bytesOf(swap.total), bytesOf(swap.used)),
    ],
    columns: [
      ['total', memory?.total, 'all usable RAM.'],
      ['used', memory?.used, isOld ? 'in use, including the cache.' : 'held by programs and the kernel.'],
      ['free', memory?.free, 'not used for anything, not even as cache.'],
      ['shared', memory?.shared, 'mostly files in tmpfs.'],
      [
        isOld || memory?.seventh ? 'buffers' : 'buff/cache',
        memory?.cache,
        'copies of disk data, given up when needed.',
      ],
      ['cache', (isOld || memory?.seventh) && memory?.sixth, 'copies of files, given up when needed.'],
      ['available', available, 'what programs can still get without swapping. This is the number to watch.'],
      [
        'Swap',
        swap && `${swap.total} ${swap.used} ${swap.free}`,
        'the total, used and free disk space for memory that is idle.',
      ],
    ],
  };
};
