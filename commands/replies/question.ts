import { actionButton, actionId } from '../../src/chat/button-id.ts';
import { cleanPaste } from '../../src/chat/paste/clean-paste.ts';
import {
  type Block,
  type Button,
  code,
  emphasis,
  type Form,
  type Inline,
  listing,
  strong,
  text,
} from '../../src/chat/reply.ts';
import type { AskedQuestion, Response } from '../../src/drills/asked-question.ts';
import type { Question } from '../../src/drills/bank/question.ts';
import { prose } from './prose.ts';

const MOST_CHOICES = 6;

export const letter = (position: number): string => String.fromCharCode('A'.charCodeAt(0) + position);

/** A choice after its label: on the same line, unless its own lines or leading spaces matter. */
export function choiceBlocks(question: Question, label: Inline[], choice: string): Block[] {
  if (question.prose) return [text(...label, ' ', ...prose(choice))];
  return /^\s|\n/.test(choice) ? [text(...label), listing(choice)] : [text(...label, ' ', code(choice))];
}

/** Joins neighbouring paragraphs into one, so that a list of choices has no gaps. */
export function joinParagraphs(blocks: Block[]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const last = joined.at(-1);
    if (last?.kind === 'text' && block.kind === 'text')
      joined.splice(-1, 1, text(...last.inlines, '\n', ...block.inlines));
    else joined.push(block);
  }
  return joined;
}

/** Give `quote` for a question that has been seen before. */
export function promptBlocks(question: Question, style = text): Block[] {
  return [
    style(...prose(question.prompt)),
    ...(question.listing ? [listing(question.listing)] : []),
    ...(question.code ? [listing(question.code, 'bash')] : []),
  ];
}

/** The prompt and the choices, with those that the learner has picked marked. */
export function questionBlocks({ question, choices }: AskedQuestion, picked: string[] = []): Block[] {
  const several = question.type === 'multiple';
  const label = (choice: string, position: number): Inline[] => {
    const mark = picked.includes(choice) ? (several ? '☑ ' : '▶ ') : several ? '☐ ' : '';
    return [mark, strong(`${letter(position)})`)];
  };
  return [
    ...promptBlocks(question),
    ...joinParagraphs([
      ...(several ? [text(emphasis('Choose all that apply.'))] : []),
      ...choices.flatMap((choice, position) => choiceBlocks(question, label(choice, position), choice)),
    ]),
    ...(question.type === 'fill' ? picked.map((typed) => text('Your answer: ', code(typed))) : []),
  ];
}

/** Picked choices as the digits of their positions. A button carries no more, so it gives nothing away. */
export function digitsOf({ choices }: AskedQuestion, picked: string[]): string {
  return choices.flatMap((choice, position) => (picked.includes(choice) ? [position] : [])).join('');
}

export function positionsOf(digits: string): number[] {
  return [...digits.slice(0, MOST_CHOICES + 1)].map(Number);
}

/** A button for each choice. Its argument is `key`, a colon, and what would be picked after pressing it. */
export function choiceButtons(
  asking: AskedQuestion,
  action: string,
  key: string,
  picked: string[] = [],
): Button[] {
  return asking.choices.map((choice, position) => {
    const others = asking.question.type === 'multiple' ? picked.filter((each) => each !== choice) : [];
    const unpicks = asking.question.type === 'multiple' && picked.includes(choice);
    const digits = digitsOf(asking, unpicks ? others : [...others, choice]);
    return {
      ...actionButton(letter(position), action, `${key}:${digits}`),
      primary: picked.includes(choice),
      group: 'choices',
    };
  });
}

export function typeButton(action: string, key: string): Button {
  return { ...actionButton('Type the answer', action, key), primary: true, takesText: true };
}

export function answerForm({ question }: AskedQuestion, action: string, key: string): Form {
  return {
    kind: 'form',
    id: actionId(action, key),
    title: 'Your answer',
    blocks: promptBlocks(question),
    fields: [{ name: 'answer', label: 'Your answer', required: true, oneLine: true }],
  };
}

/** What came from `answerForm`, or else from one of `choiceButtons`. */
export function responseOf(digits: string, fields: Record<string, string>): Response {
  return fields.answer === undefined
    ? { positions: positionsOf(digits) }
    : { text: cleanPaste(fields.answer).text };
}
