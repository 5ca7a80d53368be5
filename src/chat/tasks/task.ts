import type { Delivery, Platform } from '../adapter.ts';
import type { ButtonState } from '../button-state.ts';
import type { Command } from '../command.ts';
import type { MessageReader } from '../message-reader.ts';
import type { Button, Form, Reply } from '../reply.ts';
import type { Caller } from '../request.ts';

export type Outcome = Reply | Form | { kind: 'removal' };

/** What a request asks for. The delivery is known before the work, which may be slow, is done. */
export interface Task {
  /** Safe to log. */
  name: string;
  delivery: Delivery;
  perform(): Promise<Outcome>;
  /** To show under an error, so that what the user wrote is not lost. */
  rescue?(): Button[];
}

export interface RequestContext<Services> {
  commands: readonly Command<Services>[];
  reader: MessageReader<Services>;
  services: Services;
  platform: Platform;
  caller: Caller;
  buttonState: ButtonState;
  /** Set by a private button or the `private` option, and handed on to the buttons of the reply. */
  delivery?: 'private';
}
