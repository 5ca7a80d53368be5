/** An error whose message names the cause and the fix, and so can be shown as it is. */
export class UserError extends Error {}

/**
 * It can be shown too, but it is not the user's mistake. Unlike a UserError it is logged, and never treated as a
 * bad setting.
 */
export class DiskFullError extends Error {}

/** Whether Node or SQLite failed because the disk is full. SQLite reports SHMSIZE when its log's index cannot grow. */
export function isDiskFull(error: unknown): boolean {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  return ['ENOSPC', 'EDQUOT', 'SQLITE_FULL', 'SQLITE_IOERR_SHMSIZE'].includes(code);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
