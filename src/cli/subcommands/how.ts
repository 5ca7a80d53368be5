import { howBlocks } from '../../../commands/replies/how.ts';
import { text } from '../../chat/reply.ts';
import type { Result } from '../../search/candidates.ts';
import { openReference } from '../../search/reference.ts';
import type { CliContext } from '../config/cli-context.ts';
import { answerInput, type OutputOptions } from '../process/answer-input.ts';
import { untilDone } from '../process/shutdown.ts';

export async function how(
  { config, logger }: CliContext,
  words: string[],
  options: OutputOptions,
): Promise<void> {
  const search = await openReference(config.SHELLCOACH_DATA_DIR, Date.now, logger).search();
  const answering = answerInput<{ results: Result[]; loose?: true; error?: string }>(words, options, {
    prose: true,
    async answer(task) {
      const { results, ...rest } = search.find(task);
      return {
        results: results.map(({ command, example, description, subject, source }) => ({
          command,
          example,
          description,
          subject,
          source,
        })),
        ...rest,
      };
    },
    refuse: (error) => ({ results: [], error }),
    blocks: (_, found) => (found.error ? [text(found.error)] : howBlocks(found)),
    failed: ({ error }) => error !== undefined,
    parallel: 1,
  });
  await untilDone(answering, async () => undefined);
}
