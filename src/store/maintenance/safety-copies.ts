import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { DAY_MS } from '../../base/clock.ts';
import { copyOwnership } from '../store-file.ts';

/** They expire because they still hold the data of people who have since erased it. */
export const SAFETY_COPY_DAYS = 14;

// The time is in the name, because copying a folder changes its files' dates.
const NAME =
  /^store-(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d\.\d{3}Z)-(?:before-format-\d+|replaced|incoming)\.sqlite/;

const folderIn = (dataDir: string): string => join(dataDir, 'safety-copies');

/** A path for an automatic copy of the store, which will expire. */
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
