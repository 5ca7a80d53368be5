import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chownSync,
  constants,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { messageOf, UserError } from '../../base/errors.ts';
import { envFileText, settingOn } from '../config/env-file.ts';

/** Values that need no quotes, as tokens do not. Undefined takes a variable out. */
export type EnvChanges = Record<string, string | undefined>;

// A link stays a link.
const targetOf = (file: string): string => (existsSync(file) ? realpathSync(file) : resolve(file));

function cannotSave(file: string, error: unknown): UserError {
  return new UserError(
    `${resolve(file)} cannot be written (${messageOf(error)}). Run set-up in a folder where you may write.`,
  );
}

/** Checked first, so that nobody fetches a token, which Discord shows only once, and then cannot save it. */
export function ensureSavable(file: string): void {
  try {
    if (statSync(file, { throwIfNoEntry: false })?.isFile() === false) throw new Error('it is not a file');
    accessSync(dirname(targetOf(file)), constants.W_OK);
  } catch (error) {
    throw cannotSave(file, error);
  }
}

function changed(text: string, changes: EnvChanges): string {
  const unplaced = new Map(Object.entries(changes));
  const lines = (text ? text.replace(/\n$/, '').split('\n') : []).flatMap((line) => {
    const [name = ''] = settingOn(line) ?? [];
    if (!Object.hasOwn(changes, name)) return [line];
    // The first line that sets it takes the value, and any later one would override that.
    const value = unplaced.get(name);
    unplaced.delete(name);
    const [before, comment = ''] = [/^\s*(?:export\s+)?/, /\s+#.*/].map((part) => part.exec(line)?.[0]);
    return value === undefined ? [] : [`${before}${name}=${value}${comment}`];
  });
  const added = [...unplaced].flatMap(([name, value]) => (value === undefined ? [] : [`${name}=${value}`]));
  return `${[...lines, ...added].join('\n')}\n`;
}

/** Replaces the file atomically, in UTF-8, readable only by its owner. Its other lines stay. */
export function saveEnv(file: string, changes: EnvChanges): void {
  const text = changed(envFileText(file), changes);
  const target = targetOf(file);
  const draft = `${target}.${randomUUID()}.tmp`;
  try {
    writeFileSync(draft, text, { mode: 0o600, flag: 'wx', flush: true });
    // Under sudo, the file would otherwise belong to root, and the bot could not read it.
    const old = statSync(target, { throwIfNoEntry: false });
    if (old && process.getuid?.() === 0) chownSync(draft, old.uid, old.gid);
    renameSync(draft, target);
  } catch (error) {
    throw cannotSave(file, error);
  } finally {
    rmSync(draft, { force: true });
  }
}
