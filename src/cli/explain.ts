import { explanationBlocks } from '../../commands/replies/explanation.ts';
import { explain } from '../explain/explain.ts';
import type { Explanation } from '../explain/explanation.ts';
import { openManuals } from '../manuals/open-manuals.ts';
import { answer, type OutputOptions } from './answer.ts';
import { type Invocation, untilStopped } from './invocation.ts';

export async function explainText(
  { config }: Invocation,
  words: string[],
  options: OutputOptions,
): Promise<void> {
  const manuals = openManuals(config.SHELLCOACH_DATA_DIR);
  const answering = answer<Explanation>(words, options, {
    answer: async (text) => explain(text, manuals),
    refuse: (error) => ({ input: '', error, parts: [], warnings: [] }),
    blocks: (_, explanation) => explanationBlocks(explanation),
    failed: ({ error, parts }) => error !== undefined && parts.length === 0,
    parallel: 1,
  });
  await untilStopped(answering, async () => manuals.close());
}
