import { randomBytes, randomInt } from 'node:crypto';
import { type Channel, onLines } from './channels.ts';
import type { ScriptResult, TerminalSize } from './machine.ts';

// The worker's end of docker/machine/guest/agent/main.c. The learner can replace that program, so its answers
// are bounded in size and time here.
const MAX_SCRIPT_BYTES = 64 * 1024;
const MAX_OUTPUT_BYTES = 64 * 1024;
/** For the guest to report a timeout itself, with the output so far. */
const GRACE_MS = 2000;

interface PendingScript {
  /** Until it is sent. */
  unsentHex?: string;
  deadline: number;
  outputHex: string;
  finish(ending: { ended: 'exited'; exitCode: number } | { ended: 'timeout' | 'unavailable' }): void;
}

/** Speaks to the agent in a guest, which is away while the guest boots. */
export class Agent {
  readonly #channel: Channel;
  readonly #scripts = new Map<number, PendingScript>();
  #state: 'up' | 'booting' | 'stopped' = 'up';
  #size: TerminalSize = { columns: 80, rows: 24 };

  constructor(channel: Channel) {
    this.#channel = channel;
    onLines(channel, (line) => this.#receive(line));
  }

  /** Gives a restored guest its own randomness, the time and its key for prompt marks. */
  wake(markKey: string): void {
    this.resize(this.#size);
    this.#send(`wake ${Date.now()} ${randomBytes(32).toString('hex')} ${markKey}`);
  }

  resize(size: TerminalSize): void {
    this.#size = size;
    if (this.#state === 'up') this.#send(`size ${size.columns} ${size.rows}`);
  }

  run(script: string, timeoutMs: number): Promise<ScriptResult> {
    if (Buffer.byteLength(script) > MAX_SCRIPT_BYTES) throw new RangeError('A script is over 64 KB');
    if (this.#state === 'stopped') return Promise.resolve({ ended: 'unavailable', output: '' });
    const id = randomInt(2 ** 31);
    return new Promise((resolve) => {
      const timer = setTimeout(() => pending.finish({ ended: 'timeout' }), timeoutMs + GRACE_MS);
      const pending: PendingScript = {
        unsentHex: Buffer.from(script).toString('hex'),
        deadline: performance.now() + timeoutMs,
        outputHex: '',
        finish: (ending) => {
          clearTimeout(timer);
          this.#scripts.delete(id);
          resolve({ ...ending, output: Buffer.from(pending.outputHex, 'hex').toString() });
        },
      };
      this.#scripts.set(id, pending);
      this.#sendWaitingScripts();
    });
  }

  /** The scripts that were running are lost. Those not yet sent wait for the boot, if there is one. */
  guestWentDown(state: 'booting' | 'stopped'): void {
    this.#state = state;
    for (const script of this.#scripts.values()) {
      if (state === 'stopped' || script.unsentHex === undefined) script.finish({ ended: 'unavailable' });
    }
  }

  #sendWaitingScripts(): void {
    if (this.#state !== 'up') return;
    for (const [id, script] of this.#scripts) {
      if (script.unsentHex === undefined) continue;
      const timeoutMs = Math.max(1, Math.ceil(script.deadline - performance.now()));
      this.#send(`run ${id} ${timeoutMs} ${script.unsentHex}`);
      script.unsentHex = undefined;
    }
  }

  #receive(line: string): void {
    const [verb, id, value = ''] = line.split(' ');
    const script = this.#scripts.get(Number(id));
    // Once for each boot, or a guest could make us write as fast as it can.
    if (verb === 'up' && this.#state === 'booting') {
      this.#state = 'up';
      this.resize(this.#size);
      this.#sendWaitingScripts();
    } else if (verb === 'output' && script && script.outputHex.length < 2 * MAX_OUTPUT_BYTES) {
      script.outputHex += value;
    } else if (verb === 'exit' && /^\d{1,3}$/.test(value)) {
      script?.finish({ ended: 'exited', exitCode: Number(value) });
    } else if (verb === 'timeout') {
      script?.finish({ ended: 'timeout' });
    }
  }

  /** It starts a new line too, in case a reboot cut the last one short. */
  #send(message: string): void {
    this.#channel.write(`\n${message}\n`);
  }
}
