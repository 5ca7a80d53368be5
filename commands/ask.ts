import type { Conclusion } from '../src/answers/answer-message.ts';
import { optional, PRIVATE, phrase } from '../src/chat/command.ts';
import { defineCommand, type Services } from './define.ts';
import { referenceSourcesOf } from './reference-sources.ts';
import { conclusionReply } from './replies/conclusion.ts';

export type AnswerServices = Pick<Services, 'cards' | 'manuals' | 'knowledge'>;

const FORM = {
  title: 'Ask a question',
  fields: [{ name: 'text', label: 'Your question, error or output', required: true }],
};

export async function answerTo(
  text: string,
  services: AnswerServices,
  commandNames: string[],
): Promise<Conclusion> {
  // Loaded late, so that a bot starts without it.
  const { answerMessage } = await import('../src/answers/answer-message.ts');
  const { manuals } = await referenceSourcesOf(services);
  return answerMessage(text, { knowledge: await services.knowledge(), manuals, commandNames });
}

export default defineCommand({
  name: 'ask',
  summary: 'Ask a question, or paste an error or some output',
  options: {
    text: optional(phrase('In your own words; leave it out to paste several lines')),
    private: PRIVATE,
  },
  async run({ text }, context) {
    if (!text) return context.commandForm('ask', FORM, {});
    const names = context.commands.map(({ name }) => name);
    return conclusionReply(await answerTo(text, context, names), context);
  },
});
