import { availableParallelism } from 'node:os';
import { messageOf, UserError } from '../../base/errors.ts';
import type { Logger } from '../../base/logger.ts';
import { TIMED_OUT, withTimeout } from '../../base/timeout.ts';
import { checkEngine, machineUnsupportedReason } from '../engine/capabilities.ts';
import { machineContainerOptions } from '../engine/confinement.ts';
import { connectEngine, type Engine } from '../engine/connect.ts';
import { engineTime, reapOrphans } from '../engine/reaper.ts';
import { hasImage } from '../images/image-store.ts';
import { imageTag } from '../images/images.ts';
import { MACHINE_LABEL } from '../profiles.ts';
import { Pool } from '../worker/pool.ts';
import type { Machine } from './machine.ts';
import { VirtualMachine } from './virtual-machine.ts';

const ENGINE_TIMEOUT_MS = 10_000;
const REAP_EVERY_MS = 60_000;
const WARM_UP_TIMEOUT_MS = 60_000;
/** QEMU translates a program's code the first time that it runs. A machine that waits can do that in advance. */
const WARM_UP = `renice -n 19 $$; cd /home/learner
ls -l --color=always; cat README; mkdir /tmp/warm-up; rm -r /tmp/warm-up`;

const NO_IMAGE =
  'The machine image is not built yet. A bot or worker builds it in the background, which takes about ten minutes. ' +
  '`shellcoach setup` builds it too.';
const NO_MACHINE = "No machine could be started. The worker's log says why.";

export interface MachineHostSettings {
  dockerHost?: string;
  runtime?: string;
  poolSize: number;
}

export type MachineHostHealth = { ready: true } | { ready: false; reason: string };

/** Starts machines on one engine, and keeps some waiting. */
export class MachineHost {
  readonly #workerId: string;
  readonly #settings: MachineHostSettings;
  readonly #logger: Logger;
  readonly #image = imageTag('machine');
  readonly #pool: Pool<VirtualMachine>;
  readonly #taken = new WeakSet<Machine>();
  #engine: Engine | undefined;
  #reapedAt = Number.NEGATIVE_INFINITY;

  constructor(workerId: string, settings: MachineHostSettings, logger: Logger) {
    this.#workerId = workerId;
    this.#settings = settings;
    this.#logger = logger;
    this.#pool = new Pool({
      size: settings.poolSize,
      maxParallelOperations: availableParallelism() + 1,
      start: () => this.#start(),
    });
  }

  get counts(): { waiting: number; running: number } {
    return { waiting: this.#pool.waiting, running: this.#pool.running };
  }

  /** Checks the engine and keeps the pool full. To be called every few seconds. Never rejects. */
  async checkHealth(): Promise<MachineHostHealth> {
    try {
      const engine = await withTimeout(ENGINE_TIMEOUT_MS, this.#reconnect());
      if (engine === TIMED_OUT) throw new UserError('Docker has stopped answering.');
      this.#pool.maintain();
      if (performance.now() - this.#reapedAt > REAP_EVERY_MS) void this.#reap(engine);
      return { ready: true };
    } catch (error) {
      this.#engine = undefined;
      return { ready: false, reason: messageOf(error) };
    }
  }

  /** A machine that has printed its first prompt. It is the caller's until it is closed. */
  take(): Promise<Machine> {
    return new Promise((resolve, reject) => {
      const lend = (machine: Machine): Promise<void> => {
        this.#taken.add(machine);
        resolve(machine);
        return machine.closed;
      };
      this.#pool.use(lend).catch(reject);
    });
  }

  /** Closes the machines that are in use too. */
  close(): Promise<void> {
    return this.#pool.close();
  }

  async #connect(): Promise<Engine> {
    if (this.#engine) return this.#engine;
    const engine = await connectEngine(this.#settings.dockerHost);
    const info = await engine.info();
    checkEngine(info, { runtime: this.#settings.runtime, root: 'off' });
    const unsupported = machineUnsupportedReason(info);
    if (unsupported) throw new UserError(unsupported);
    if (!(await hasImage(engine, this.#image))) throw new UserError(NO_IMAGE);
    this.#engine = engine;
    return engine;
  }

  async #reconnect(): Promise<Engine> {
    await this.#engine?.ping().catch(() => {
      this.#engine = undefined;
    });
    return this.#connect();
  }

  async #start(): Promise<VirtualMachine> {
    const spec = { image: this.#image, runtime: this.#settings.runtime, workerId: this.#workerId };
    try {
      const machine = await VirtualMachine.start(await this.#connect(), machineContainerOptions(spec));
      // By then the pool has given it to a learner who was waiting, if there is one.
      setImmediate(() => this.#taken.has(machine) || void machine.runScript(WARM_UP, WARM_UP_TIMEOUT_MS));
      return machine;
    } catch (error) {
      this.#engine = undefined;
      if (error instanceof UserError) throw error;
      this.#logger.warn({ reason: messageOf(error) }, 'A machine did not start');
      throw new UserError(NO_MACHINE);
    }
  }

  async #reap(engine: Engine): Promise<void> {
    this.#reapedAt = performance.now();
    try {
      await reapOrphans(engine, await engineTime(engine), [MACHINE_LABEL]);
    } catch (error) {
      this.#logger.warn({ err: error }, 'Orphaned machines could not be listed');
    }
  }
}
