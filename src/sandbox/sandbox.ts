import { basename } from 'node:path';
import type { Clock } from '../base/clock.ts';
import { messageOf } from '../base/errors.ts';
import type { Logger } from '../base/logger.ts';
import { TIMED_OUT, withTimeout } from '../base/timeout.ts';
import type { Backend, BackendSettings } from './backend.ts';
import { sandboxHints } from './hints.ts';
import { type Job, notRun, type RunResult, type Series, type Snippet } from './job.ts';
import { MAX_CODE_BYTES, MAX_STDIN_BYTES } from './limits.ts';
import type { Profile } from './profiles.ts';
import { type Admission, createRateLimiter, type RateLimits, type Requester } from './queue/rate-limiter.ts';
import { type SandboxStatus, unreachableStatus } from './status.ts';

const STATUS_TIMEOUT_MS = 1000;

export interface SandboxSettings extends BackendSettings {
  /** There are none for the operator's own terminal. */
  rateLimits?: RateLimits;
  /** Lists the commands that a script runs. They decide whether it needs root, and which hints it gets. */
  commandNames(code: string): string[];
}

export type RunSeries = (series: Series) => Promise<RunResult>;
type Submit = (profile: Profile, job: Job) => Promise<RunResult>;

const unavailable = (error: unknown): RunResult => notRun('unavailable', messageOf(error));

/** Why a snippet cannot be run at all. */
export function validateSnippet({ code, stdin = '' }: Snippet): string | undefined {
  const tooLarge = (what: string, text: string, limit: number): string | undefined =>
    Buffer.byteLength(text) > limit
      ? `The ${what} is ${Buffer.byteLength(text)} bytes, over the limit of ${limit / 1024} KB.`
      : undefined;
  if (!code.trim()) return 'There is no code to run.';
  if (code.includes('\0'))
    return "The code holds a NUL character, which Bash cannot read. Write it as printf '\\0'.";
  return tooLarge('code', code, MAX_CODE_BYTES) ?? tooLarge('input', stdin, MAX_STDIN_BYTES);
}

/** Runs snippets, never on the host. Redis and Docker are first touched when they are first needed. */
export class Sandbox {
  readonly #settings: SandboxSettings;
  readonly #logger: Logger;
  readonly #rateLimiter: ((requester: Requester) => Admission) | undefined;
  #backend: Promise<Backend> | undefined;
  #closed = false;

  constructor(settings: SandboxSettings, clock: Clock, logger: Logger) {
    this.#settings = settings;
    this.#logger = logger;
    this.#rateLimiter = settings.rateLimits && createRateLimiter(settings.rateLimits, clock);
  }

  /** Starts the queue and fills the pool. After a failure, the next call tries again. */
  start(): Promise<Backend> {
    if (this.#closed) return Promise.reject(new Error('Shellcoach is shutting down.'));
    // Loaded late: BullMQ and dockerode would slow the start of every other command.
    this.#backend ??= import('./backend.ts')
      .then(({ startBackend }) => startBackend(this.#settings, this.#logger))
      .catch((error: unknown) => {
        this.#backend = undefined;
        throw error;
      });
    return this.#backend;
  }

  /** Never rejects: what kept a snippet from running is in its result. */
  async run(snippet: Snippet, requester?: Requester): Promise<RunResult> {
    const fault = validateSnippet(snippet);
    if (fault) return notRun('refused', fault);
    return this.#admitted(requester, async (submit) => {
      const commands = this.#settings.commandNames(snippet.code).map((name) => basename(name));
      const result = await submit(snippet.root || commands.includes('sudo') ? 'root' : 'user', snippet);
      return { ...result, hints: [...sandboxHints(result, commands), ...result.hints] };
    }).catch(unavailable);
  }

  /** Lets `work` run any number of series as one job for the rate limits. Its `run` never rejects. */
  asOneJob<T>(requester: Requester | undefined, work: (run: RunSeries) => Promise<T>): Promise<T> {
    return this.#admitted(requester, (submit) =>
      work((series) => submit(series.root ? 'root' : 'user', series)),
    );
  }

  /** Holds the requester's place while `work` lasts. If they get none, all that it submits is refused. */
  async #admitted<T>(requester: Requester | undefined, work: (submit: Submit) => Promise<T>): Promise<T> {
    const admission = requester && this.#rateLimiter?.(requester);
    if (admission?.admitted === false) return work(async () => notRun('refused', admission.reason));
    const submit: Submit = (profile, job) =>
      this.start().then(({ queue }) => queue.submit(profile, job, admission?.rank ?? 0), unavailable);
    try {
      return await work(
        admission ? (profile, job) => admission.schedule(() => submit(profile, job)) : submit,
      );
    } finally {
      admission?.release();
    }
  }

  /** Never rejects, and takes a second at most. It starts the sandbox if nothing has yet. */
  async status(): Promise<SandboxStatus> {
    const asking = this.start().then(({ queue }) => queue.status());
    const status = await withTimeout(STATUS_TIMEOUT_MS, asking).catch((error: unknown) =>
      unreachableStatus(messageOf(error)),
    );
    return status === TIMED_OUT
      ? unreachableStatus('The sandbox is starting, or Redis is slow to answer.')
      : status;
  }

  offersRoot(): Promise<boolean> {
    return this.start()
      .then(({ queue }) => queue.offers('root'))
      .catch(() => false);
  }

  async close(): Promise<void> {
    this.#closed = true;
    await (await this.#backend?.catch(() => undefined))?.close();
  }
}
