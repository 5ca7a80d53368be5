import { posix } from 'node:path';
import type { Challenge } from './challenge.ts';

/** What editors, pagers and interpreters write for their own use. No task is about these. */
const TOOL_FILE =
  /^(?:\.(?:viminfo|lesshst|wget-hsts|selected_editor|sudo_as_admin_successful|rnd|\w+_history)$|\.rpmdb(?:\/|$))|(?:^|\/)\..+\.(?:sw[a-p]|un~)$/;

/** What tools make as a side effect, but a task could also ask for. */
const SIDE_EFFECT = /^(?:\.(?:cache|config|local|gnupg|ssh|vim|parallel)|nohup\.out)$|(?:^|\/)__pycache__$/;

export const isToolFile = (path: string): boolean => TOOL_FILE.test(path);

/** Whether an answer may leave this new file or folder, which the reference solution does not make. */
export function mayBeLeft({ scratch }: Challenge, path: string): boolean {
  return (
    SIDE_EFFECT.test(path) || scratch.some((folder) => posix.relative(folder, posix.dirname(path)) === '')
  );
}
