import { UserError } from '../base/errors.ts';
import type { Platform } from './adapter.ts';
import type { CommandSpec } from './command-spec.ts';
import { cleanPaste } from './paste/clean-paste.ts';
import type { OptionValues } from './request.ts';
import { usageOf } from './typed-line.ts';

/** Holds values to the command's options, and repairs pasted shell text unless that is done already. */
export function checkOptions(
  command: CommandSpec,
  given: OptionValues,
  platform: Platform,
  pasted: boolean,
): { values: OptionValues; repairs: string[] } {
  const values: OptionValues = {};
  const repairs: string[] = [];
  for (const [name, { type, required, description }] of Object.entries(command.options)) {
    let value = typeof given[name] === (type === 'flag' ? 'boolean' : 'string') ? given[name] : undefined;
    if (type === 'shell' && typeof value === 'string' && pasted) {
      const cleaned = cleanPaste(value);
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
