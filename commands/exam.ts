import { UserError } from '../src/base/errors.ts';
import { actionButton, actionId } from '../src/chat/button-id.ts';
import { type CommandContext, choice, optional } from '../src/chat/command.ts';
import { item, note, type Reply, reply, strong, text } from '../src/chat/reply.ts';
import type { ExamSession } from '../src/drills/exams/exam-session.ts';
import { EXAM_SIZES } from '../src/drills/exams/exams.ts';
import { defineCommand, type Services } from './define.ts';
import { DISCLAIMER, examQuestionReply, missesOf, missReply, resultReply, timeFor } from './replies/exam.ts';
import { answerForm, responseOf } from './replies/question.ts';
import { studyButtons } from './replies/verdict.ts';

type Context = Services & CommandContext;

const EXAMS = ['101', '102'] as const;

function show(sitting: ExamSession, { exams }: Context): Reply {
  return sitting.finishedAt === null
    ? examQuestionReply(sitting)
    : resultReply(sitting, exams.scores(sitting));
}

async function start(
  exam: string,
  length: string | undefined,
  { exams, caller, platform }: Context,
): Promise<Reply> {
  const size = length === 'short' ? EXAM_SIZES.short : EXAM_SIZES.full;
  const { sitting, started } = await exams.start(caller, exam, size);
  const { length: drawn } = sitting.items;
  const { blocks, buttons } = examQuestionReply(sitting);
  if (!started) {
    return reply(
      [
        text('You have an exam running. Before you begin another, open its answer sheet and hand it in.'),
        ...blocks,
      ],
      buttons,
    );
  }
  const intro = text(
    strong(`Mock exam ${exam}: ${drawn} questions in ${timeFor(drawn)}.`),
    drawn < size ? ` There are too few questions for the usual ${size}.` : '',
    ` You can change answers until you hand in. If you lose this message, ${platform.spell('exam')} brings it back.`,
  );
  return reply([DISCLAIMER, intro, ...blocks], buttons);
}

function menu(last: ExamSession | undefined): Reply {
  return reply(
    [
      text(
        strong('Mock exams for LPIC-1'),
        '. Each topic has the same weight as in the real exam. The clock starts when you choose an exam.',
      ),
      ...Object.entries(EXAM_SIZES).map(([name, size]) =>
        item([`A ${name} one has ${size} questions in ${timeFor(size)}.`]),
      ),
      DISCLAIMER,
    ],
    [
      ...EXAMS.flatMap((exam) =>
        Object.keys(EXAM_SIZES).map((length) => ({
          ...actionButton(`${exam} ${length}`, 'exam-start', `${exam}:${length}`),
          group: exam,
        })),
      ),
      ...(last ? [actionButton('Last result', 'exam-go', `${last.id}:0`)] : []),
    ],
  );
}

function partsOf(argument: string): { id: string; position: number; digits: string } {
  const [id = '', position, digits = ''] = argument.split(':');
  return { id, position: Number(position), digits };
}

export default defineCommand({
  name: 'exam',
  summary: 'Take a timed mock exam, or return to the one you started',
  options: {
    exam: optional(choice('Which LPIC-1 exam', EXAMS)),
    length: optional(choice('Full (60 questions) or short (15)', ['full', 'short'])),
  },
  private: true,
  async run({ exam, length }, context) {
    if (exam) return start(exam, length, context);
    const last = await context.exams.latest(context.caller);
    return last?.finishedAt === null ? examQuestionReply(last) : menu(last);
  },
  actions: {
    'exam-start': {
      delivery: 'replace',
      run(argument, context) {
        const [exam = '', length] = argument.split(':');
        return start(exam, length, context);
      },
    },
    'exam-go': {
      delivery: 'replace',
      async run(argument, context) {
        const { id, position } = partsOf(argument);
        return show(await context.exams.go(context.caller, id, position), context);
      },
    },
    'exam-jump': {
      delivery: 'replace',
      async run(id, context, { number }) {
        if (number === undefined) {
          const fields = [{ name: 'number', label: 'Question number', required: true, oneLine: true }];
          return { kind: 'form', id: actionId('exam-jump', id), title: 'Go to a question', fields };
        }
        const { items } = await context.exams.find(context.caller, id);
        if (!items[Number(number) - 1])
          throw new UserError(`The questions are numbered 1 to ${items.length}.`);
        return show(await context.exams.go(context.caller, id, Number(number) - 1), context);
      },
    },
    'exam-type': {
      delivery: 'replace',
      async run(argument, context) {
        const { id, position } = partsOf(argument);
        const sitting = await context.exams.find(context.caller, id);
        const asking = sitting.finishedAt === null && sitting.items[position]?.asking;
        return asking ? answerForm(asking, 'exam-answer', argument) : show(sitting, context);
      },
    },
    'exam-answer': {
      delivery: 'replace',
      async run(argument, context, fields) {
        const { id, position, digits } = partsOf(argument);
        const sitting = await context.exams.answer(context.caller, id, position, responseOf(digits, fields));
        const shown = show(sitting, context);
        if (sitting.finishedAt === null) return shown;
        return {
          ...shown,
          blocks: [note('The exam was over, so that answer does not count.'), ...shown.blocks],
        };
      },
    },
    'exam-finish': {
      delivery: 'replace',
      run: async (id, context) => show(await context.exams.finish(context.caller, id), context),
    },
    'exam-review': {
      delivery: 'replace',
      async run(argument, context) {
        const { id, position: index } = partsOf(argument);
        const sitting = await context.exams.find(context.caller, id);
        const miss = missesOf(sitting)[index];
        if (!miss) return show(sitting, context);
        return missReply(sitting, index, miss.asking ? studyButtons(miss.asking, context) : []);
      },
    },
  },
});
