import { withCardSummaries } from '../../src/cards/card-summaries.ts';
import { subjectOf } from '../../src/cards/look-up.ts';
import { type Reply, reply } from '../../src/chat/reply.ts';
import { explain } from '../../src/explain/explain.ts';
import { explanationOrCard } from './card.ts';
import type { ReplyContext } from './context.ts';
import { manualButtons } from './manual-buttons.ts';
import { subjectReply } from './subject.ts';

export async function explainReply(command: string, context: ReplyContext): Promise<Reply> {
  const sources = { catalogue: await context.cards(), manuals: context.manuals() };
  const explanation = withCardSummaries(explain(command, sources.manuals), sources);
  const named = sources.catalogue.exactly(explanation.input.trim());
  const { error, pasted, incomplete, withoutPrompt } = explanation;
  const runnable = !error && !pasted && !incomplete && (!named || named.card.kind === 'command');
  const run = runnable ? [context.commandButton('Run', 'run', { code: withoutPrompt ?? command })] : [];
  const card = named && subjectReply(subjectOf(named, sources.manuals), sources, context);
  return reply(explanationOrCard(explanation, sources.catalogue), [
    ...run,
    ...(card?.buttons ?? manualButtons(explanation, sources.manuals, context)),
  ]);
}
