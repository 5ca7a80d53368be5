import type { Duplex } from 'node:stream';
import type { Container, ContainerCreateOptions } from 'dockerode';
import { TIMED_OUT, withTimeout } from '../../base/timeout.ts';
import type { Engine } from '../engine/connect.ts';
import { attach, removeContainer } from '../engine/container-calls.ts';
import { type Frame, frameReader } from './wire.ts';

const START_TIMEOUT_MS = 20_000;
const ENGINE_QUERY_MS = 2000;

/** A started container whose supervisor waits for its one snippet. */
export class SandboxContainer {
  readonly startedAt = Date.now();
  /** Resolves when the connection to the supervisor ends. */
  readonly closed: Promise<void>;
  /** The listing of the writable folders before the run. */
  filesBefore: Buffer = Buffer.alloc(0);
  onFrame: (frame: Frame) => void = () => undefined;

  readonly #engine: Engine;
  readonly #container: Container;
  readonly #stream: Duplex;
  #removal: Promise<void> | undefined;
  #stderr = '';

  private constructor(engine: Engine, container: Container, stream: Duplex) {
    this.#engine = engine;
    this.#container = container;
    this.#stream = stream;
    const read = frameReader(
      (frame) => this.onFrame(frame),
      (text) => {
        this.#stderr = (this.#stderr + text).slice(0, 500);
      },
    );
    stream.on('data', (chunk: Buffer) => {
      try {
        read(chunk);
      } catch {
        stream.destroy();
      }
    });
    this.closed = new Promise((resolve) => {
      for (const event of ['end', 'close', 'error']) stream.on(event, () => resolve());
    });
  }

  static async start(engine: Engine, options: ContainerCreateOptions): Promise<SandboxContainer> {
    const abortSignal = AbortSignal.timeout(START_TIMEOUT_MS);
    const { id } = await engine.createContainer({ ...options, abortSignal });
    const container = engine.getContainer(id);
    const starting = attach(container).then((stream) =>
      new SandboxContainer(engine, container, stream).#boot(),
    );
    try {
      const started = await withTimeout(START_TIMEOUT_MS, starting);
      if (started === TIMED_OUT) throw new Error('the container did not start in time');
      return started;
    } catch (error) {
      await removeContainer(container);
      throw error;
    }
  }

  async #boot(): Promise<this> {
    const ready = new Promise<boolean>((resolve) => {
      void this.closed.then(() => resolve(false));
      this.onFrame = ({ type, data }) => {
        if (type === 'files') this.filesBefore = data;
        else resolve(type === 'ready');
      };
    });
    try {
      await this.#container.start();
      if (await ready) return this;
      throw new Error(`the container stopped as it started. ${this.#stderr}`.trim());
    } catch (error) {
      this.#stream.destroy();
      throw error;
    }
  }

  send(bytes: Buffer): void {
    this.#stream.write(bytes);
  }

  /**
   * Asks the engine, for when the supervisor sent no report. The engine keeps its last 256 events after a
   * container is gone.
   */
  async ranOutOfMemory(): Promise<boolean> {
    const abortSignal = AbortSignal.timeout(ENGINE_QUERY_MS);
    const filters = { container: [this.#container.id], event: ['oom', 'destroy'] };
    try {
      for await (const event of await this.#engine.getEvents({ since: 1, filters, abortSignal })) {
        return /"Action":\s*"oom"/.test(String(event));
      }
    } catch {
      // If the engine does not answer, we cannot tell.
    }
    return false;
  }

  close(): Promise<void> {
    this.#removal ??= removeContainer(this.#container).then(() => void this.#stream.destroy());
    return this.#removal;
  }
}
