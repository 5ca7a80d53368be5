import { shellText } from '../src/chat/command.ts';
import { reply } from '../src/chat/reply.ts';
import { explain } from '../src/explain/explain.ts';
import { defineCommand } from './define.ts';
import { explanationBlocks } from './replies/explanation.ts';

export default defineCommand({
  name: 'explain',
  summary: 'Explain each part of a command line',
  options: { command: shellText('The command line or script') },
  async run({ command }, { manuals, commandButton }) {
    const explanation = explain(command, manuals());
    const runnable = !explanation.error && !explanation.pasted;
    return reply(
      explanationBlocks(explanation),
      runnable ? [await commandButton('Run', 'run', { code: command })] : [],
    );
  },
});
