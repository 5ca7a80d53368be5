export type PlatformName = 'discord' | 'slack' | 'terminal';

export interface Caller {
  platform: PlatformName;
  /** The Discord server or Slack workspace. Outside a server, it is an id that belongs to this user alone. */
  serverId: string;
  channelId: string;
  /** The channel that holds this one, where a thread is a channel itself. */
  parentChannelId?: string;
  userId: string;
  /** What others know the user by. */
  userName?: string;
  /** The user's IANA time zone, where the platform tells it. */
  timeZone?(): Promise<string | undefined>;
  /** Asked afresh for each action, since rights change. */
  isAdmin(): Promise<boolean>;
  /** Whether they may delete others' messages here, where that takes less than an administrator. */
  isModerator?(): Promise<boolean>;
}

/** A channel's or a role's value is its id. */
export type OptionValues = Record<string, string | number | boolean | undefined>;

/** A file that a user attached. Nothing is fetched until it is read. */
export interface Upload {
  name: string;
  /** Rejects with a UserError if the file cannot be had, or has more than `mostBytes`. */
  read(mostBytes: number): Promise<Uint8Array>;
}

/** A chat message as it was typed: prose, with any code between backticks. */
export interface Message {
  text: string;
  uploads: Upload[];
}

export type Input =
  /** A command whose options the platform has already parsed. `name` may include a subcommand: "daily set". */
  | { kind: 'command'; name: string; values: OptionValues; script?: Upload }
  /** A command as one typed line, without the slash: "daily set 09:00 UTC". `hidden` if others will not see it. */
  | { kind: 'line'; text: string; hidden?: true }
  /**
   * A mention, without the bot's name, or a direct message. `id` is the same if it is delivered again. Its
   * responder is never asked for a form, nor for a private reply unless it is `direct`.
   */
  | { kind: 'message'; message: Message; direct: boolean; id?: string }
  /** The command `name`, picked from the menu of anyone's message. */
  | { kind: 'menu'; name: string; message: Message }
  /** The user opened the bot's own page. The reply is private, and has no attachment. */
  | { kind: 'home' }
  | { kind: 'button'; id: string }
  | { kind: 'form'; id: string; values: Record<string, string> };

/** A command still being typed, with the cursor in the option `focused`. */
export interface AutocompleteInput {
  kind: 'completion';
  name: string;
  focused: string;
  values: Record<string, string>;
}

export interface Request {
  caller: Caller;
  input: Input | AutocompleteInput;
}
