import { createHash } from 'node:crypto';
import type { Clock, Random } from '../base/clock.ts';
import { UserError } from '../base/errors.ts';
import { type AskingRow, addAnswer, addAsking, findAsking, lastAskedOf } from '../store/askings.ts';
import { newKey, type Server, type Store } from '../store/store.ts';
import type { Bank } from './bank.ts';
import { choicesOf, type Question } from './question.ts';

export interface Learner extends Server {
  userId: string;
}

/** A question as it was put, with its choices in the order shown. */
export interface Asking {
  id: string;
  question: Question;
  topic: string;
  choices: string[];
}

export interface Verdict {
  asking: Asking;
  given: string;
  correct: boolean;
  /** False if the learner had answered already. `given` is then that first answer. */
  first: boolean;
}

export interface Quiz {
  /** A question for one learner. */
  ask(learner: Learner): Promise<Asking>;
  /** A question for a whole server: one never asked, else the one asked longest ago. */
  askAll(server: Server, lastAsked: Map<string, number>): Promise<Asking>;
  /** Undefined if the question has since been edited or removed. */
  recall(server: Server, askingId: string): Promise<Asking | undefined>;
  answer(learner: Learner, askingId: string, position: number): Promise<Verdict>;
}

const revisionOf = (question: Question): string =>
  createHash('sha256')
    .update(JSON.stringify(choicesOf(question)))
    .digest('base64url')
    .slice(0, 8);

function shuffled<T>(items: Iterable<T>, random: Random): T[] {
  return [...items]
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

export function createQuiz(bank: Bank, store: Store, clock: Clock, random: Random): Quiz {
  function present(question: Question, row: AskingRow): Asking {
    const choices = choicesOf(question);
    const order: number[] = JSON.parse(row.choiceOrder);
    const topic = `${question.objective} ${bank.objectives.get(question.objective)}`;
    return { id: row.id, question, topic, choices: order.flatMap((index) => choices[index] ?? []) };
  }

  function restore(row: AskingRow | undefined): Asking | undefined {
    const question = row && bank.questions.get(row.questionId);
    return row && question && revisionOf(question) === row.revision ? present(question, row) : undefined;
  }

  async function put(server: Server, userId: string | null, lastAsked: Map<string, number>): Promise<Asking> {
    const age = ({ id }: Question): number => lastAsked.get(id) ?? 0;
    const [question] = shuffled(bank.questions.values(), random).sort((a, b) => age(a) - age(b));
    if (!question) throw new UserError('There are no questions in content/questions.');
    const row: AskingRow = {
      id: newKey(),
      platform: server.platform,
      serverId: server.serverId,
      userId,
      questionId: question.id,
      revision: revisionOf(question),
      choiceOrder: JSON.stringify(shuffled(choicesOf(question).keys(), random)),
      askedAt: clock(),
    };
    await addAsking(store, row);
    return present(question, row);
  }

  return {
    ask: async (learner) => put(learner, learner.userId, await lastAskedOf(store, learner, learner.userId)),
    askAll: (server, lastAsked) => put(server, null, lastAsked),
    recall: async (server, askingId) => restore(await findAsking(store, server, askingId)),

    async answer({ platform, serverId, userId }, askingId, position) {
      const row = await findAsking(store, { platform, serverId }, askingId);
      if (row?.userId && row.userId !== userId) throw new UserError('That question was put to someone else.');
      const asking = restore(row);
      const chosen = asking?.choices[position];
      if (!asking || chosen === undefined) {
        throw new UserError('That question has been changed or removed since it was asked.');
      }
      const { id: questionId, objective, right } = asking.question;
      const { given, first } = await addAnswer(store, {
        askingId,
        platform,
        serverId,
        userId,
        questionId,
        objective,
        given: chosen,
        correct: chosen === right ? 1 : 0,
        answeredAt: clock(),
      });
      return { asking, given, correct: given === right, first };
    },
  };
}
