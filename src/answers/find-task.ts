import { UserError } from '../base/errors.ts';
import { type Recipe, SURE } from './answer.ts';
import { type Conclusion, conclude } from './answer-message.ts';
import type { Knowledge } from './knowledge.ts';
import { recipeOf, recipesOf } from './sources/searched.ts';

const LONGEST_TASK = 1000;
const MOST_RESULTS = 5;

export interface TaskResults extends Conclusion {
  /** The best first, and none when nothing fits. */
  recipes: Recipe[];
  /** Whether the first of them is more than a guess. */
  sure: boolean;
}

/** What /how gives: the search alone, with the ranking and the threshold of any other question. */
export function findTask(typed: string, knowledge: Knowledge): TaskResults {
  const question = typed.trim();
  if (question === '') throw new UserError('There is no task. Say what you want to do, such as: count lines');
  if (question.length > LONGEST_TASK)
    throw new UserError(`The task is over ${LONGEST_TASK} characters. Say it in one sentence.`);

  const named = knowledge.catalogue.exactly(question);
  const own = knowledge.entries
    .filter(
      (entry) =>
        entry.kind === 'task' &&
        entry.card === named?.card &&
        (entry.subject === named.name || !/\w/.test(named.name)),
    )
    .flatMap((entry) => recipeOf(entry, { question, values: [] }) ?? [])
    .slice(0, MOST_RESULTS);
  if (own.length > 0)
    return { answer: { kind: 'how', recipes: own }, alternatives: [], recipes: own, sure: true };

  const searched = { question, ...knowledge.search(question) };
  const conclusion = conclude([], searched);
  const anyFits = conclusion.answer.kind !== 'none' || conclusion.alternatives.length > 0;
  return {
    ...conclusion,
    recipes: anyFits ? recipesOf(searched, 0).slice(0, MOST_RESULTS) : [],
    sure: conclusion.answer.kind === 'how' || recipesOf(searched, SURE).length > 0,
  };
}
