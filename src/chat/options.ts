import { UserError } from '../base/errors.ts';
import type { Platform } from './adapter.ts';
import type { CommandSpec, OptionSpec } from './command-spec.ts';
import { cleanPaste } from './paste/clean-paste.ts';
import type { LongOptionTest } from './paste/punctuation.ts';
import type { OptionValues } from './request.ts';
import { usageOf } from './typed-line.ts';

/** Undefined if the option cannot take the value. */
function fitted({ choices, range }: OptionSpec, value: string): string | number | undefined {
  if (choices) return choices.find((each) => each === value.toLowerCase());
  if (!range) return value;
  return /^-?\d+$/.test(value) && Number(value) >= range[0] && Number(value) <= range[1]
    ? Number(value)
    : undefined;
}

/** Validates the values against the command's options, and repairs pasted shell text unless that is done already. */
export function checkOptions(
  command: CommandSpec,
  given: OptionValues,
  platform: Platform,
  pasted: boolean,
  isLongOption?: LongOptionTest,
): { values: OptionValues; repairs: string[] } {
  const values: OptionValues = {};
  const repairs: string[] = [];
  for (const [name, option] of Object.entries(command.options)) {
    const { type, required, description, choices, range } = option;
    const raw = typeof given[name] === 'number' ? String(given[name]) : given[name];
    let value: OptionValues[string] =
      typeof raw === (type === 'flag' ? 'boolean' : 'string') ? raw : undefined;
    if (typeof value === 'string' && value !== '') {
      value = fitted(option, type === 'phrase' ? value.trim() : value);
      if (value === undefined) {
        const allowed = choices?.join(' or ') ?? `a whole number from ${range?.join(' to ')}`;
        throw new UserError(`The ${name} must be ${allowed}. Use: ${usageOf(command, platform)}`);
      }
    }
    if (type === 'shell' && typeof value === 'string' && pasted) {
      const cleaned = cleanPaste(value, isLongOption);
      value = cleaned.text;
      repairs.push(...cleaned.repairs);
    }
    if (value !== undefined && value !== '') values[name] = value;
    else if (required) {
      throw new UserError(`The ${name} is missing (${description}). Use: ${usageOf(command, platform)}`);
    }
  }
  return { values, repairs };
}
