/** Root has the same password, and sudo asks for none. */
export const MACHINE_LOGIN = { user: 'learner', password: 'learner' };

export interface TerminalSize {
  columns: number;
  rows: number;
}

/** After `poweroff` and `panic` the processor stands still, and the disks stay until the machine is closed. */
export type MachineEvent = 'reboot' | 'poweroff' | 'panic';

/** `output` is the first 64 KB of standard output and standard error together. */
export type ScriptResult =
  | { ended: 'exited'; exitCode: number; output: string }
  | { ended: 'timeout' | 'unavailable'; output: string };

export interface MachineListener {
  /** The serial console, which is the learner's terminal. The learner is root, so these bytes are untrusted. */
  output(bytes: Buffer): void;
  event(event: MachineEvent): void;
}

/** A running virtual machine, as its worker sees it. docs/machine.md describes the guest and its prompt marks. */
export interface Machine {
  /** The key in this machine's prompt marks. */
  readonly markKey: string;
  /** Resolves when the machine can no longer be heard, for any reason. */
  readonly closed: Promise<void>;
  /** Sets the one listener, and gives it at once what the machine has printed so far. */
  listen(listener: MachineListener): void;
  /** Keys, as a terminal sends them. At most 64 KB wait for a guest that does not read; more are dropped. */
  write(bytes: Buffer | string): void;
  resize(size: TerminalSize): void;
  /** Presses the reset button, so that the machine boots from its disk as it now is. */
  restart(): void;
  /** Runs bash as root, unseen on the terminal. During a boot it waits for the guest, within the same time limit. */
  runScript(script: string, timeoutMs: number): Promise<ScriptResult>;
  /** Removes the container. Never rejects. */
  close(): Promise<void>;
}
