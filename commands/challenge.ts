import { UserError } from '../src/base/errors.ts';
import { type Action, type CommandContext, optional, phrase, shellText, word } from '../src/chat/command.ts';
import { type Block, type Form, note, type Reply, reply, strong, text } from '../src/chat/reply.ts';
import type { ChallengeAttempt } from '../src/drills/challenges/challenges.ts';
import { defineCommand, type Services } from './define.ts';
import {
  attemptButton,
  promptBlocks,
  solutionBlocks,
  taskBlocks,
  verdictBlocks,
  workButtons,
} from './replies/challenge.ts';
import { runBlocks } from './replies/run.ts';

/** `topic` is what the learner asked for. The next challenge uses the same topic. */
type Context = Services & CommandContext & { topic?: string };

function taskReply(task: ChallengeAttempt, { platform, topic }: Context): Reply {
  const spelt = platform.spell('challenge');
  const advice = `Any command that does the job passes. Your answer is also tested on other, random files. Use the buttons, or type ${spelt} try:CODE or ${spelt} answer:CODE`;
  return reply([...taskBlocks(task), note(advice)], workButtons(task, topic));
}

function solutionsReply(task: ChallengeAttempt, opening: Block[], context: Context, own?: string): Reply {
  const { solutions, explanation } = task.challenge;
  const others = solutions.filter((solution) => solution !== own?.trim());
  const buttons = others.map((command, at) =>
    context.commandButton(`Explain ${at + 1}`, 'explain', { command }, 'private'),
  );
  return reply(
    [...opening, ...solutionBlocks(others, own ? 'Another way' : 'Solution', explanation)],
    [{ ...attemptButton('Next challenge', 'next', task, context.topic), primary: true }, ...buttons],
  );
}

async function tryOut(task: ChallengeAttempt, code: string, context: Context): Promise<Reply> {
  const result = await context.challenges.tryOut(context.caller, task.key, code);
  if (result.ended === 'refused') throw new UserError(result.error);
  return reply(
    [note(`Trial run · ${task.challenge.title} · the files are reset each time`), ...runBlocks(code, result)],
    workButtons(task, context.topic),
  );
}

async function submit({ key }: ChallengeAttempt, answer: string, context: Context): Promise<Reply> {
  const submitted = await context.challenges.submit(context.caller, key, answer);
  const blocks = verdictBlocks(answer, submitted);
  if (submitted.judgement.kind === 'pass') return solutionsReply(submitted.task, blocks, context, answer);
  const explain = context.commandButton('Explain mine', 'explain', { command: answer }, 'private');
  return reply(blocks, [...workButtons(submitted.task, context.topic), explain]);
}

function form(
  task: ChallengeAttempt,
  name: 'try' | 'answer',
  title: string,
  { commandForm, topic }: Context,
): Form {
  const fields = [{ name, label: 'Your command or script', required: true }];
  const layout = { title, blocks: promptBlocks(task), fields };
  return commandForm('challenge', layout, { id: task.challenge.id, topic });
}

/** A button of `taskButton`. */
function onTask(
  run: (task: ChallengeAttempt, context: Context, hintsShown: number) => Promise<Reply> | Form,
): Action<Services> {
  return {
    delivery: 'private',
    async run(argument, context) {
      const [place = '', ...topic] = argument.split(':');
      const [key = '', hintsShown] = place.split('.');
      const task = await context.challenges.recall(context.caller, key);
      return run(task, { ...context, topic: topic.join(':') || undefined }, Number(hintsShown));
    },
  };
}

export default defineCommand({
  name: 'challenge',
  summary: 'Solve a hands-on task, graded by running your command',
  options: {
    topic: optional(
      phrase('An exam objective (103.2), an exam (101), a subject (permissions) or a command (grep)'),
    ),
    try: optional(shellText("Run this on your challenge's files, without being graded")),
    answer: optional(shellText('Submit this as the answer to your challenge')),
    id: optional(word('Open one challenge by its id')),
  },
  private: true,
  async run({ topic, id, answer, try: trial }, turn) {
    const { challenges, caller } = turn;
    const context = { ...turn, topic };
    if (answer && trial) throw new UserError('Give either try or answer, not both.');
    const named = id === undefined ? undefined : await challenges.open(caller, id);
    if (answer) return submit(named ?? (await challenges.recall(caller)), answer, context);
    if (trial) return tryOut(named ?? (await challenges.recall(caller)), trial, context);
    return taskReply(named ?? (await challenges.next(caller, topic, false)), context);
  },
  actions: {
    'challenge-open': {
      delivery: 'private',
      run: async (id, context) => taskReply(await context.challenges.open(context.caller, id), context),
    },
    'challenge-submit': onTask((task, context) => form(task, 'answer', 'Submit an answer', context)),
    'challenge-try': onTask((task, context) => form(task, 'try', 'Try a command', context)),
    'challenge-files': onTask((task, context) => tryOut(task, 'tree -aF --noreport', context)),
    'challenge-hint': onTask(async ({ key }, context, hintsShown) =>
      taskReply(await context.challenges.hint(context.caller, key, hintsShown), context),
    ),
    'challenge-give-up': onTask(async ({ key }, context) => {
      const task = await context.challenges.giveUp(context.caller, key);
      return solutionsReply(task, [text(strong(task.challenge.title))], context);
    }),
    'challenge-next': onTask(async (_, context) =>
      taskReply(await context.challenges.next(context.caller, context.topic, true), context),
    ),
  },
});
