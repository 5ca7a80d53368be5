import { randomBytes } from 'node:crypto';
import type { Container, ContainerCreateOptions } from 'dockerode';
import { TIMED_OUT, withTimeout } from '../../base/timeout.ts';
import type { Engine } from '../engine/connect.ts';
import { attach, removeContainer } from '../engine/container-calls.ts';
import { Agent } from './agent.ts';
import { type Channel, Channels } from './channels.ts';
import { CpuPriority } from './cpu-priority.ts';
import type { Machine, MachineEvent, MachineListener, ScriptResult, TerminalSize } from './machine.ts';
import { Monitor } from './monitor.ts';

const START_TIMEOUT_MS = 45_000;
const PERSONALISE_TIMEOUT_MS = 120_000;
/** As much as the pipe to QEMU holds. */
const MAX_INPUT_BYTES = 64 * 1024;
const MAX_UNHEARD_BYTES = 64 * 1024;

const EVENTS = new Map<string, MachineEvent>([
  ['RESET', 'reboot'],
  ['SHUTDOWN', 'poweroff'],
  ['GUEST_PANICKED', 'panic'],
]);

/** A copy of the saved machine, in a container of its own. */
export class VirtualMachine implements Machine {
  readonly startedAt = Date.now();
  readonly markKey = randomBytes(8).toString('hex');
  readonly closed: Promise<void>;

  readonly #container: Container;
  readonly #channels: Channels;
  readonly #console: Channel;
  readonly #monitor: Monitor;
  readonly #agent: Agent;
  #priority: CpuPriority | undefined;
  readonly #firstPrompt: Promise<void>;
  #listener: MachineListener | undefined;
  /** What was printed before there was a listener. */
  #unheard: Buffer = Buffer.alloc(0);
  #personalised: Promise<unknown> = Promise.resolve();
  #removal: Promise<void> | undefined;

  private constructor(container: Container, channels: Channels) {
    this.#container = container;
    this.#channels = channels;
    this.#console = channels.open('console');
    this.#agent = new Agent(channels.open('agent'));
    this.#monitor = new Monitor(channels.open('monitor'), 'machine', (name) => this.#onEvent(name));
    this.closed = channels.closed.then(() => this.#agent.guestWentDown('stopped'));
    this.#firstPrompt = new Promise((resolve) => {
      this.#console.onData((bytes) => {
        if (this.#listener) return this.#listener.output(bytes);
        this.#unheard = Buffer.concat([this.#unheard, bytes]).subarray(-MAX_UNHEARD_BYTES);
        if (this.#unheard.includes(`\x1b]133;B;key=${this.markKey}\x07`)) resolve();
      });
    });
    void this.#wakeNeighbours();
  }

  /** Resolves once the first prompt is printed. */
  static async start(engine: Engine, options: ContainerCreateOptions): Promise<VirtualMachine> {
    const abortSignal = AbortSignal.timeout(START_TIMEOUT_MS);
    const container = engine.getContainer((await engine.createContainer({ ...options, abortSignal })).id);
    const attached = attach(container).then((stream) => new VirtualMachine(container, new Channels(stream)));
    try {
      const started = await withTimeout(
        START_TIMEOUT_MS,
        attached.then((machine) => machine.#wake()),
      );
      if (started === TIMED_OUT) throw new Error('the machine did not start in time');
      return started;
    } catch (error) {
      await removeContainer(container);
      attached.then((machine) => machine.#channels.destroy()).catch(() => undefined);
      throw error;
    }
  }

  async #wake(): Promise<this> {
    await this.#container.start();
    const stopped = this.closed.then(() => `its container stopped. ${this.#channels.complaint}`.trim());
    let failure = await Promise.race([stopped, this.#monitor.restored]);
    if (!failure) {
      this.#agent.wake(this.markKey);
      failure = (await Promise.race([stopped, this.#firstPrompt])) ?? undefined;
    }
    if (failure) throw new Error(`the machine could not be restored: ${failure}`);
    const priority = new CpuPriority(this.#container);
    void this.closed.then(() => priority.stop());
    this.#priority = priority;
    this.#personalised = this.#agent.run('/usr/lib/shellcoach/personalise debian', PERSONALISE_TIMEOUT_MS);
    return this;
  }

  /** The supervisor starts their QEMU when the machine first uses its network, which may be never. */
  async #wakeNeighbours(): Promise<void> {
    if (await new Monitor(this.#channels.open('neighboursMonitor'), 'neighbours').restored) return;
    const agent = new Agent(this.#channels.open('neighboursAgent'));
    agent.wake(this.markKey);
    void this.closed.then(() => agent.guestWentDown('stopped'));
    await agent.run('/usr/lib/shellcoach/personalise server', PERSONALISE_TIMEOUT_MS);
  }

  #onEvent(name: string): void {
    const event = EVENTS.get(name);
    if (!event) return;
    this.#agent.guestWentDown(event === 'reboot' ? 'booting' : 'stopped');
    this.#listener?.event(event);
  }

  listen(listener: MachineListener): void {
    this.#listener = listener;
    if (this.#unheard.length > 0) listener.output(this.#unheard);
    this.#unheard = Buffer.alloc(0);
  }

  write(bytes: Buffer | string): void {
    this.#priority?.markUsed();
    this.#console.write(Buffer.from(bytes).subarray(0, MAX_INPUT_BYTES));
  }

  resize(size: TerminalSize): void {
    this.#agent.resize(size);
  }

  restart(): void {
    this.#priority?.markUsed();
    this.#agent.guestWentDown('booting');
    this.#monitor.reset();
  }

  async runScript(script: string, timeoutMs: number): Promise<ScriptResult> {
    this.#priority?.markUsed();
    await this.#personalised;
    return this.#agent.run(script, timeoutMs);
  }

  close(): Promise<void> {
    this.#removal ??= removeContainer(this.#container).then(() => this.#channels.destroy());
    return this.#removal;
  }
}
