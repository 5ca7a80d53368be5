import { actionButton, actionId } from '../../src/chat/button-id.ts';
import type { Button } from '../../src/chat/reply.ts';

/** The machine that a message is about. It travels in the buttons' ids, so nothing typed is put in the store. */
export interface MachineRef {
  userId: string;
  machineId: string;
  /** The whole channel sees the message. */
  shown: boolean;
}

export type Verb =
  | 'key'
  | 'form'
  | 'typed'
  | 'screen'
  | 'page'
  | 'size'
  | 'restart'
  | 'ask'
  | 'reset'
  | 'close'
  | 'hide'
  | 'show'
  | 'explain';

/** Most verbs change the message in place. These two answer with a new one, and so are actions of their own. */
const actionOf = (verb: Verb): string => (verb === 'show' || verb === 'explain' ? `shell-${verb}` : 'shell');

const argumentOf = (
  { userId, machineId, shown }: MachineRef,
  verb: Verb,
  values: (string | number)[],
): string => [userId, machineId, shown ? 'shown' : '', verb, ...values].join(':');

export function shellButton(
  label: string,
  ref: MachineRef,
  verb: Verb,
  ...values: (string | number)[]
): Button {
  return actionButton(label, actionOf(verb), argumentOf(ref, verb, values));
}

export const typingFormId = (ref: MachineRef): string => actionId('shell', argumentOf(ref, 'typed', []));

export function parseShellButton(argument: string): { ref: MachineRef; verb: string; values: string[] } {
  const [userId = '', machineId = '', shown, verb = '', ...values] = argument.split(':');
  return { ref: { userId, machineId, shown: shown === 'shown' }, verb, values };
}
