import { UserError } from '../../base/errors.ts';
import { actionButton } from '../button-id.ts';
import type { CommandSpec } from '../command-spec.ts';
import type { CommandCall } from '../message-reader.ts';
import { type Reply, reply, text } from '../reply.ts';
import type { Input } from '../request.ts';
import { findCommand } from '../typed-line.ts';
import { COMMAND_ACTION } from './command-context.ts';
import { checkPermissions, commandTask, parseCommandCall } from './command-task.ts';
import type { RequestContext, Task } from './task.ts';

/**
 * A message can contain the id of any channel, even another server's. Only the platform's channel picker is
 * trusted.
 */
function checkChannels<Services>(
  { name, options }: CommandSpec,
  { values }: CommandCall,
  { caller, platform }: RequestContext<Services>,
): void {
  const named = Object.keys(values).filter((option) => options[option]?.type === 'channel');
  if (named.some((option) => values[option] !== caller.channelId)) {
    throw new UserError(`To name another channel, use ${platform.spell(name)} itself, not a message to me.`);
  }
}

/**
 * A mention or a direct message. Neither can open a form, and a mention cannot be answered privately. In those
 * cases the reply is a button, which can do both.
 */
export async function messageTask<Services>(
  context: RequestContext<Services>,
  { message, direct }: Extract<Input, { kind: 'message' }>,
): Promise<Task> {
  const { reader, caller, commands, services } = context;
  const continued = direct && (await reader.directCall?.(message, caller, commands, services));
  if (continued) return commandTask(context, continued, true);
  const intent = await reader.intentOf(message, commands, services);
  if (intent.kind === 'small-talk') {
    return { name: 'small-talk', delivery: 'public', perform: async () => reply([text(intent.answer)]) };
  }
  const call = intent.kind === 'line' ? parseCommandCall(intent.text, context) : intent;
  const task = commandTask(context, call, true);
  const { command } = findCommand(call.name, context.commands, context.platform);

  function byButton(words: string): Reply {
    if (call.script)
      throw new UserError(`For that, attach the file to ${context.platform.spell(call.name)}.`);
    const key = context.buttonState.add({
      kind: 'command',
      name: call.name,
      values: call.values,
      pasted: true,
    });
    const button = actionButton(`Open ${context.platform.spell(call.name)}`, COMMAND_ACTION, key);
    return reply([text(words)], [{ ...button, primary: true }]);
  }

  return {
    name: task.name,
    delivery: direct ? task.delivery : 'public',
    async perform() {
      checkChannels(command, call, context);
      if (!direct && task.delivery === 'private' && command.private !== 'if-possible') {
        // Checked now, or a member could create a button for an admin command and get an administrator to press it.
        await checkPermissions(command, context);
        return byButton('Press the button, and only you will see the answer.');
      }
      const outcome = await task.perform();
      if (outcome.kind === 'form' && context.platform.shared)
        return byButton('Press the button to write it.');
      return outcome;
    },
  };
}

export function menuTask<Services>(
  context: RequestContext<Services>,
  { name, message }: Extract<Input, { kind: 'menu' }>,
): Task {
  const option = context.commands.find((command) => command.name === name && command.menu)?.scriptOption;
  if (!option) throw new UserError('This version of Shellcoach does not know that menu entry.');
  return {
    ...commandTask(context, { name, values: {} }, true),
    async perform() {
      const call = await context.reader.menuCall(message, { name, scriptOption: option }, context.services);
      return commandTask(context, call, true).perform();
    },
  };
}
