import { UserError } from '../../base/errors.ts';
import { addAskedQuestions } from '../../store/queries/asked-questions.ts';
import {
  addExam,
  changeExam,
  changeItems,
  findExam,
  lastExamined,
  overdueExams,
} from '../../store/queries/exams.ts';
import { enrol, keyOf, type Learner } from '../../store/queries/learners.ts';
import { newKey, type Store } from '../../store/store.ts';
import { newAskedQuestion, type Response, storedResponse } from '../asked-question.ts';
import type { DrillDependencies } from '../dependencies.ts';
import { drawExam } from './draw.ts';
import {
  type ExamSession,
  examSessionOf,
  gradeExam,
  isBlank,
  type ObjectiveScore,
  scoresOf,
} from './exam-session.ts';

export const EXAM_SIZES = { full: 60, short: 15 };
export const MS_PER_QUESTION = 90_000;
const FEWEST_QUESTIONS = 5;

/** All state is in the store. Once an exam is over, each of these returns it as it ended. */
export interface Exams {
  /** If an exam is running already, that one, and `started` is false. */
  start(learner: Learner, exam: string, size: number): Promise<{ sitting: ExamSession; started: boolean }>;
  /** The running exam, or else the last one. */
  latest(learner: Learner): Promise<ExamSession | undefined>;
  find(learner: Learner, id: string): Promise<ExamSession>;
  /** The position after the last question is the answer sheet. */
  go(learner: Learner, id: string, position: number): Promise<ExamSession>;
  /** Replaces any earlier answer, and moves on to the next blank unless more choices may follow. */
  answer(learner: Learner, id: string, position: number, response: Response): Promise<ExamSession>;
  finish(learner: Learner, id: string): Promise<ExamSession>;
  scores(sitting: ExamSession): ObjectiveScore[];
  /** Grades the exams whose time ran out while the learner was away. */
  finishOverdue(): Promise<void>;
}

export function createExams({ bank, store, clock, random }: DrillDependencies): Exams {
  async function load(transaction: Store, learner: Learner, id?: string): Promise<ExamSession | undefined> {
    const row = await findExam(transaction, learner, id);
    const sitting = row && (await examSessionOf(transaction, bank, row, clock()));
    const overdue = sitting?.finishedAt === null && sitting.remainingMs === 0;
    return overdue ? gradeExam(transaction, learner, sitting, clock()) : sitting;
  }

  function whileRunning(
    learner: Learner,
    id: string,
    step: (transaction: Store, sitting: ExamSession) => Promise<ExamSession>,
  ): Promise<ExamSession> {
    return store.transaction().execute(async (transaction) => {
      const sitting = await load(transaction, learner, id);
      if (!sitting) throw new UserError("That exam is someone else's, or has been erased.");
      return sitting.finishedAt === null ? step(transaction, sitting) : sitting;
    });
  }

  async function move(transaction: Store, sitting: ExamSession, to: number): Promise<ExamSession> {
    const position = to in sitting.items ? to : sitting.items.length;
    await changeExam(transaction, sitting.id, { position });
    return { ...sitting, position };
  }

  async function begin(
    transaction: Store,
    learner: Learner,
    exam: string,
    size: number,
  ): Promise<ExamSession> {
    const questions = drawExam(bank, exam, size, await lastExamined(transaction, learner), random);
    if (questions.length < FEWEST_QUESTIONS) {
      throw new UserError(
        `A mock exam needs at least ${FEWEST_QUESTIONS} questions, and this bot has ${questions.length} for exam ${exam}.`,
      );
    }
    const [key, id, startedAt] = [keyOf(learner), newKey(), clock()];
    const occasion = { ...key, source: 'exam', topic: null, askedAt: startedAt } as const;
    const papers = questions.map((question) => ({
      question,
      asking: newAskedQuestion(question, occasion, random),
    }));
    const endsAt = startedAt + questions.length * MS_PER_QUESTION;
    const row = { ...key, id, exam, position: 0, startedAt, endsAt, finishedAt: null };
    // Now, while we have their name: if the time runs out, the exam is graded with only their id.
    await enrol(transaction, learner);
    await addAskedQuestions(
      transaction,
      papers.map(({ asking }) => asking),
    );
    await addExam(
      transaction,
      row,
      papers.map(({ question: { objective }, asking }, position) => ({
        ...key,
        examId: id,
        position,
        askingId: asking.id,
        objective,
      })),
    );
    return examSessionOf(transaction, bank, row, startedAt);
  }

  const find: Exams['find'] = (learner, id) => whileRunning(learner, id, async (_, sitting) => sitting);

  return {
    start: (learner, exam, size) =>
      store.transaction().execute(async (transaction) => {
        const last = await load(transaction, learner);
        if (last?.finishedAt === null) return { sitting: last, started: false };
        return { sitting: await begin(transaction, learner, exam, size), started: true };
      }),
    latest: (learner) => store.transaction().execute((transaction) => load(transaction, learner)),
    find,
    go: (learner, id, position) =>
      whileRunning(learner, id, (transaction, sitting) => move(transaction, sitting, position)),
    answer: (learner, id, position, response) =>
      whileRunning(learner, id, async (transaction, sitting) => {
        const item = sitting.items[position];
        if (!item?.asking) return move(transaction, sitting, position);
        item.given = storedResponse(item.asking, response);
        await changeItems(transaction, id, [position], { given: JSON.stringify(item.given) });
        if (item.asking.question.type === 'multiple') return move(transaction, sitting, position);
        return move(transaction, sitting, sitting.items.slice(position).find(isBlank)?.position ?? -1);
      }),
    finish: (learner, id) =>
      whileRunning(learner, id, (transaction, sitting) => gradeExam(transaction, learner, sitting, clock())),
    scores: (sitting) => scoresOf(bank, sitting),
    async finishOverdue() {
      for (const exam of await overdueExams(store, clock())) await find(exam, exam.id);
    },
  };
}
