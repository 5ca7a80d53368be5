import { closest } from '../../base/closest.ts';
import { COMMON_COMMANDS } from '../../explain/grammar/commands.ts';
import type { Cause, Values } from './entry.ts';
import { fillCommand, fillProse } from './fill.ts';

/** Of two names that are equally near, the one typed more often is meant: "gut" is git, not cut. */
const MOST_TYPED =
  `git sudo apt apt-get ls cd cat grep ssh docker python python3 pip npm nano vim clear exit echo
  mkdir rm cp mv chmod make man curl systemctl`.split(/\s+/);

export interface CommandSources {
  /** The Debian packages that have the command, the likeliest first. */
  packagesOf(command: string): string[];
  /** The commands that have a manual page. */
  commandNames(): readonly string[];
}

function packageCause(command: string, [first, ...others]: string[]): Cause[] {
  if (!first) return [];
  const values = { command, package: first };
  const also = others.length > 0 ? ` (also in ${others.map((name) => `\`${name}\``).join(', ')})` : '';
  const text = `It is not installed. On Debian and Ubuntu, {command} is in the package {package}${also}.`;
  return [{ text: fillProse(text, values), fix: fillCommand('sudo apt install {package}', values) }];
}

function typoCause({ command = '', typed }: Values, meant: string | undefined): Cause[] {
  if (!meant) return [];
  const fix = typed?.startsWith(`${command} `) ? meant + typed.slice(command.length) : undefined;
  return [{ text: `It may be a typing mistake. Did you mean \`${meant}\`?`, fix }];
}

/** What is known about the very name that was not found: the command it resembles, and the package that has it. */
export function missingCommandCauses(values: Values, sources: CommandSources): Cause[] {
  const { command } = values;
  if (!command) return [];
  const install = packageCause(command, sources.packagesOf(command));
  const documented = sources.commandNames();
  if ([MOST_TYPED, COMMON_COMMANDS, documented].some((names) => names.includes(command))) return install;
  const common = closest(command, [...MOST_TYPED, ...COMMON_COMMANDS]);
  // Only a very short name of a real program, such as sl, is more likely a slip.
  const typo = typoCause(values, common ?? (install.length > 0 ? undefined : closest(command, documented)));
  return install.length > 0 && command.length > 3 ? install : [...typo, ...install];
}

/** For a paste that leaves out Git's own suggestion. */
export function gitCommandMeant({ name = '' }: Values, commandNames: readonly string[]): Values {
  const command = closest(
    name,
    commandNames.flatMap((page) => /^git-(.+)/.exec(page)?.[1] ?? []),
  );
  return command ? { command } : {};
}
