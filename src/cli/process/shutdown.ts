import { constants } from 'node:os';
import type { Logger } from '../../base/logger.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
type Signal = (typeof SIGNALS)[number];

/** One Ctrl-C can arrive twice under npx, which passes it on, and so can the hang-up of a terminal. */
const DUPLICATE_SIGNAL_MS = 1000;

/** Resolves at the first signal. A second one ends the process at once, unless it comes within DUPLICATE_SIGNAL_MS. */
function signalled(): Promise<Signal> {
  return new Promise((resolve) => {
    const heed = (signal: Signal): void => {
      resolve(signal);
      setTimeout(() => {
        for (const each of SIGNALS) process.off(each, heed);
      }, DUPLICATE_SIGNAL_MS).unref();
    };
    for (const signal of SIGNALS) process.on(signal, heed);
  });
}

/**
 * Does `work` until it ends, a signal comes, or the output cannot be written any more; then cleans up.
 * Gives the signal, if that is what ended it.
 */
export async function untilStopped(
  work: Promise<unknown>,
  cleanUp: () => Promise<void>,
): Promise<Signal | undefined> {
  const unheard = new Promise((resolve) => process.stdout.on('error', resolve));
  try {
    return await Promise.race([Promise.race([work, unheard]).then(() => undefined), signalled()]);
  } finally {
    await cleanUp();
  }
}

/**
 * The same for work that should finish. A signal sets the exit status, so that a script does not mistake partial
 * output for success.
 */
export async function untilDone(work: Promise<unknown>, cleanUp: () => Promise<void>): Promise<void> {
  const signal = await untilStopped(work, cleanUp);
  if (signal) process.exitCode = 128 + constants.signals[signal];
}

/**
 * For synchronous work. A signal that has a listener waits until the work is done, so nothing is left half
 * finished.
 */
export function holdSignals(): void {
  for (const signal of SIGNALS) process.on(signal, () => undefined);
}

/**
 * Node's own crash report would print everything that a library attached to the error: tokens, passwords and
 * users' text.
 */
export function logCrashes(logger: Logger): void {
  process.on('uncaughtException', (error) => {
    logger.fatal({ err: error }, 'Stopping on an error that nothing handled');
    process.exit(1);
  });
}
