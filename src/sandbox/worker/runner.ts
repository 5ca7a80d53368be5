import { availableParallelism } from 'node:os';
import { messageOf, UserError } from '../../base/errors.ts';
import type { Logger } from '../../base/logger.ts';
import { TIMED_OUT, withTimeout } from '../../base/timeout.ts';
import { checkEngine, type RootSetting } from '../engine/capabilities.ts';
import { type ContainerSpec, containerOptions } from '../engine/confinement.ts';
import { connectEngine, type Engine } from '../engine/connect.ts';
import { engineTime, reapOrphans } from '../engine/reaper.ts';
import { hasImage } from '../images/image-store.ts';
import { imageTag } from '../images/images.ts';
import { type Job, notRun, type RunResult } from '../job.ts';
import type { Limits } from '../limits.ts';
import { type PerProfile, PROFILES, type Profile, perProfile } from '../profiles.ts';
import { SandboxContainer } from './container.ts';
import { execute } from './execute.ts';
import { Pool } from './pool.ts';

const REAP_EVERY_MS = 60_000;
const ENGINE_TIMEOUT_MS = 10_000;

export const NO_IMAGE =
  'The sandbox image is not built yet. A bot or worker builds it within minutes of its start, as does `shellcoach setup`.';
const NO_CONTAINER = "No container could be started; the worker's log says why.";

export interface RunnerSettings {
  dockerHost?: string;
  runtime?: string;
  root: RootSetting;
  limits: Limits;
  poolSizes: PerProfile<number>;
}

/** Which jobs a worker takes just now, and what is wrong. */
export type Health = { profiles: Profile[]; trouble?: string };

interface Connection {
  engine: Engine;
  profiles: Profile[];
}

/** Runs snippets on one engine, and notices when that engine goes and comes back. */
export class Runner {
  readonly #settings: RunnerSettings;
  readonly #logger: Logger;
  readonly #spec: ContainerSpec;
  readonly #pools: PerProfile<Pool<SandboxContainer>>;
  /** The profiles whose last container did not start. */
  readonly #failing = new Set<Profile>();
  #connection: Connection | undefined;
  #warnedOfSwap = false;
  #reapedAt = Number.NEGATIVE_INFINITY;
  #reaping: Promise<void> | undefined;

  constructor(workerId: string, settings: RunnerSettings, logger: Logger) {
    this.#settings = settings;
    this.#logger = logger;
    this.#spec = {
      image: imageTag('sandbox'),
      limits: settings.limits,
      runtime: settings.runtime,
      workerId,
    };
    const maxParallelOperations = 2 * availableParallelism() + 2;
    this.#pools = perProfile(
      (profile) =>
        new Pool({
          size: settings.poolSizes[profile],
          maxParallelOperations,
          start: () => this.#start(profile),
        }),
    );
  }

  get containers(): { pool: PerProfile<number>; running: PerProfile<number> } {
    return {
      pool: perProfile((profile) => this.#pools[profile].waiting),
      running: perProfile((profile) => this.#pools[profile].running),
    };
  }

  /** Never rejects. */
  async run(profile: Profile, job: Job): Promise<RunResult> {
    const attempt = (): Promise<RunResult> =>
      this.#pools[profile].use(async (container) => {
        const result = await execute(container, job, this.#settings.limits);
        // The pool would remove it later, but after a limit was reached something may still be running in it.
        if (result.ended !== 'exited') void container.close();
        return result;
      });
    try {
      const result = await attempt();
      // A pooled container can die just as it is taken. A second try is safe: a run leaves no trace.
      return result.ended === 'unavailable' && result.durationMs < 500 && !result.output
        ? await attempt()
        : result;
    } catch (error) {
      return notRun('unavailable', error instanceof UserError ? error.message : NO_CONTAINER);
    }
  }

  /** Checks the engine and keeps the pools full. To be called every few seconds. */
  async checkHealth(): Promise<Health> {
    try {
      const connection = await withTimeout(ENGINE_TIMEOUT_MS, this.#reconnect());
      if (connection === TIMED_OUT) throw new UserError('Docker has stopped answering.');
      const { engine, profiles } = connection;
      for (const profile of profiles) this.#pools[profile].maintain();
      if (performance.now() - this.#reapedAt > REAP_EVERY_MS) this.#reap(engine);
      // It keeps taking jobs, because each job tries again to start a container.
      return { profiles, trouble: this.#failing.has('user') ? NO_CONTAINER : undefined };
    } catch (error) {
      this.#connection = undefined;
      this.#failing.clear();
      return { profiles: [], trouble: messageOf(error) };
    }
  }

  async close(): Promise<void> {
    const closing = PROFILES.map((profile) => this.#pools[profile].close());
    await Promise.all([withTimeout(ENGINE_TIMEOUT_MS, Promise.resolve(this.#reaping)), ...closing]);
  }

  async #connect(): Promise<Connection> {
    if (this.#connection) return this.#connection;
    const engine = await connectEngine(this.#settings.dockerHost);
    const { rootLabs, limitsSwap } = checkEngine(await engine.info(), this.#settings);
    if (!(await hasImage(engine, this.#spec.image))) throw new UserError(NO_IMAGE);
    if (!limitsSwap && !this.#warnedOfSwap)
      this.#logger.warn('Docker cannot limit swap, so a snippet may use some');
    this.#warnedOfSwap = !limitsSwap;
    this.#connection = { engine, profiles: rootLabs ? ['user', 'root'] : ['user'] };
    return this.#connection;
  }

  /** After an outage, another engine may answer at the same address, so it is checked again. */
  async #reconnect(): Promise<Connection> {
    await this.#connection?.engine.ping().catch(() => {
      this.#connection = undefined;
    });
    return this.#connect();
  }

  async #start(profile: Profile): Promise<SandboxContainer> {
    try {
      const { engine, profiles } = await this.#connect();
      if (!profiles.includes(profile)) throw new Error('root labs are off on this engine');
      const container = await SandboxContainer.start(engine, containerOptions(profile, this.#spec));
      this.#failing.delete(profile);
      return container;
    } catch (error) {
      this.#connection = undefined;
      const level = this.#failing.has(profile) ? 'debug' : 'warn';
      this.#logger[level]({ reason: messageOf(error), profile }, 'A container did not start');
      this.#failing.add(profile);
      throw error;
    }
  }

  #reap(engine: Engine): void {
    this.#reapedAt = performance.now();
    this.#reaping = engineTime(engine)
      .then((now) => reapOrphans(engine, now))
      .catch((error: unknown) =>
        this.#logger.warn({ err: error }, 'Orphaned containers could not be listed'),
      );
  }
}
