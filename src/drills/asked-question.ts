import { createHash } from 'node:crypto';
import type { Random } from '../base/clock.ts';
import { UserError } from '../base/errors.ts';
import { memoize } from '../base/memoize.ts';
import type { AskedQuestionRow } from '../store/queries/asked-questions.ts';
import { newKey } from '../store/store.ts';
import type { Bank } from './bank/bank.ts';
import { choicesOf, type Question } from './bank/question.ts';
import { typedChoice } from './bank/typed-choice.ts';
import { shuffled } from './random.ts';
import { subjectOf } from './topics.ts';

const LONGEST_ANSWER = 200;
const MISFIT = 'That is not an answer to this question.';

/** A question as it was asked, with its choices in the order shown. */
export interface AskedQuestion extends Pick<AskedQuestionRow, 'id' | 'source' | 'topic'> {
  question: Question;
  /** The name of its objective. */
  subject: string;
  choices: string[];
}

/** What a learner sends: the positions of choices as shown, or typed text. No positions is "I don't know". */
export type Response = { positions: number[] } | { text: string };

/** Changes with what is asked and what is right, but not with the wording of a prompt or an explanation. */
export const revisionOf = memoize((question: Question): string => {
  const { type, code, listing, right } = question;
  return createHash('sha256')
    .update(JSON.stringify([type, code, listing, right, choicesOf(question)]))
    .digest('base64url')
    .slice(0, 8);
});

export function newAskedQuestion(
  question: Question,
  occasion: Pick<AskedQuestionRow, 'platform' | 'serverId' | 'userId' | 'source' | 'topic' | 'askedAt'>,
  random: Random,
): AskedQuestionRow {
  return {
    ...occasion,
    id: newKey(),
    questionId: question.id,
    revision: revisionOf(question),
    choiceOrder: JSON.stringify(shuffled(choicesOf(question).keys(), random)),
    closedAt: null,
  };
}

/** Undefined if the question has since been changed or removed. */
export function restore(bank: Bank, row: AskedQuestionRow | undefined): AskedQuestion | undefined {
  const question = row && bank.questions.get(row.questionId);
  if (!row || !question || revisionOf(question) !== row.revision) return undefined;
  const choices = choicesOf(question);
  const order: number[] = JSON.parse(row.choiceOrder);
  return {
    id: row.id,
    source: row.source,
    topic: row.topic,
    question,
    subject: subjectOf(bank, question.objective),
    choices: order.flatMap((index) => choices[index] ?? []),
  };
}

/**
 * A response as it is stored. It holds the choices' text, which keeps its meaning if the question is removed.
 */
export function storedResponse({ question, choices }: AskedQuestion, response: Response): string[] {
  if ('text' in response) {
    const text = response.text.trim();
    if (question.type !== 'fill') throw new UserError(MISFIT);
    if (text === '') throw new UserError('The answer was empty, so it was not counted.');
    if (text.length > LONGEST_ANSWER) {
      throw new UserError(`An answer may be up to ${LONGEST_ANSWER} characters long, so it was not counted.`);
    }
    return [text];
  }
  const given = choices.filter((_, position) => response.positions.includes(position));
  if (given.length < response.positions.length || (question.type === 'single' && given.length > 1))
    throw new UserError(MISFIT);
  return given;
}

const choicesMeant = (question: Question, given: string[]): string[] =>
  question.type === 'fill' ? given.flatMap((text) => typedChoice(question, text) ?? []) : given;

/** As in the real exam, a multiple choice that is partly right is wrong. */
export function isRight(question: Question, given: string[]): boolean {
  const { type, right } = question;
  const chosen = choicesMeant(question, given);
  return (
    chosen.length === (type === 'fill' ? 1 : right.length) && chosen.every((choice) => right.includes(choice))
  );
}

/** Why each wrong part of an answer is wrong, where the question says. */
export function mistakesIn(question: Question, given: string[]): Question['wrong'] {
  const chosen = choicesMeant(question, given);
  return question.wrong.filter(({ choice }) => chosen.includes(choice));
}
