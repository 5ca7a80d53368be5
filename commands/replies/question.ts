import { actionButton } from '../../src/chat/button-id.ts';
import type { Turn } from '../../src/chat/command.ts';
import {
  type Block,
  type Button,
  code,
  type Inline,
  listing,
  note,
  type Reply,
  reply,
  strong,
  text,
} from '../../src/chat/reply.ts';
import { commandOf } from '../../src/drills/question.ts';
import type { Asking, Quiz, Verdict } from '../../src/drills/quiz.ts';

const letter = (position: number): string => String.fromCharCode('A'.charCodeAt(0) + position);

/** Content marks code with backticks. */
function prose(marked: string): Inline[] {
  return marked
    .split(/`([^`]+)`/)
    .flatMap((piece, index) => (index % 2 ? [code(piece)] : piece ? [piece] : []));
}

function choiceBlocks(label: string, choice: string): Block[] {
  return /^\s|\n/.test(choice)
    ? [text(strong(label)), listing(choice)]
    : [text(strong(label), ' ', code(choice))];
}

function promptBlocks({ question }: Asking): Block[] {
  return [text(...prose(question.prompt)), ...(question.code ? [listing(question.code, 'bash')] : [])];
}

/** The buttons carry positions alone, so nothing that is sent gives the answer away. */
export function questionReply(asking: Asking, title: string, action: string): Reply {
  const { id, topic, choices } = asking;
  return reply(
    [
      note(`${title} · ${topic}`),
      ...promptBlocks(asking),
      ...choices.flatMap((choice, position) => choiceBlocks(`${letter(position)})`, choice)),
    ],
    choices.map((_, position) => actionButton(letter(position), action, `${id}:${position}`)),
  );
}

function verdictBlocks({ asking, given, correct, first }: Verdict): Block[] {
  const { right, wrong, explanation } = asking.question;
  const why = wrong.find(({ choice }) => choice === given)?.why ?? '';
  return [
    ...(first ? [] : [note('You had answered this already. Your first answer stands.')]),
    ...promptBlocks(asking),
    ...(correct ? [] : [...choiceBlocks('✗ Not quite. You chose', given), text(...prose(why))]),
    ...choiceBlocks(correct ? '✓ Right:' : '✓ The answer is', right),
    text(...prose(explanation)),
  ];
}

/** Records the answer that a button of `questionReply` stands for, and says how it went. */
export async function answerReply(
  argument: string,
  context: Turn & { quiz: Quiz },
  next: Button,
): Promise<Reply> {
  const [askingId = '', position] = argument.split(':');
  const verdict = await context.quiz.answer(context.caller, askingId, Number(position));
  const { question } = verdict.asking;
  const command = commandOf(question, question.right);
  return reply(verdictBlocks(verdict), [
    next,
    await context.commandButton('Explain', 'explain', { command }),
  ]);
}
