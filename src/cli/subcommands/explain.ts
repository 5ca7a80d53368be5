import { explanationOrCard } from '../../../commands/replies/card.ts';
import { withCardSummaries } from '../../cards/card-summaries.ts';
import { explain } from '../../explain/explain.ts';
import type { Explanation } from '../../explain/explanation.ts';
import { longOptionsIn } from '../../explain/long-options.ts';
import { openManuals } from '../../manuals/open-manuals.ts';
import { openReference } from '../../search/reference.ts';
import type { CliContext } from '../config/cli-context.ts';
import { answerInput, type OutputOptions } from '../process/answer-input.ts';
import { untilDone } from '../process/shutdown.ts';

export async function explainText(
  { config, logger }: CliContext,
  words: string[],
  options: OutputOptions,
): Promise<void> {
  const manuals = openManuals(config.SHELLCOACH_DATA_DIR);
  const catalogue = await openReference(config.SHELLCOACH_DATA_DIR, Date.now, logger).cards();
  const answering = answerInput<Explanation>(words, options, {
    isLongOption: longOptionsIn({ manuals: () => manuals }),
    answer: async (text) => withCardSummaries(explain(text, manuals), { catalogue, manuals }),
    refuse: (error) => ({ input: '', error, parts: [], warnings: [] }),
    blocks: (_, explanation) => explanationOrCard(explanation, catalogue),
    failed: ({ error, parts }) => error !== undefined && parts.length === 0,
    parallel: 1,
  });
  await untilDone(answering, async () => manuals.close());
}
