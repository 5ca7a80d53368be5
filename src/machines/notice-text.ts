import { count } from '../base/wording.ts';
import { MACHINE_LOGIN } from '../sandbox/machine/machine.ts';
import type { EndReason, MachineEnding } from './protocol.ts';

const BECAUSE: Record<EndReason, string> = {
  idle: 'it was not used for a while',
  age: 'it reached its time limit',
  crashed: 'its container stopped',
  shutdown: 'the worker that ran it was shut down',
  lost: 'the worker that ran it stopped answering',
};

/** Rounded to what a person would say. */
export function duration(ms: number): string {
  const minutes = Math.round(ms / 60_000);
  if (ms < 55_000) return count(Math.max(1, Math.round(ms / 1000)), 'second');
  return minutes >= 120 && minutes % 60 === 0 ? count(minutes / 60, 'hour') : count(minutes, 'minute');
}

export const endedBecause = (reason: EndReason): string => `ended because ${BECAUSE[reason]}`;

export function noticeText(ending: MachineEnding): string {
  if (ending.kind === 'ended')
    return `Your Linux machine has ${endedBecause(ending.reason)}. Nothing on it was kept.`;
  const when = `Your Linux machine will end in ${duration(ending.leftMs)}`;
  return ending.reason === 'idle'
    ? `${when}, unless you use it.`
    : `${when}, when it reaches its time limit. Copy anything that you want to keep.`;
}

export const LOGIN_TEXT = `You can use sudo, and your password is "${MACHINE_LOGIN.password}".`;
