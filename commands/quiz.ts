import { count } from '../src/base/wording.ts';
import { actionButton, actionId } from '../src/chat/button-id.ts';
import { type Action, type CommandContext, optional, phrase } from '../src/chat/command.ts';
import { type Button, type Form, note, type Reply, reply, text } from '../src/chat/reply.ts';
import type { AskedQuestion } from '../src/drills/asked-question.ts';
import type { QuizResult } from '../src/drills/quiz.ts';
import { defineCommand, type Services } from './define.ts';
import { privateButtons } from './replies/open-question.ts';
import { answerForm, positionsOf, questionBlocks, responseOf } from './replies/question.ts';
import { studyButtons, verdictBlocks } from './replies/verdict.ts';

type Context = Services & CommandContext;

function openQuestion(asking: AskedQuestion, title: string, picked: string[] = []): Reply {
  return reply(
    [note(`${title} · ${asking.subject}`), ...questionBlocks(asking, picked)],
    privateButtons(asking, picked),
  );
}

async function ask(topic: string | undefined, { quiz, caller }: Context): Promise<Reply> {
  const { asking, reason, due } = await quiz.ask(caller, topic);
  const titles = {
    due: `Review (${count(due, 'question')} due)`,
    new: 'Practice',
    early: 'Extra practice (no reviews are due, and no questions are new)',
  };
  return openQuestion(asking, titles[reason]);
}

async function nextButton(
  { id, source, topic }: AskedQuestion,
  { daily, caller, commandButton }: Context,
): Promise<Button> {
  if (source === 'practice') {
    return topic
      ? commandButton('Next question', 'quiz', { topic })
      : actionButton('Next question', 'quiz', '');
  }
  if (await daily.unanswered(caller, id)) return actionButton('Next question', 'daily-next', id);
  return actionButton('Practise more', 'quiz', '');
}

async function verdictReply(verdict: QuizResult, context: Context): Promise<Reply> {
  const next = await nextButton(verdict.asking, context);
  return reply(verdictBlocks(verdict), [
    { ...next, primary: true },
    ...studyButtons(verdict.asking, context),
  ]);
}

const answer: Action<Services>['run'] = async (argument, context, fields) => {
  const [id = '', digits = ''] = argument.split(':');
  return verdictReply(await context.quiz.answer(context.caller, id, responseOf(digits, fields)), context);
};

/** Shows a question with some choices picked. Nothing is stored until they are submitted. */
async function pick(argument: string, context: Context): Promise<Reply> {
  const [id = '', digits = ''] = argument.split(':');
  const { asking, verdict } = await context.quiz.recall(context.caller, id);
  if (verdict) return verdictReply(verdict, context);
  const picked = positionsOf(digits).flatMap((position) => asking.choices[position] ?? []);
  return openQuestion(asking, asking.source === 'daily' ? 'Daily drill' : 'Practice', picked);
}

async function type(id: string, action: string, context: Context): Promise<Reply | Form> {
  const { asking, verdict } = await context.quiz.recall(context.caller, id);
  return verdict ? verdictReply(verdict, context) : answerForm(asking, action, id);
}

function flagForm(id: string): Form {
  const fields = [{ name: 'reason', label: 'What is wrong or unclear?', required: false, oneLine: true }];
  return { kind: 'form', id: actionId('flag', id), title: 'Flag this question', fields };
}

export default defineCommand({
  name: 'quiz',
  summary: 'Practise: reviews that are due, then new questions',
  options: {
    topic: optional(
      phrase('An exam objective (103.2), an exam (101), a subject (permissions) or a command (grep)'),
    ),
  },
  private: true,
  run: ({ topic }, context) => ask(topic, context),
  actions: {
    quiz: { delivery: 'private', run: (topic, context) => ask(topic || undefined, context) },
    answer: { delivery: 'replace', run: answer },
    pick: { delivery: 'replace', run: pick },
    type: { delivery: 'replace', run: (id, context) => type(id, 'answer', context) },
    // The same three actions for a channel's post, which the reply must not replace.
    'daily-answer': { delivery: 'private', run: answer },
    'daily-pick': { delivery: 'private', run: pick },
    'daily-type': { delivery: 'private', run: (id, context) => type(id, 'daily-answer', context) },
    'daily-next': {
      delivery: 'private',
      async run(postId, context) {
        const id = await context.daily.unanswered(context.caller, postId);
        if (id) return pick(id, context);
        return reply(
          [text('That drill has no more questions for you.')],
          [actionButton('Practise more', 'quiz', '')],
        );
      },
    },
    flag: {
      delivery: 'private',
      form: flagForm,
      async run(id, { quiz, caller }, { reason }) {
        if (reason === undefined) return flagForm(id);
        await quiz.flag(caller, id, reason);
        return reply([text('Thank you. The person who runs this bot can now see your flag.')]);
      },
    },
  },
});
