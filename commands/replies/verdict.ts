import { count } from '../../src/base/wording.ts';
import { actionButton } from '../../src/chat/button-id.ts';
import type { CommandContext } from '../../src/chat/command.ts';
import { type Block, type Button, note, quote, strong, text } from '../../src/chat/reply.ts';
import { type AskedQuestion, mistakesIn } from '../../src/drills/asked-question.ts';
import { commandOf, type Question } from '../../src/drills/bank/question.ts';
import type { QuizResult } from '../../src/drills/quiz.ts';
import { approximateDuration } from './amounts.ts';
import { prose } from './prose.ts';
import { choiceBlocks, joinParagraphs, promptBlocks } from './question.ts';

/** A choice in code can continue the label's sentence, but a prose choice cannot. */
const lead = ({ prose }: Question, label: string): string => (prose ? label.replace(/:?$/, ':') : label);

/** Of a fill-in's accepted spellings, the first is shown. */
export function keyBlocks(question: Question, label: string): Block[] {
  if (question.type !== 'multiple')
    return choiceBlocks(question, [strong(lead(question, label))], question.right[0] ?? '');
  return joinParagraphs([
    text(strong(label)),
    ...question.right.flatMap((choice) => choiceBlocks(question, ['☑'], choice)),
  ]);
}

function mistakeBlocks(question: Question, given: string[]): Block[] {
  if (given.length === 0) return [];
  const mistakes = mistakesIn(question, given);
  if (question.type !== 'multiple') {
    const label = strong(
      question.type === 'fill' ? '❌ Not quite. You typed' : lead(question, '❌ Not quite. You chose'),
    );
    const why = mistakes.map((mistake) => text(...prose(mistake.why)));
    return joinParagraphs([...choiceBlocks(question, [label], given[0] ?? ''), ...why.slice(0, 1)]);
  }
  const missed = question.right.filter((choice) => !given.includes(choice));
  return joinParagraphs([
    text(strong('❌ Not quite.')),
    ...mistakes.flatMap(({ choice, why }) => [
      ...choiceBlocks(question, [lead(question, 'You chose')], choice),
      text(...prose(why)),
    ]),
    ...missed.flatMap((choice) => choiceBlocks(question, [lead(question, 'You left out')], choice)),
  ]);
}

/** The question again, why a wrong answer is wrong, and why the right one is right. */
export function reviewBlocks(question: Question, given: string[], correct: boolean): Block[] {
  const key = [
    ...keyBlocks(question, correct ? '✅ Right:' : '✅ The answer is'),
    text(...prose(question.explanation)),
  ];
  return [
    ...promptBlocks(question, quote),
    ...(correct ? [] : mistakeBlocks(question, given)),
    ...(question.type === 'multiple' ? key : joinParagraphs(key)),
  ];
}

export function verdictBlocks(verdict: QuizResult): Block[] {
  const review = reviewBlocks(verdict.asking.question, verdict.given, verdict.correct);
  if (verdict.status === 'repeat')
    return [note('You had answered this already. Only your first answer counts.'), ...review];
  if (verdict.status === 'closed')
    return [note('This question is closed, so your answer is not counted.'), ...review];
  const earned = verdict.points > 0 ? `+${count(verdict.points, 'point')} · ` : '';
  return [
    ...review,
    note(`${earned}You will see this question again in ${approximateDuration(verdict.backInMs)}`),
  ];
}

/**
 * Their replies are private, because they show the answer to a question that others may still be working on.
 */
export function studyButtons({ id, question }: AskedQuestion, { commandButton }: CommandContext): Button[] {
  const command = commandOf(question);
  // Anything else needs files or a system that /run does not have.
  const runnable =
    command && question.proof.kind === 'prints' && !question.proof.setup && !question.proof.root;
  return [
    ...(command ? [commandButton('Explain', 'explain', { command }, 'private')] : []),
    ...(runnable ? [commandButton('Run', 'run', { code: command }, 'private')] : []),
    actionButton('Flag', 'flag', id),
  ];
}
