import { withCardSummaries } from '../src/cards/card-summaries.ts';
import { subjectOf } from '../src/cards/look-up.ts';
import { optional, PRIVATE, shellText } from '../src/chat/command.ts';
import { reply } from '../src/chat/reply.ts';
import { explain } from '../src/explain/explain.ts';
import { defineCommand } from './define.ts';
import { explanationOrCard } from './replies/card.ts';
import { subjectReply } from './replies/subject.ts';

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
  async run({ command }, context) {
    if (!command) return context.commandForm('explain', FORM, {});
    const sources = { catalogue: await context.cards(), manuals: context.manuals() };
    const explanation = withCardSummaries(explain(command, sources.manuals), sources);
    const named = sources.catalogue.exactly(explanation.input.trim());
    const runnable = !explanation.error && !explanation.pasted && (!named || named.card.kind === 'command');
    const run = runnable ? [context.commandButton('Run', 'run', { code: command })] : [];
    const card = named && subjectReply(subjectOf(named, sources.manuals), sources, context);
    return reply(explanationOrCard(explanation, sources.catalogue), [...run, ...(card?.buttons ?? [])]);
  },
});
