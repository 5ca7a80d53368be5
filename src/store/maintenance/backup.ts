import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from '../../base/errors.ts';
import { lockStore } from '../lock.ts';
import {
  cannotOpenError,
  causeOf,
  isDamage,
  refuseNewer,
  SIDE_FILES,
  storePath,
  withReadOnly,
} from '../store-file.ts';
import type { Contents } from './inspect.ts';
import { writeSnapshot } from './snapshot.ts';

function faultInTarget(dataDir: string, file: string, replace: boolean): string | undefined {
  const folder = dirname(file);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return `there is no folder ${folder}`;
  const inDataDir = realpathSync(folder) === realpathSync(dataDir);
  const isOurs =
    inDataDir && /^(?:store\.(?:lock|sqlite(?:-wal|-shm|-journal)?)|manuals\.sqlite)$/i.test(basename(file));
  if (isOurs || join(realpathSync(folder), basename(file)) === realpathSync(storePath(dataDir)))
    return "that is one of the bot's own files. Choose another name";
  const side = SIDE_FILES.find((ending) => existsSync(`${file}${ending}`));
  if (side) return `SQLite would take ${file}${side} for a part of it. Choose another name`;
  const there = lstatSync(file, { throwIfNoEntry: false });
  if (there?.isDirectory()) return `it is a folder. Name a file, such as ${join(file, 'backup.sqlite')}`;
  if (there && !there.isFile()) return 'it exists, and is not a plain file. Choose another name';
  return there && !replace ? 'it exists. Choose another name, or add --force to replace it' : undefined;
}

/** Copies the store to `file`, in the format that it has. An earlier file stays until the new one is verified. */
export function backUpStore(dataDir: string, file: string, replace: boolean): Contents {
  const store = storePath(dataDir);
  if (!existsSync(store)) {
    throw new UserError(
      `There is no store at ${store}, so there is nothing to back up. SHELLCOACH_DATA_DIR sets its folder.`,
    );
  }
  let release: (() => void) | undefined;
  let opened = false;
  try {
    release = lockStore(dataDir, 'shared');
    return withReadOnly(store, (source) => {
      refuseNewer(source);
      opened = true;
      const fault = faultInTarget(dataDir, file, replace);
      if (fault) throw new UserError(fault);
      return writeSnapshot(source, file);
    });
  } catch (error) {
    if (!opened || isDamage(error)) throw cannotOpenError(store, error);
    throw new UserError(`No backup was written to ${file}: ${causeOf(error)}.`);
  } finally {
    release?.();
  }
}
