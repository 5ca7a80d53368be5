import type { Platform } from '../adapter.ts';
import { dropOuterMarks } from '../paste/clean-paste.ts';
import type { Input, Message } from '../request.ts';
import { buttonTask } from './button-task.ts';
import { commandTask, parseCommandCall } from './command-task.ts';
import { menuTask, messageTask } from './message-task.ts';
import type { RequestContext, Task } from './task.ts';

const unmarked = (message: Message): Message => ({ ...message, text: dropOuterMarks(message.text) });

function homeTask<Services>(context: RequestContext<Services>): Task {
  const { name, shared, longestField } = context.platform;
  const platform: Platform = {
    name,
    shared,
    longestField,
    // The page is drawn at each visit, which is too often for an upload.
    showsImages: false,
    fits: (reply) => context.platform.fits(reply),
    spell: (command) => context.platform.spell(command),
  };
  const home = context.commands.find(({ isHome }) => isHome)?.name ?? 'help';
  return commandTask({ ...context, platform, delivery: 'private' }, { name: home, values: {} }, false);
}

export async function taskFor<Services>(input: Input, context: RequestContext<Services>): Promise<Task> {
  switch (input.kind) {
    case 'command':
      return commandTask(context, input, true);
    case 'line':
      return commandTask(context, parseCommandCall(input.text, context), true);
    case 'message':
      return messageTask(context, { ...input, message: unmarked(input.message) });
    case 'menu':
      return menuTask(context, { ...input, message: unmarked(input.message) });
    case 'home':
      return homeTask(context);
    case 'button':
    case 'form':
      return buttonTask(context, input);
  }
}
