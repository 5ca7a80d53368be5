import { bytesOf, formatBytes } from '../amounts.ts';
import { memoryFinding } from '../memory.ts';
import { pattern } from '../pattern.ts';
import { lookUp, type Reader } from '../reading.ts';

const LINE = pattern(
  '{name:MemTotal|MemFree|MemAvailable|Buffers|Cached|SwapTotal|SwapFree|Dirty}: {size:int} kB',
);

const MEANINGS: Record<string, string> = {
  MemTotal: 'of usable RAM',
  MemFree: 'not used for anything, not even as cache',
  MemAvailable: 'that programs can still get without swapping',
  Buffers: 'of cached disk blocks',
  Cached: 'of cached files',
  SwapTotal: 'of swap space',
  SwapFree: 'of unused swap space',
  Dirty: 'waiting to be written to disk',
};

export const meminfo: Reader = (paste) => {
  const lines = paste.all(LINE);
  if (lines.length === 0) return undefined;
  const [total, available] = ['MemTotal', 'MemAvailable'].map((key) =>
    lines.find(({ name }) => name === key),
  );
  return {
    command: '/proc/meminfo',
    findings: [total && available && memoryFinding(bytesOf(total.size), bytesOf(available.size))],
    columns: lines.map(({ name, size }) => [
      name,
      `${size} kB`,
      `${formatBytes(bytesOf(size))} ${lookUp(MEANINGS, name)}.`,
    ]),
  };
};
