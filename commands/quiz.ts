import { actionButton } from '../src/chat/button-id.ts';
import type { Turn } from '../src/chat/command.ts';
import type { Reply } from '../src/chat/reply.ts';
import { defineCommand, type Services } from './define.ts';
import { answerReply, questionReply } from './replies/question.ts';

async function ask({ quiz, caller }: Services & Turn): Promise<Reply> {
  return questionReply(await quiz.ask(caller), 'Practice', 'answer');
}

export default defineCommand({
  name: 'quiz',
  summary: 'Answer a practice question',
  options: {},
  private: true,
  run: (_, context) => ask(context),
  actions: {
    quiz: { delivery: 'private', run: (_, context) => ask(context) },
    answer: {
      delivery: 'replace',
      run: (argument, context) => answerReply(argument, context, actionButton('Next question', 'quiz', '')),
    },
  },
});
