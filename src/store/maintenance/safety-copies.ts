import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { DAY_MS } from '../../base/clock.ts';
import { copyOwnership } from '../store-file.ts';

/** They are not kept for good, because people who erase their data live on in them. */
export const SAFETY_COPY_DAYS = 14;

// The time is in the name, as copying a folder changes its files' own.
const NAME =
  /^store-(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d\.\d{3}Z)-(?:before-format-\d+|replaced|incoming)\.sqlite/;

const folderIn = (dataDir: string): string => join(dataDir, 'safety-copies');

/** A name for a copy of the store that nobody asked for, and that expires. */
export function safetyCopyPath(
  dataDir: string,
  reason: `before-format-${number}` | 'replaced' | 'incoming',
): string {
  const folder = folderIn(dataDir);
  if (mkdirSync(folder, { recursive: true, mode: 0o700 })) copyOwnership(dataDir, folder);
  return join(folder, `store-${new Date().toISOString().replaceAll(':', '')}-${reason}.sqlite`);
}

/** Files of other names are the operator's, and stay. */
export function expireSafetyCopies(dataDir: string, now: number): void {
  const folder = folderIn(dataDir);
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const madeAt = Date.parse(NAME.exec(name)?.slice(1).join(':') ?? '');
    if (now - madeAt >= SAFETY_COPY_DAYS * DAY_MS) rmSync(join(folder, name), { force: true });
  }
}
