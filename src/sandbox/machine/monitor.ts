import { z } from 'zod';
import { type Channel, onLines } from './channels.ts';

const qmpMessage = z.object({
  QMP: z.unknown().optional(),
  error: z.object({ desc: z.string() }).optional(),
  event: z.string().optional(),
  data: z.object({ status: z.string().optional() }).optional(),
});

const RESTORE_CAPABILITIES = ['x-ignore-shared', 'events'].map((capability) => ({ capability, state: true }));

/** QEMU's control protocol (QMP). It restores the saved guest as soon as QEMU greets. */
export class Monitor {
  /** Resolves when the guest runs, or with the reason why it will not. */
  readonly restored: Promise<string | undefined>;
  readonly #channel: Channel;

  constructor(channel: Channel, guest: 'machine' | 'neighbours', onEvent?: (event: string) => void) {
    this.#channel = channel;
    this.restored = new Promise((resolve) => {
      onLines(channel, (line) => {
        // An error ends the connection: see Channels.
        const { QMP: greeting, error, event, data } = qmpMessage.parse(JSON.parse(line));
        if (greeting) this.#restore(guest);
        else if (error) resolve(error.desc);
        else if (event === 'RESUME') resolve(undefined);
        else if (event === 'MIGRATION' && data?.status === 'completed') this.#execute('cont');
        else if (event) onEvent?.(event);
      });
    });
  }

  /** Also powers on a guest that is off or has panicked. */
  reset(): void {
    this.#execute('system_reset');
    this.#execute('cont');
  }

  #restore(guest: string): void {
    this.#execute('qmp_capabilities');
    this.#execute('migrate-set-capabilities', { capabilities: RESTORE_CAPABILITIES });
    this.#execute('migrate-incoming', { uri: `file:/machine/${guest}.state` });
  }

  #execute(command: string, parameters = {}): void {
    this.#channel.write(`${JSON.stringify({ execute: command, arguments: parameters })}\n`);
  }
}
