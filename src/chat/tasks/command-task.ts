import { decodeText } from '../../base/decode-text.ts';
import { UserError } from '../../base/errors.ts';
import type { CommandSpec } from '../command-spec.ts';
import type { CommandCall } from '../message-reader.ts';
import { checkOptions } from '../options.ts';
import { repairNote } from '../paste/clean-paste.ts';
import type { LongOptionTest } from '../paste/punctuation.ts';
import type { OptionValues } from '../request.ts';
import { findCommand, parseOptions } from '../typed-line.ts';
import { createCommandContext } from './command-context.ts';
import type { RequestContext, Task } from './task.ts';

// Room for the longest script that any command takes, in UTF-16.
const MOST_SCRIPT_BYTES = 64 * 1024;

async function withScript(
  { scriptOption }: CommandSpec,
  { values, script }: CommandCall,
): Promise<OptionValues> {
  if (!script || !scriptOption) return values;
  if (values[scriptOption]) throw new UserError(`Give either the ${scriptOption} or a file, not both.`);
  const text = decodeText(await script.read(MOST_SCRIPT_BYTES), script.name);
  if (!text.trim()) throw new UserError(`The file ${script.name} is empty.`);
  return { ...values, [scriptOption]: text };
}

export async function checkPermissions<Services>(
  { name, adminOnly }: CommandSpec,
  { caller, platform }: RequestContext<Services>,
): Promise<void> {
  if (adminOnly && !(await caller.isAdmin())) {
    throw new UserError(`Only administrators can use ${platform.spell(name)}.`);
  }
}

/** `pasted` is false for text that was repaired before a button kept it. */
export function commandTask<Services>(
  outer: RequestContext<Services>,
  call: CommandCall,
  pasted: boolean,
): Task {
  const { command } = findCommand(call.name, outer.commands, outer.platform);
  const context: RequestContext<Services> =
    call.values.private === true ? { ...outer, delivery: 'private' } : outer;
  return {
    name: command.name,
    delivery: command.private && call.values.show !== true ? 'private' : (context.delivery ?? 'public'),
    async perform() {
      await checkPermissions(command, context);
      const given = await withScript(command, call);
      const isLongOption: LongOptionTest = (before, name) =>
        context.reader.longOptions?.(context.services)(before, name) ?? false;
      const { values, repairs } = checkOptions(command, given, context.platform, pasted, isLongOption);
      const outcome = await command.run(values, createCommandContext(context));
      if (outcome.kind === 'form') return outcome;
      return { ...outcome, blocks: [...repairNote(repairs), ...outcome.blocks] };
    },
  };
}

export function parseCommandCall<Services>(
  line: string,
  { commands, platform }: RequestContext<Services>,
): CommandCall {
  const { command, rest } = findCommand(line.trim() || 'help', commands, platform);
  return { name: command.name, values: parseOptions(rest, command, platform) };
}
