import { groupBy } from '../../base/group-by.ts';
import { sum } from '../../base/sum.ts';
import {
  changeExam,
  changeItems,
  type ExamItemRow,
  type ExamRow,
  itemsOf,
} from '../../store/queries/exams.ts';
import type { Learner } from '../../store/queries/learners.ts';
import type { Store } from '../../store/store.ts';
import { type AskedQuestion, restore } from '../asked-question.ts';
import type { Bank } from '../bank/bank.ts';
import { credit } from '../credit.ts';
import { type Recorded, record } from '../record.ts';
import { subjectOf } from '../topics.ts';

export interface ExamItem extends Pick<ExamItemRow, 'position' | 'objective' | 'mark'> {
  /** Undefined if the question has since been changed or removed. */
  asking?: AskedQuestion;
  /** Empty until it is answered. */
  given: string[];
}

/** One learner's exam, running or over. */
export interface ExamSession extends ExamRow {
  items: ExamItem[];
  remainingMs: number;
}

export interface ObjectiveScore {
  objective: string;
  name: string;
  right: number;
  asked: number;
}

export async function examSessionOf(
  store: Store,
  bank: Bank,
  exam: ExamRow,
  now: number,
): Promise<ExamSession> {
  const items = (await itemsOf(store, exam.id)).map((row) => ({
    position: row.position,
    objective: row.objective,
    mark: row.mark,
    asking: restore(bank, row),
    given: JSON.parse(row.given ?? '[]'),
  }));
  return { ...exam, items, remainingMs: Math.max(0, exam.endsAt - now) };
}

export function isBlank({ asking, given }: ExamItem): boolean {
  return asking !== undefined && given.length === 0;
}

/** Ends an exam and feeds its answers to the review schedule. Call it within a transaction. */
export async function gradeExam(
  store: Store,
  learner: Learner,
  sitting: ExamSession,
  now: number,
): Promise<ExamSession> {
  const finishedAt = Math.min(now, sitting.endsAt);
  const items: ExamItem[] = [];
  const answers: Recorded[] = [];
  for (const item of sitting.items) {
    const { asking, given } = item;
    // An unanswered question scores nothing, but tells us nothing about what the learner remembers.
    const answer =
      asking && given.length > 0 ? await record(store, learner, asking, given, finishedAt) : undefined;
    if (answer) answers.push(answer);
    items.push({ ...item, mark: asking ? (answer?.correct ? 'right' : 'wrong') : 'void' });
  }
  for (const [mark, marked] of groupBy(items, (item) => item.mark)) {
    await changeItems(
      store,
      sitting.id,
      marked.map(({ position }) => position),
      { mark },
    );
  }
  if (answers.length > 0)
    await credit(
      store,
      learner,
      sum(answers, ({ points }) => points),
      finishedAt,
    );
  await changeExam(store, sitting.id, { finishedAt });
  return { ...sitting, items, finishedAt };
}

/** In the order of the curriculum. Questions that were changed or removed are not counted. */
export function scoresOf(bank: Bank, { items }: ExamSession): ObjectiveScore[] {
  const counted = items.filter((item) => item.mark !== 'void');
  const ids = [...new Set(counted.map(({ objective }) => objective))];
  return ids
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map((id) => {
      const own = counted.filter(({ objective }) => objective === id);
      return {
        objective: id,
        name: subjectOf(bank, id),
        right: own.filter((item) => item.mark === 'right').length,
        asked: own.length,
      };
    });
}
