export type PlatformName = 'discord' | 'slack' | 'terminal';

export interface Caller {
  platform: PlatformName;
  /** The Discord server or Slack workspace. Outside any, the channel stands in for it. */
  serverId: string;
  channelId: string;
  userId: string;
  /** What others know the user by. */
  userName?: string;
  /** The user's IANA time zone, where the platform tells it. */
  timeZone?(): Promise<string | undefined>;
  /** Asked afresh for each action, since rights change. */
  isAdmin(): Promise<boolean>;
}

/** A channel's or a role's value is its id. */
export type OptionValues = Record<string, string | number | boolean | undefined>;

export type Input =
  /** A command whose options the platform has told apart. `name` may include a subcommand: "daily set". */
  | { kind: 'command'; name: string; values: OptionValues }
  /** A command as one typed line, without the slash: "daily set 09:00 UTC". */
  | { kind: 'line'; text: string }
  | { kind: 'button'; id: string }
  | { kind: 'form'; id: string; values: Record<string, string> };

/** A command still being typed, with the cursor in the option `focused`. */
export interface Completing {
  kind: 'completion';
  name: string;
  focused: string;
  values: Record<string, string>;
}

export interface Request {
  caller: Caller;
  input: Input | Completing;
}
