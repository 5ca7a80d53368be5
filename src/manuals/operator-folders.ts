import { accessSync, constants, readdirSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, UserError } from '../base/errors.ts';

const LARGEST_PAGE_BYTES = 5 * 1024 ** 2;
const PAGE_NAME = /^(.+\.([1-9])[a-z]*)(?:\.gz)?$/;

export interface PageFile {
  file: string;
  /** Where the renderer expects it: "man1/deploy.1.gz". */
  path: string;
  size: number;
  modifiedMs: number;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    const reasons: Record<string, string> = {
      ENOENT: 'it does not exist',
      ENOTDIR: 'it is not a folder',
      EACCES: 'this user may not read it',
    };
    const reason = reasons[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new UserError(`SHELLCOACH_MANUAL_DIRS names ${folder}, but ${reason}. Correct the setting.`);
  }
}

function statsOf(file: string): Stats | undefined {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats) accessSync(file, constants.R_OK);
    return stats;
  } catch (error) {
    throw new UserError(
      `The manual page ${file} cannot be read (${messageOf(error)}). Fix it, or move it out of the folder.`,
    );
  }
}

function pagesIn(folder: string): PageFile[] {
  return namesIn(folder).flatMap((name) => {
    const file = join(folder, name);
    const section = PAGE_NAME.exec(name)?.[2];
    if (!section && !/^man[1-9]$/.test(name)) return [];
    // Follows symbolic links, and ignores broken ones.
    const stats = statsOf(file);
    if (!section) return stats?.isDirectory() ? pagesIn(file) : [];
    if (!stats?.isFile()) return [];
    if (stats.size > LARGEST_PAGE_BYTES) {
      throw new UserError(
        `${file} is over ${LARGEST_PAGE_BYTES / 1024 ** 2} MB, too large for a manual page. Move it away.`,
      );
    }
    return [{ file, path: `man${section}/${name}`, size: stats.size, modifiedMs: stats.mtimeMs }];
  });
}

/** The pages in an operator's folders and in their manN folders. Of two with one name, the first counts. */
export function operatorPages(folders: string[]): PageFile[] {
  const pages = new Map<string, PageFile>();
  for (const folder of folders) {
    const found = pagesIn(folder);
    if (found.length === 0) {
      throw new UserError(
        `SHELLCOACH_MANUAL_DIRS names ${folder}, but it holds no manual pages. ` +
          'Name them like deploy.1 or man1/deploy.1.gz, or correct the setting.',
      );
    }
    for (const page of found) {
      const key = page.path.replace(/\.gz$/, '');
      if (!pages.has(key)) pages.set(key, page);
    }
  }
  return [...pages.values()];
}
