import type { CommandSpec } from './command-spec.ts';
import type { Message, OptionValues, Upload } from './request.ts';

export interface CommandCall {
  name: string;
  values: OptionValues;
  script?: Upload;
}

/** What a message in plain words asks for. */
export type MessageIntent =
  /** `otherwise` is a second way to read it, offered as a button. */
  | (CommandCall & { kind: 'command'; otherwise?: CommandCall & { label: string } })
  | { kind: 'line'; text: string }
  /** It needs no command, only these words in answer. */
  | { kind: 'small-talk'; answer: string };

/** Makes sense of what people write. It knows the commands, so it stands beside them. */
export interface MessageReader<Services> {
  meaningOf(message: Message, commands: readonly CommandSpec[], services: Services): Promise<MessageIntent>;
  /** The shell code among the prose, or else an attached script. Throws a UserError if there is neither. */
  codeIn(message: Message, services: Services): Promise<string | Upload>;
}
