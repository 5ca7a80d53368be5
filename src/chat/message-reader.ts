import type { CommandSpec } from './command-spec.ts';
import type { LongOptionTest } from './paste/punctuation.ts';
import type { Caller, Message, OptionValues, Upload } from './request.ts';

export interface CommandCall {
  name: string;
  values: OptionValues;
  script?: Upload;
}

/** What a message in plain words asks for. */
export type MessageIntent =
  | (CommandCall & { kind: 'command' })
  | { kind: 'line'; text: string }
  /** It needs no command, only these words in answer. */
  | { kind: 'small-talk'; answer: string };

/** Makes sense of what people write. It knows the commands, so it stands beside them. */
export interface MessageReader<Services> {
  intentOf(message: Message, commands: readonly CommandSpec[], services: Services): Promise<MessageIntent>;
  /** Asked first about a direct message, which may go on with something that its sender has open. */
  directCall?(
    message: Message,
    caller: Caller,
    commands: readonly CommandSpec[],
    services: Services,
  ): Promise<CommandCall | undefined>;
  /** Decides whether a pasted long dash stands for one hyphen or two. */
  longOptions?(services: Services): LongOptionTest;
  /** What the menu entry of `command` does with anyone's message. Throws a UserError if it can do nothing. */
  menuCall(
    message: Message,
    command: { name: string; scriptOption: string },
    services: Services,
  ): Promise<CommandCall>;
}
