import { defaultDataDir } from '../src/base/paths.ts';
import { openManuals } from '../src/manuals/open-manuals.ts';

/** The index that set-up built from Debian's pages. */
export const manuals = openManuals(process.env.SHELLCOACH_DATA_DIR ?? defaultDataDir(process.env));
