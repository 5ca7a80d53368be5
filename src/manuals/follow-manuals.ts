import { statSync } from 'node:fs';
import { indexPath } from './index-file.ts';
import type { Manuals } from './manuals.ts';
import { openManuals } from './open-manuals.ts';

/** Longer than any request keeps using the index that it started with. */
const RETIRE_AFTER_MS = 10 * 60_000;

export interface FollowedManuals {
  /** Throws a UserError while no index has been built. */
  manuals(): Manuals;
  close(): void;
}

/** The index in `dataDir`, opened when first needed and again whenever it has been rebuilt. */
export function followManuals(dataDir: string): FollowedManuals {
  let open: ReturnType<typeof openManuals> | undefined;
  let seen: string | undefined;
  return {
    manuals() {
      const stats = statSync(indexPath(dataDir), { throwIfNoEntry: false });
      const stamp = `${stats?.ino} ${stats?.mtimeMs}`;
      if (open && stamp === seen) return open;
      seen = stamp;
      const old = open;
      try {
        open = openManuals(dataDir);
      } catch (error) {
        // The file is missing, or was built by another release. Keep using the index that is open.
        if (old) return old;
        throw error;
      }
      if (old) setTimeout(old.close, RETIRE_AFTER_MS).unref();
      return open;
    },
    close: () => open?.close(),
  };
}
