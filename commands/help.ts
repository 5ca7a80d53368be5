import type { CommandSpec } from '../src/chat/command-spec.ts';
import { type Block, code, item, reply, strong, text } from '../src/chat/reply.ts';
import { usageOf } from '../src/chat/typed-line.ts';
import { defineCommand } from './define.ts';

const EXAMPLE = 'tar -tzf project.tar.gz | wc -l';

export default defineCommand({
  name: 'help',
  summary: 'List the commands',
  options: {},
  private: true,
  async run(_, { commands, platform, commandButton }) {
    const line = (command: CommandSpec): Block =>
      item([code(usageOf(command, platform)), `: ${command.summary}`]);
    return reply(
      [
        text(strong('Shellcoach'), ' helps you learn the Linux command line.'),
        ...commands.filter(({ adminOnly }) => !adminOnly).map(line),
        text(strong('For administrators')),
        ...commands.filter(({ adminOnly }) => adminOnly).map(line),
        text('To begin, try ', code(`${platform.spell('explain')} ${EXAMPLE}`)),
      ],
      [await commandButton('Try it', 'explain', { command: EXAMPLE })],
    );
  },
});
