import { UserError } from '../base/errors.ts';
import type { RelayClient } from '../sandbox/relay/client.ts';
import type { MachineRecord } from '../sandbox/relay/registry.ts';
import {
  type Input,
  MAX_INPUT_BYTES,
  type MachineCalls,
  type Method,
  type RequestOf,
  type View,
} from './protocol.ts';

/** Beyond a call's own wait: for the lines before it, and for a worker that is very busy. */
const MARGIN_MS = 60_000;
const MOST_KEYS = 200;

export class MachineGone extends UserError {
  constructor() {
    super('The machine has ended.');
  }
}

/** Throws a UserError if the input cannot be typed. */
export function checkInput(input: Input): void {
  const bytes = Buffer.byteLength('line' in input ? input.line : input.keys.join(''));
  if (bytes > MAX_INPUT_BYTES)
    throw new UserError(`The input is ${bytes} bytes, over the limit of ${MAX_INPUT_BYTES / 1024} KB.`);
  if ('keys' in input && input.keys.length > MOST_KEYS)
    throw new UserError(`That is ${input.keys.length} keys, over the limit of ${MOST_KEYS}.`);
}

/** A learner's machine, on whichever worker holds it. Its calls reject with a UserError, or with MachineGone. */
export class RemoteMachine {
  readonly #relay: RelayClient;
  readonly #record: MachineRecord;

  constructor(relay: RelayClient, record: MachineRecord) {
    this.#relay = relay;
    this.#record = record;
  }

  get id(): string {
    return this.#record.id;
  }

  async send(input: Input, ms: number): Promise<View> {
    checkInput(input);
    return this.call('send', { input, ms });
  }

  async call<Name extends Method>(
    method: Name,
    request: RequestOf<Name>,
  ): Promise<Awaited<ReturnType<MachineCalls[Name]>>> {
    const waitMs = 'ms' in request ? Number(request.ms) : 0;
    const outcome = await this.#relay.call(this.#record, { method, request }, waitMs + MARGIN_MS);
    if (outcome.status === 'gone') throw new MachineGone();
    if (outcome.status === 'refused') throw new UserError(outcome.reason);
    return outcome.value as Awaited<ReturnType<MachineCalls[Name]>>;
  }
}
