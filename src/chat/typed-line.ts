import { UserError } from '../base/errors.ts';
import type { Platform } from './adapter.ts';
import type { CommandSpec } from './command-spec.ts';
import type { OptionValues } from './request.ts';

const LONGEST_ECHO = 40;

/** How to type the command, such as "/daily set <time> <zone> [channel]". */
export function usageOf(command: CommandSpec, platform: Platform): string {
  const options = Object.entries(command.options);
  const flags = options.filter(([, { type }]) => type === 'flag').map(([name]) => `[--${name}]`);
  const positional = positionalNames(command).map((name) => {
    const { required, choices } = command.options[name] ?? {};
    const shown = choices?.join('|') ?? name;
    return required ? `<${shown}>` : `[${shown}]`;
  });
  return [platform.spell(command.name), ...flags, ...positional].join(' ');
}

const takesRest = (type: string | undefined): boolean => type === 'shell' || type === 'phrase';

// An option after one that takes the rest of the line can only be given by name.
function positionalNames({ options }: CommandSpec): string[] {
  const entries = Object.entries(options).filter(([, { type }]) => type !== 'flag');
  const last = entries.findIndex(([, { type }]) => takesRest(type));
  return entries.slice(0, last < 0 ? undefined : last + 1).map(([name]) => name);
}

/** The command that a line starts with, and the rest of the line. */
export function findCommand<Spec extends CommandSpec>(
  line: string,
  commands: readonly Spec[],
  platform: Platform,
): { command: Spec; rest: string } {
  for (const command of commands) {
    const name = new RegExp(`^\\s*${command.name.replace(' ', '\\s+')}(?![\\w-])`, 'i').exec(line);
    if (name) return { command, rest: line.slice(name[0].length) };
  }
  const first = (/\S+/.exec(line)?.[0] ?? '').slice(0, LONGEST_ECHO);
  const family = commands.filter(({ name }) => name.startsWith(`${first.toLowerCase()} `));
  const implied = line.trim() === first && family.find(({ isDefault }) => isDefault);
  if (implied) return { command: implied, rest: '' };
  throw new UserError(
    family.length > 0
      ? ['Use one of these:', ...family.map((command) => usageOf(command, platform))].join('\n')
      : `There is no command "${first}". ${platform.spell('help')} lists them.`,
  );
}

/** Reads `--flag`, `name:value` and values in order. */
export function parseOptions(text: string, command: CommandSpec, platform: Platform): OptionValues {
  const values: OptionValues = {};
  const options = new Map(Object.entries(command.options));
  for (let rest = text.trimStart(); rest; rest = rest.trimStart()) {
    // Phones turn two hyphens into a dash.
    const flag = /^(?:--|[–—])(\w+)(?=\s|$)/.exec(rest);
    if (flag?.[1] && options.get(flag[1])?.type === 'flag') {
      values[flag[1]] = true;
      rest = rest.slice(flag[0].length);
      continue;
    }
    const label = /^(\w+):\s*/.exec(rest);
    const named = label?.[1] && options.has(label[1]) ? label : undefined;
    const name = named?.[1] ?? positionalNames(command).find((each) => values[each] === undefined);
    rest = rest.slice(named?.[0].length);
    if (!name) {
      throw new UserError(
        `"${rest.slice(0, LONGEST_ECHO)}" is more than it takes. Use: ${usageOf(command, platform)}`,
      );
    }
    const type = options.get(name)?.type;
    if (takesRest(type)) return { ...values, [name]: rest };
    const [whole = '', quoted] = /^["“]([^"”]*)["”]|^\S*/.exec(rest) ?? [];
    const value = quoted ?? whole;
    if (type === 'flag') values[name] = /^(true|yes|on)$/i.test(value);
    else if (type === 'role') values[name] = roleId(value);
    else values[name] = type === 'channel' ? channelId(value) : value;
    rest = rest.slice(whole.length);
  }
  return values;
}

function roleId(mention: string): string {
  const id = /^<@&(\w+)>$/.exec(mention)?.[1];
  if (id) return id;
  throw new UserError(
    `"${mention.slice(0, LONGEST_ECHO)}" is not a user group. Type role:@ and pick one from the list.`,
  );
}

function channelId(mention: string): string {
  const id = /^<#(\w+)(?:\|[^>]*)?>$/.exec(mention)?.[1];
  if (id) return id;
  throw new UserError(
    `"${mention.slice(0, LONGEST_ECHO)}" is not a channel. Type # and pick one from the list, or leave it out for this channel.`,
  );
}
