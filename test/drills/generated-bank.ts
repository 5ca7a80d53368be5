import type { Random } from '../../src/base/clock.ts';
import { type Bank, BankReader } from '../../src/drills/bank/bank.ts';
import type { Question } from '../../src/drills/bank/question.ts';

const { objectives } = new BankReader().bank;

/** Its right answers start with "yes", and its wrong ones with "no". */
export function question(id: string, changes: Partial<Question> = {}): Question {
  const type = changes.type ?? 'single';
  return {
    id,
    objective: '103.1',
    type,
    level: 1,
    prompt: `What about ${id}?`,
    right: type === 'multiple' ? ['yes1', 'yes2'] : ['yes1'],
    wrong: [1, 2, 3].map((number) => ({ choice: `no${number}`, why: `Mistake ${number}.` })),
    explanation: `The lesson of ${id}.`,
    prose: false,
    proof: { kind: 'none' },
    ...changes,
  };
}

/** The real curriculum with these questions. */
export function bankOf(questions: Question[]): Bank {
  return { objectives, questions: new Map(questions.map((each) => [each.id, each])), challenges: new Map() };
}

/** So many questions for each point of weight. At 6 it is the size of the bank that ships. */
export function fullBank(perPoint = 6, types: Question['type'][] = ['single']): Bank {
  return bankOf(
    [...objectives.values()].flatMap(({ id, weight }) =>
      Array.from({ length: weight * perPoint }, (_, index) =>
        question(`q-${id}-${index}`, {
          objective: id,
          level: ([1, 2, 3] as const)[index % 3],
          type: types[index % types.length],
        }),
      ),
    ),
  );
}

export function seededRandom(seed = 1): Random {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}
