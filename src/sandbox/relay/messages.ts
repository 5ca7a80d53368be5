import type { MachineRecord } from './registry.ts';

/** The BullMQ job that opens a machine. Its answer comes by mailbox, as all later ones do. */
export interface OpenJob {
  claim: MachineRecord;
  replyTo: string;
  callId: number;
}

/** From a bot to the worker that holds the machine. `request` means nothing to the relay. */
export interface Call {
  machineId: string;
  replyTo: string;
  callId: number;
  request: unknown;
}

export type Outcome =
  | { status: 'answered'; value: unknown }
  /** `reason` is fit to show. */
  | { status: 'refused'; reason: string }
  | { status: 'gone' };

export interface Answer {
  callId: number;
  outcome: Outcome;
}

export const OPEN_QUEUE = 'open';
