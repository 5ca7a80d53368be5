export interface OptionSpec {
  /** `shell` is code that may span lines, and `phrase` plain words. On a typed line each takes all the rest. */
  type: 'shell' | 'phrase' | 'word' | 'integer' | 'flag' | 'channel' | 'role';
  description: string;
  required: boolean;
  /** The command's `complete` offers values while it is typed, where the platform can show them. */
  completes?: boolean;
  /** All that a `word` may be. */
  choices?: readonly string[];
  /** The least and the most that an `integer` may be. */
  range?: readonly [number, number];
}

/** The public description of a command. Discord's registration, Slack's manifest and `/help` are derived from it. */
export interface CommandSpec {
  /** One word, or two for a subcommand: "daily set". */
  name: string;
  summary: string;
  /** Required options come first. */
  options: Record<string, OptionSpec>;
  adminOnly?: boolean;
  /** Whether this subcommand runs when only the command's first word is typed. */
  isDefault?: boolean;
  /** It works only in a server that the bot is in. */
  needsServer?: boolean;
  /** The option that an attached script fills, or the code in a message. */
  scriptOption?: string;
  /** Its entry on every message's menu, such as "Explain this". It needs a `scriptOption`. */
  menu?: string;
  /** Its reply is the bot's own page, where a platform has one. */
  isHome?: boolean;
}

/** The first word of its name, which subcommands share: "daily" for "daily set". */
export const familyOf = ({ name }: CommandSpec): string => name.replace(/ .*/, '');
