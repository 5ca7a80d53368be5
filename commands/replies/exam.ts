import { count } from '../../src/base/wording.ts';
import { actionButton } from '../../src/chat/button-id.ts';
import {
  type Block,
  type Button,
  code,
  heading,
  item,
  note,
  type Reply,
  reply,
  strong,
  text,
} from '../../src/chat/reply.ts';
import {
  type ExamItem,
  type ExamSession,
  isBlank,
  type ObjectiveScore,
} from '../../src/drills/exams/exam-session.ts';
import { MS_PER_QUESTION } from '../../src/drills/exams/exams.ts';
import { percent } from '../../src/drills/progress/percent.ts';
import { choiceButtons, questionBlocks, typeButton } from './question.ts';
import { reviewBlocks } from './verdict.ts';

export const DISCLAIMER = note(
  'Shellcoach is not affiliated with LPI. These are its own questions, and a score here does not tell whether you would pass.',
);
const VOID = 'This question has been changed or removed since the exam began, so it does not count.';

const minutes = (ms: number): string => count(Math.ceil(ms / 60_000), 'minute');
export const timeFor = (questions: number): string => minutes(questions * MS_PER_QUESTION);
export const missesOf = ({ items }: ExamSession): ExamItem[] => items.filter(({ mark }) => mark === 'wrong');

const go = (label: string, { id }: ExamSession, position: number): Button =>
  // The label makes the ids of two buttons differ when both lead to the same place.
  actionButton(label, 'exam-go', `${id}:${position}:${label.charAt(0)}`);

function whereabouts({ exam, remainingMs }: ExamSession, place: string): Block {
  return note(`Exam ${exam} · ${place} · ${minutes(remainingMs)} left`);
}

/** Rising numbers, as "2, 5–9, 12". */
function runsOf(numbers: number[]): string {
  const starts = numbers.filter((number) => !numbers.includes(number - 1));
  const ends = numbers.filter((number) => !numbers.includes(number + 1));
  return starts.map((start, index) => (start === ends[index] ? start : `${start}–${ends[index]}`)).join(', ');
}

function sheetReply(sitting: ExamSession): Reply {
  const { id, items } = sitting;
  const blanks = items.filter(isBlank).map(({ position }) => position);
  const [first] = blanks;
  const state =
    first === undefined
      ? 'You have answered every question.'
      : `${blanks.length} of ${items.length} unanswered: ${runsOf(blanks.map((position) => position + 1))}. An unanswered question counts as wrong.`;
  return reply(
    [whereabouts(sitting, 'Answer sheet'), text(state)],
    [
      ...(first === undefined ? [] : [{ ...go('Unanswered', sitting, first), primary: true }]),
      go('Back', sitting, items.length - 1),
      actionButton('Go to…', 'exam-jump', id),
      { ...actionButton('Hand in', 'exam-finish', id), primary: first === undefined },
    ],
  );
}

/** Where the learner is in a running exam. Neither the objective nor a verdict is shown. */
export function examQuestionReply(sitting: ExamSession): Reply {
  const { id, items, position } = sitting;
  const current = items[position];
  if (!current) return sheetReply(sitting);
  const { asking, given } = current;
  const key = `${id}:${position}`;
  return reply(
    [
      whereabouts(sitting, `Question ${position + 1} of ${items.length}`),
      ...(asking ? questionBlocks(asking, given) : [text(VOID)]),
    ],
    [
      ...(asking?.question.type === 'fill' ? [typeButton('exam-type', key)] : []),
      ...(asking ? choiceButtons(asking, 'exam-answer', key, given) : []),
      ...(position > 0 ? [go('Back', sitting, position - 1)] : []),
      go(isBlank(current) ? 'Skip' : 'Next', sitting, position + 1),
      go('Answer sheet', sitting, items.length),
    ],
  );
}

function scoreBlocks(title: string, scores: ObjectiveScore[]): Block[] {
  const rows = scores.map(({ right, asked, name }) => item([code(`${right}/${asked}`), ` ${name}`]));
  return rows.length > 0 ? [text(strong(title)), ...rows] : [];
}

export function resultReply(sitting: ExamSession, scores: ObjectiveScore[]): Reply {
  const { id, exam, items, startedAt, endsAt, finishedAt } = sitting;
  const right = items.filter(({ mark }) => mark === 'right').length;
  const misses = missesOf(sitting).length;
  const voided = items.length - right - misses;
  const time =
    finishedAt === endsAt ? 'Time ran out.' : `You took ${minutes((finishedAt ?? 0) - startedAt || 1)}.`;
  const weak = scores
    .filter((score) => score.right < score.asked)
    .sort((a, b) => b.asked - b.right - (a.asked - a.right));
  const practise = weak
    .slice(0, 3)
    .map(({ objective }) => objective)
    .join(',');
  return reply(
    [
      heading(
        `Exam ${exam}: ${right} of ${right + misses} right (${percent(right / (right + misses || 1))})`,
      ),
      text(time),
      ...scoreBlocks('❌ To work on', weak),
      ...scoreBlocks(
        '✅ No misses',
        scores.filter((score) => !weak.includes(score)),
      ),
      ...(voided > 0
        ? [note(`Not counted: ${count(voided, 'question')} changed or removed during the exam.`)]
        : []),
      DISCLAIMER,
    ],
    misses > 0
      ? [
          { ...actionButton('Review the misses', 'exam-review', `${id}:0`), primary: true },
          actionButton('Practise the weakest', 'quiz', practise),
        ]
      : [],
  );
}

export function missReply(sitting: ExamSession, index: number, study: Button[]): Reply {
  const misses = missesOf(sitting);
  const { asking, given = [], position = 0 } = misses[index] ?? {};
  const turn = (label: string, to: number): Button[] =>
    to in misses ? [actionButton(label, 'exam-review', `${sitting.id}:${to}`)] : [];
  return reply(
    [
      note(
        [`Miss ${index + 1} of ${misses.length}`, `Question ${position + 1}`, asking?.subject ?? []]
          .flat()
          .join(' · '),
      ),
      ...(asking
        ? reviewBlocks(asking.question, given, false)
        : [text('This question has since been changed or removed.')]),
      ...(given.length === 0 ? [note('You left it blank.')] : []),
    ],
    [...turn('Next', index + 1), ...turn('Back', index - 1), go('Score', sitting, 0), ...study],
  );
}
