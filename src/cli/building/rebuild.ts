import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, UserError } from '../../base/errors.ts';
import type { ReportProgress } from '../../sandbox/images/image-store.ts';
import type { CliContext } from '../config/cli-context.ts';
import type { Config } from '../config/config.ts';
import { type BuildTarget, buildWithProgress, engineOf, outdatedTargets } from './build.ts';
import { DETAIL_INDENT, loggedProgress } from './progress.ts';

const FIRST_RETRY_MS = 5000;
const LONGEST_RETRY_MS = 60 * 60_000;

interface Rebuild {
  parts: BuildTarget[];
  /** Called only if there is something to build. */
  onStart(part: BuildTarget): void;
  progress: ReportProgress;
  signal: AbortSignal;
}

/** In a separate process, because indexing would block every answer, and its memory would stay in use. */
async function buildInSubprocess(part: BuildTarget, { progress, signal }: Rebuild): Promise<void> {
  const shellcoach = [...process.execArgv, ...process.argv.slice(1, 2)];
  const child = spawn(process.execPath, [...shellcoach, 'setup', '--only', part], {
    // A bot that is running never installs system packages, even if it was started with --yes.
    env: { ...process.env, LOG_LEVEL: 'silent', SHELLCOACH_ASSUME_YES: '' },
    stdio: ['ignore', 'ignore', 'pipe'],
    signal,
  });
  let lastLine = '';
  createInterface(child.stderr).on('line', (line) => {
    lastLine = line.trim();
    progress(lastLine, line.startsWith(DETAIL_INDENT));
  });
  const [status, killedBy] = await once(child, 'close');
  if (status !== 0) throw new UserError(killedBy ? `The build was ended by ${killedBy}.` : lastLine);
}

/** Builds what an upgrade has changed, beside a bot that goes on answering. */
async function rebuild(config: Config, job: Rebuild): Promise<void> {
  const stale = await outdatedTargets(config, job.parts);
  if (stale.length === 0) return;
  // Without Docker the subprocess could only fail, or would try to install an engine.
  await engineOf(config);
  const failures: unknown[] = [];
  for (const part of stale) {
    job.signal.throwIfAborted();
    job.onStart(part);
    await buildInSubprocess(part, job).catch((error: unknown) => failures.push(error));
  }
  if (failures.length > 0) throw failures[0];
}

/** For a bot that nobody watches: it logs, and tries again until all is built. Never rejects. */
export async function rebuildWithRetry(
  { config, logger }: CliContext,
  parts: BuildTarget[],
  signal: AbortSignal,
): Promise<void> {
  const onStart = (part: BuildTarget): void => logger.info(`Building the ${part} in the background`);
  for (let pauseMs = FIRST_RETRY_MS; !signal.aborted; pauseMs = Math.min(2 * pauseMs, LONGEST_RETRY_MS)) {
    try {
      return await rebuild(config, { parts, onStart, progress: loggedProgress(logger), signal });
    } catch (error) {
      if (signal.aborted) return;
      logger.warn(
        { reason: messageOf(error) },
        `Could not bring the ${parts.join(' and the ')} up to date. Run \`shellcoach setup\` where there is Docker`,
      );
    }
    await sleep(pauseMs, undefined, { signal }).catch(() => undefined);
  }
}

/** For the interactive chat. If the build cannot start, the command that needs its result will say why. */
export async function rebuildInBackground(
  config: Config,
  parts: BuildTarget[],
  signal: AbortSignal,
): Promise<void> {
  let begun = false;
  const onStart = (part: BuildTarget): void => {
    begun = true;
    console.error(`\nBuilding the ${part} in the background, which can take a few minutes.`);
  };
  await rebuild(config, { parts, onStart, progress: () => undefined, signal }).catch((error: unknown) => {
    if (begun && !signal.aborted) console.error(`\n${messageOf(error)}\n\`shellcoach setup\` shows more.`);
  });
}

/** For a script, which waits for it. Never rejects. */
export async function rebuildAndWait(config: Config, parts: BuildTarget[]): Promise<void> {
  const stale = await outdatedTargets(config, parts).catch(() => []);
  if (stale.length === 0) return;
  try {
    await buildWithProgress(await engineOf(config), config, stale);
  } catch (error) {
    console.error(`${messageOf(error)}\nStarting anyway, without the parts that are missing.`);
  }
}
