import { UserError } from '../base/errors.ts';
import { quote } from '../base/wording.ts';
import type { Platform } from './adapter.ts';
import { type CommandSpec, familyOf } from './command-spec.ts';
import type { OptionValues } from './request.ts';

/** How to type the command, such as "/daily set <time> <zone> [channel]". */
export function usageOf(command: CommandSpec, platform: Platform): string {
  const options = Object.entries(command.options);
  const flags = options.filter(([, { type }]) => type === 'flag').map(([name]) => `[--${name}]`);
  const inOrder = positionalNames(command);
  const byName = options
    .filter(([name, { type }]) => type !== 'flag' && !inOrder.includes(name))
    .map(([name]) => `[${name}:…]`);
  const positional = inOrder.map((name) => {
    const { required, choices } = command.options[name] ?? {};
    const shown = choices?.join('|') ?? name;
    return required ? `<${shown}>` : `[${shown}]`;
  });
  return [platform.spell(command.name), ...flags, ...byName, ...positional].join(' ');
}

export const takesRest = (type: string | undefined): boolean => type === 'shell' || type === 'phrase';

/** An option after one that takes the rest of the line can only be given by name. */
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
  const first = /\S+/.exec(line)?.[0] ?? '';
  const family = commands.filter((command) => familyOf(command) === first.toLowerCase());
  const implied = line.trim() === first && family.find(({ isDefault }) => isDefault);
  if (implied) return { command: implied, rest: '' };
  throw new UserError(
    family.length > 0
      ? ['Use one of these:', ...family.map((command) => usageOf(command, platform))].join('\n')
      : `There is no command ${quote(first)}. ${platform.spell('help')} lists them.`,
  );
}

// Phones turn two hyphens into a dash, and straight quotes into curly ones.
const FLAG = /^(?:--|[–—])(\w+)(?=\s|$)/;
const WORD = /^(?:["“]([^"”]*)["”]|['‘]([^'’]*)['’])(?=\s|$)|^\S*/;

/** Reads `--flag`, `name:value` and values in order. */
export function parseOptions(text: string, command: CommandSpec, platform: Platform): OptionValues {
  const values: OptionValues = {};
  const options = new Map(Object.entries(command.options));
  const misuse = (what: string): UserError => new UserError(`${what} Use: ${usageOf(command, platform)}`);
  /** Sets the flag that the text starts with, if it does. */
  const takeFlag = (from: string): boolean => {
    const name = FLAG.exec(from)?.[1]?.toLowerCase() ?? '';
    const isFlag = options.get(name)?.type === 'flag';
    if (isFlag) values[name] = true;
    return isFlag;
  };

  for (let rest = text.trimStart(); rest; rest = rest.trimStart()) {
    if (takeFlag(rest)) {
      rest = rest.replace(FLAG, '');
      continue;
    }
    const [label = '', labelled = ''] = /^(\w+):\s*/.exec(rest) ?? [];
    const named = options.has(labelled.toLowerCase()) ? labelled.toLowerCase() : undefined;
    const name = named ?? positionalNames(command).find((each) => values[each] === undefined);
    if (!name) throw misuse(`This command does not expect ${quote(rest)}.`);
    if (values[name] !== undefined) throw misuse(`The ${name} is given twice.`);
    if (named) rest = rest.slice(label.length);
    const type = options.get(name)?.type;
    // After code, a final flag belongs to the code. After plain words, it can only be meant for the bot.
    const lastWord = type === 'phrase' ? (rest.trimEnd().split(/\s/).at(-1) ?? '') : '';
    if (takeFlag(lastWord)) rest = rest.trimEnd().slice(0, -lastWord.length);
    if (takesRest(type)) return { ...values, [name]: rest };
    const [whole = '', double, single] = WORD.exec(rest) ?? [];
    const value = double ?? single ?? whole;
    if (type === 'flag') values[name] = isOn(name, value);
    else if (type === 'role') values[name] = roleId(value);
    else values[name] = type === 'channel' ? channelId(value) : value;
    rest = rest.slice(whole.length);
  }
  return values;
}

// Other values are refused. If `private:y` counted as no, the whole channel would see the reply.
function isOn(name: string, value: string): boolean {
  if (/^(?:true|yes|on)$/i.test(value)) return true;
  if (/^(?:false|no|off)$/i.test(value)) return false;
  throw new UserError(`Write ${name}:yes or ${name}:no, not ${quote(value)}.`);
}

function roleId(mention: string): string {
  const id = /^<@&(\w+)>$/.exec(mention)?.[1];
  if (id) return id;
  throw new UserError(
    `${quote(mention)} is not a role or user group. Type role:@ and pick one from the list.`,
  );
}

function channelId(mention: string): string {
  const id = /^<#(\w+)(?:\|[^>]*)?>$/.exec(mention)?.[1];
  if (id) return id;
  throw new UserError(
    `${quote(mention)} is not a channel. Type # and pick one from the list. For this channel leave it out, and give any later option as name:value.`,
  );
}
