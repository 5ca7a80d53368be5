import type { TerminalSize } from '../sandbox/machine/machine.ts';
import type { MachineOwner } from '../sandbox/machine-owner.ts';
import type { Screen } from './terminal/emulator.ts';
import type { FinishedCommand, Output } from './terminal/transcript.ts';

// What a bot and a worker say to each other. A change that the other end would misread needs a new FORMAT in
// src/sandbox/relay/registry.ts.

/** A line is followed by Enter. Keys are named as in tmux, and any other text among them is typed as it is. */
export type Input = { line: string } | { keys: string[] };

export const MAX_INPUT_BYTES = 16 * 1024;

/** In `continuation` the shell wants the rest of a command. `booting` includes shutting down. */
export type MachineState = 'prompt' | 'continuation' | 'busy' | 'booting' | 'off' | 'panic' | 'closed';

export interface View {
  /** Goes up with every change. */
  version: number;
  state: MachineState;
  /** The screen has settled in a program that wants input. */
  waiting: boolean;
  screen: Screen;
  prompt: string;
  /** The command that is running. */
  command: string;
  /** At a prompt, that of the last command. */
  exitCode: number | null;
  /** At a prompt, the command that has finished since the last input. */
  result?: FinishedCommand;
  /** Since the last input, without its echo or the prompt. Only `send` and `wait` give it. */
  output?: Output;
  limits: { idleMs: number; leftMs: number };
}

/** Filtered output, which is safe to write to a real terminal. */
export interface OutputChunk {
  text: string;
  /** The text draws the whole screen, so the terminal must be reset first. */
  redraw: boolean;
  /** Where the next read starts. */
  offset: number;
  state: MachineState;
}

/** What can be asked of a machine. `ms` is the longest that the answer may wait for something to happen. */
export interface MachineCalls {
  /** Types, and answers when the prompt is back or a program wants input. */
  send(request: { input: Input; ms: number }): Promise<View>;
  /** Answers when the prompt is back. */
  wait(request: { ms: number }): Promise<View>;
  /** Answers when the screen has changed since `version`, or without one when the prompt is back. It does not count as use. */
  watch(request: { version?: number; ms: number }): Promise<View>;
  /** Answers at once. */
  look(request: object): Promise<View>;
  recall(request: { number: number }): Promise<{ finished?: FinishedCommand }>;
  /** For an attached terminal: its keys as they are, and the output after `offset`. */
  write(request: { keys: string }): Promise<object>;
  read(request: { offset?: number; ms: number }): Promise<OutputChunk>;
  resize(request: TerminalSize): Promise<View>;
  /** Boots from the disk as it now is. */
  restart(request: object): Promise<View>;
  close(request: object): Promise<object>;
}

export type Method = keyof MachineCalls;
export type RequestOf<Name extends Method> = Parameters<MachineCalls[Name]>[0];

/** `crashed`: its container has gone. `shutdown`: its worker was stopped. `lost`: its worker died. */
export type EndReason = 'idle' | 'age' | 'crashed' | 'shutdown' | 'lost';

export type MachineEnding =
  { kind: 'warning'; reason: 'idle' | 'age'; leftMs: number } | { kind: 'ended'; reason: EndReason };

/** What a learner is told without having asked. */
export type Notice = MachineEnding & { machineId: string; owner: MachineOwner };
