/** The slash commands in a workspace, without their slashes. */
export interface SlackNames {
  /** Takes any command as its first words: /linux daily set. */
  umbrella: string;
  /** Commands that also have a slash command of their own, and its name. */
  direct: Record<string, string>;
}

export function spellCommand(names: SlackNames, command: string): string {
  const own = Object.hasOwn(names.direct, command) ? names.direct[command] : undefined;
  return own === undefined ? `/${names.umbrella} ${command}` : `/${own}`;
}

/** The line for the router, or undefined if `slash` is none of these names. */
export function typedLine(names: SlackNames, slash: string, text: string): string | undefined {
  if (slash === `/${names.umbrella}`) return text;
  const command = Object.keys(names.direct).find((each) => slash === `/${names.direct[each]}`);
  return command !== undefined && text !== '' ? `${command} ${text}` : command;
}
