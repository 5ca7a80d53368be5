import { optional, PRIVATE, shellText } from '../src/chat/command.ts';
import { defineCommand } from './define.ts';
import { explainReply } from './replies/explain.ts';

const FORM = {
  title: 'Explain a script',
  fields: [{ name: 'command', label: 'The command line or script', required: true }],
};

export default defineCommand({
  name: 'explain',
  summary: 'Explain each part of a command line',
  scriptOption: 'command',
  menu: 'Explain this',
  options: {
    command: optional(shellText('The command line. Leave this empty to write several lines')),
    private: PRIVATE,
  },
  run: ({ command }, context) =>
    command ? explainReply(command, context) : context.commandForm('explain', FORM, {}),
});
