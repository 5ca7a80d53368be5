import { count } from '../../src/base/wording.ts';
import { actionButton } from '../../src/chat/button-id.ts';
import { type Block, type Button, code, heading, item, listing, strong, text } from '../../src/chat/reply.ts';
import { percent } from '../../src/drills/progress/percent.ts';
import { byExam, type Mastery, overall, type Report } from '../../src/drills/progress/progress.ts';
import { objectiveName } from '../../src/drills/topics.ts';
import { approximateDuration, bar } from './amounts.ts';

const figure = (share: number): string => percent(share).padStart(4);

function masteryItem({ objective, mastery, seen, questions }: Mastery): Block {
  return item([code(figure(mastery)), ` ${objectiveName(objective)} (${seen} of ${questions} seen)`]);
}

/** A listing, so that the bars line up. */
function examBars(objectives: Mastery[]): Block[] {
  const groups = byExam(objectives);
  const width = Math.max(...groups.map(({ name }) => name.length));
  const lines = groups.map((group) => {
    const share = overall(group.objectives);
    return `${group.name.padEnd(width)} ${bar(share)} ${figure(share)}`;
  });
  return lines.length > 0 ? [text(strong('Mastery')), listing(lines.join('\n'))] : [];
}

function streakLine({ streak, bestStreak, studiedToday }: Report): string {
  const best = bestStreak > streak ? ` (best: ${bestStreak})` : '';
  if (streak === 0) return `none${best}. One answer starts it.`;
  return `${count(streak, 'day')}${best}${studiedToday ? '' : '. Answer a question today to keep it.'}`;
}

export function summaryBlocks(report: Report): Block[] {
  const { due, nextDueInMs, answers, rights, points, challenges, objectives, studyNext } = report;
  const totals = [
    strong('Answers:'),
    ` ${answers}${answers > 0 ? ` (${percent(rights / answers)} right)` : ''}\n`,
    ...(challenges.of > 0
      ? [strong('Challenges:'), ` ${challenges.solved} of ${challenges.of} solved\n`]
      : []),
    strong('Points:'),
    ` ${points}`,
  ];
  return [
    heading('Your progress'),
    text(
      strong('Streak:'),
      ` ${streakLine(report)}\n`,
      strong('Reviews due:'),
      ` ${due}${nextDueInMs === undefined ? '' : ` (the next in ${approximateDuration(nextDueInMs)})`}\n`,
      ...totals,
    ),
    ...examBars(objectives),
    ...(studyNext.length > 0 ? [text(strong('Study next')), ...studyNext.map(masteryItem)] : []),
  ];
}

export function summaryButtons({ due, studyNext: [first] }: Report): Button[] {
  return [
    { ...actionButton(due > 0 ? `Review ${due}` : 'Practise', 'quiz', ''), primary: true },
    ...(first ? [actionButton(`Study ${first.objective.id}`, 'quiz', first.objective.id)] : []),
    actionButton('All objectives', 'objectives', ''),
  ];
}

/** All that the chart shows, in words. */
export function objectiveBlocks({ objectives }: Report): Block[] {
  return byExam(objectives).flatMap((group) => [
    text(strong(`${group.name}: ${percent(overall(group.objectives))}`)),
    ...group.objectives.map(masteryItem),
  ]);
}
