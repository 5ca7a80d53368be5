import { PRIVATE, phrase } from '../src/chat/command.ts';
import { defineCommand } from './define.ts';
import { conclusionReply } from './replies/conclusion.ts';

export default defineCommand({
  name: 'how',
  summary: 'Find the command for a task',
  options: { task: phrase('In plain words, such as: find files bigger than 100 MB'), private: PRIVATE },
  async run({ task }, context) {
    // Loaded late, so that a bot starts without it.
    const { findTask } = await import('../src/answers/find-task.ts');
    return conclusionReply(findTask(task, await context.knowledge()), context);
  },
});
