import { createLogger, type Logger } from '../base/logger.ts';
import { type Config, parseConfig, secretsOf } from './config.ts';
import { readEnvFile } from './env-file.ts';

/** What every subcommand starts from. */
export interface Invocation {
  config: Config;
  logger: Logger;
}

/** `level` is the log level unless LOG_LEVEL says otherwise. */
export function invocation(level: string): Invocation {
  const config = parseConfig({ ...readEnvFile('.env'), ...process.env });
  return { config, logger: createLogger(config.LOG_LEVEL ?? level, secretsOf(config)) };
}

/** Does `work` until it ends, a signal comes, or nobody reads the output any more; then cleans up. */
export async function untilStopped(work: Promise<unknown>, cleanUp: () => Promise<void>): Promise<void> {
  const stopped = new Promise<void>((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => resolve());
    process.stdout.on('error', () => resolve());
  });
  try {
    await Promise.race([work, stopped]);
  } finally {
    await cleanUp();
  }
}
