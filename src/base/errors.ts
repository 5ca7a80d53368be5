/** A fault whose message names the cause and the fix, and so is fit to show as it is. */
export class UserError extends Error {}

/** Fit to show, but nobody's slip: unlike a UserError it is logged, and never taken for a bad setting. */
export class DiskFullError extends Error {}

/** Whether Node or SQLite failed for want of room. SQLite says SHMSIZE when its log's index cannot grow. */
export function isDiskFull(error: unknown): boolean {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  return ['ENOSPC', 'EDQUOT', 'SQLITE_FULL', 'SQLITE_IOERR_SHMSIZE'].includes(code);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
