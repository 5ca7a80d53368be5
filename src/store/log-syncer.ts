/** The two ways to get the write-ahead log safely onto the disk. */
export interface Log {
  sync(): Promise<void>;
  /** Copies all of it into the database, which is synced, and starts the log afresh. */
  checkpoint(): Promise<void>;
}

/**
 * Returns a function that resolves once everything committed before the call would survive a power cut. With
 * `synchronous = FULL` SQLite gives the same guarantee, but blocks the event loop at each commit until the disk is
 * done. Here the wait is on another thread, and all commits that arrive during one sync share the next.
 */
export function logSyncer(log: Log): () => Promise<void> {
  let running: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | undefined;
  // Linux does not retry a page that failed to write, and SQLite reads a log only up to its first gap. So after a
  // failed sync, only a checkpoint makes later commits safe.
  let syncFailed = false;
  return () => {
    next ??= running.then(() => {
      next = undefined;
      return syncFailed ? log.checkpoint() : log.sync();
    });
    running = next.then(
      () => (syncFailed = false),
      () => (syncFailed = true),
    );
    return next;
  };
}
