import { UserError } from '../src/base/errors.ts';
import { type CommandContext, PRIVATE, phrase } from '../src/chat/command.ts';
import { type Button, grouped, reply } from '../src/chat/reply.ts';
import type { Candidate } from '../src/search/candidates.ts';
import { defineCommand } from './define.ts';
import { needsNote } from './replies/card.ts';
import { BEST, howBlocks } from './replies/how.ts';
import { runButton } from './replies/subject.ts';

function studyButton({ from, example, subject }: Candidate, index: number, turn: CommandContext): Button {
  // A manual's synopsis cannot be run or explained as a command line.
  return from
    ? turn.commandButton(`Explain ${index + 1}`, 'explain', { command: example })
    : turn.commandButton(`Manual ${index + 1}`, 'man', { name: subject });
}

/** The others have one button each: an explanation has its own Run. */
function bestButtons(best: Candidate, turn: CommandContext): Button[] {
  return grouped(BEST, [
    studyButton(best, 0, turn),
    ...runButton(best.from?.example, 0, turn),
    ...(best.from ? [turn.commandButton(`About ${best.subject}`, 'man', { name: best.subject })] : []),
  ]);
}

export default defineCommand({
  name: 'how',
  summary: 'Find the command for a task',
  options: { task: phrase('In plain words, such as: find files bigger than 100 MB'), private: PRIVATE },
  async run({ task }, context) {
    const { results, loose, error } = (await context.search()).find(task);
    if (error) throw new UserError(error);
    const [best, ...others] = results;
    return reply(
      [...howBlocks({ results, loose }), ...needsNote(results.map(({ from }) => from?.example))],
      [
        ...(best ? bestButtons(best, context) : []),
        ...others.map((other, index) => studyButton(other, index + 1, context)),
      ],
    );
  },
});
