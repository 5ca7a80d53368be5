import { actionButton } from '../src/chat/button-id.ts';
import type { CommandContext } from '../src/chat/command.ts';
import { type CommandSpec, familyOf } from '../src/chat/command-spec.ts';
import { type Block, code, item, note, type Reply, reply, strong, text } from '../src/chat/reply.ts';
import { usageOf } from '../src/chat/typed-line.ts';
import { defineCommand } from './define.ts';

const TO_ASK = 'why is my disk full';
const TO_EXPLAIN = 'ls -lh | sort -k5 -h';
const TO_RUN = 'sort data/fruit.txt';
const TO_FIND = 'find large files';

function everyCommand({ commands, platform }: CommandContext): Reply {
  // On Discord, options are not typed: it offers them once the command is picked.
  const usage = (command: CommandSpec): string =>
    platform.name === 'discord' ? platform.spell(command.name) : usageOf(command, platform);
  const line = (command: CommandSpec): Block => item([code(usage(command)), ` ${command.summary}`]);
  return reply([
    text(strong('For everyone')),
    ...commands.filter(({ adminOnly }) => !adminOnly).map(line),
    text(strong('For administrators')),
    ...commands.filter(({ adminOnly }) => adminOnly).map(line),
  ]);
}

export default defineCommand({
  name: 'help',
  summary: 'What Shellcoach does, and how to start',
  options: {},
  private: 'if-possible',
  run(_, { commands, platform, commandButton }) {
    const shown = { ask: TO_ASK, explain: TO_EXPLAIN, how: TO_FIND, run: TO_RUN, shell: '', quiz: '' };
    const example = (name: keyof typeof shown, does: string): Block =>
      item([code(`${platform.spell(name)} ${shown[name]}`.trim()), ` ${does}`]);
    const others = new Set(commands.map(familyOf));
    for (const name of [...Object.keys(shown), 'help']) others.delete(name);
    // On Slack, only the first command is shown with the shared prefix.
    const more = [...others].map((name, at) => platform.spell(name).replace(at > 0 ? /^\S+ / : '', ''));
    const natural = platform.shared
      ? 'Or mention me, or message me, in your own words. "Explain this" and "Run this" are in the menu of any message.'
      : 'Or type a command line, or ask in your own words.';
    return reply(
      [
        text(strong('Shellcoach'), ' helps you learn the Linux command line.'),
        example('ask', 'answers a question, an error or pasted output'),
        example('explain', 'says what each part does'),
        example('how', 'finds the command for a task'),
        example('run', 'tries it on a temporary machine'),
        example('shell', 'opens a whole machine of your own'),
        example('quiz', 'asks an LPIC-1 question'),
        text(natural),
        note(`More: ${more.join(', ')}`),
      ],
      [
        { ...commandButton('Try it', 'explain', { command: TO_EXPLAIN }, 'private'), primary: true },
        actionButton('Quiz me', 'quiz', ''),
        actionButton('All commands', 'help-all', ''),
      ],
    );
  },
  actions: { 'help-all': { delivery: 'private', run: (_, turn) => everyCommand(turn) } },
});
