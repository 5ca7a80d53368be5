import { code, type Finding, fine, lookUp } from './reading.ts';

const KINDS: Record<string, string> = {
  x86_64: 'a 64-bit PC, so choose downloads for `amd64` or `x86_64`',
  aarch64: '64-bit ARM, so choose downloads for `arm64` or `aarch64`',
  armv7l: '32-bit ARM, so choose downloads for `armhf`',
  armv6l: 'an old kind of 32-bit ARM, which needs downloads built for ARMv6',
  i686: 'a 32-bit PC system, so choose downloads for `i386`',
  i386: 'a 32-bit PC system',
};

export const architectureFinding = (machine: string): Finding =>
  fine(
    `${code(machine)} means ${lookUp(KINDS, machine) ?? 'a processor that is neither x86 nor ARM'}.`,
    '64 32 bit 64-bit architecture',
  );
