import { decodeAccountLine } from './accounts.ts';
import { decodeCrontabLine } from './crontab.ts';
import { decodeFstabLine } from './fstab.ts';
import type { PastedLine } from './line.ts';
import { decodeLongListing } from './long-listing.ts';

export type { PastedLine };

const FORMS = [decodeCrontabLine, decodeAccountLine, decodeLongListing, decodeFstabLine];

/** Decodes one line of a crontab, fstab, passwd, shadow, group or `ls -l`. A command line gives undefined. */
export function decodePastedLine(text: string): PastedLine | undefined {
  if (text.trimEnd().includes('\n')) return undefined;
  for (const decode of FORMS) {
    const line = decode(text);
    if (line) return { ...line, pieces: line.pieces.filter(({ start, end }) => start < end) };
  }
  return undefined;
}
