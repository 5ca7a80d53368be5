import { conclusionReply } from '../../../commands/replies/conclusion.ts';
import type { Recipe } from '../../answers/answer.ts';
import { findTask } from '../../answers/find-task.ts';
import { text } from '../../chat/reply.ts';
import type { CliContext } from '../config/cli-context.ts';
import { answerInput, type OutputOptions } from '../process/answer-input.ts';
import { untilDone } from '../process/shutdown.ts';
import { replyContextFor } from '../wiring/reply-context.ts';

interface HowResult {
  results: Omit<Recipe, 'checked'>[];
  /** Set when the results are only guesses. */
  loose?: true;
  error?: string;
}

export async function how(cli: CliContext, words: string[], options: OutputOptions): Promise<void> {
  const context = replyContextFor(cli);
  const knowledge = await context.knowledge();
  const answering = answerInput<HowResult>(words, options, {
    prose: true,
    async answer(task) {
      const { recipes, sure } = findTask(task, knowledge);
      return {
        results: recipes.map(({ checked: _, ...result }) => result),
        loose: (recipes.length > 0 && !sure) || undefined,
      };
    },
    refuse: (error) => ({ results: [], error }),
    blocks: async (task, { error }) =>
      error ? [text(error)] : (await conclusionReply(findTask(task, knowledge), context)).blocks,
    failed: ({ error }) => error !== undefined,
    parallel: 1,
  });
  await untilDone(answering, async () => undefined);
}
