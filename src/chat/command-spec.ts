export interface OptionSpec {
  /** `shell` is text that may span lines. On a typed line it takes all the rest. */
  type: 'shell' | 'word' | 'flag' | 'channel';
  description: string;
  required: boolean;
}

/** The outside of a command: all that registration, the manifest and `/help` derive from. */
export interface CommandSpec {
  /** One word, or two for a subcommand: "daily set". */
  name: string;
  summary: string;
  /** Required options come first. */
  options: Record<string, OptionSpec>;
  adminOnly?: boolean;
}
