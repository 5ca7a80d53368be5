import { sum } from '../../base/sum.ts';
import type { OwnValue } from '../../search/values.ts';
import { type Answer, type Recipe, WORTH_A_GUESS } from '../answer.ts';
import type { Entry } from '../entry.ts';
import { diagnosisOf } from '../errors/diagnose.ts';
import { fillExample } from '../fill-example.ts';
import type { Found } from '../knowledge.ts';

/** Beside the best way to do a task, others are shown only if they have a fair chance of being wanted. */
export const BESIDE_THE_BEST = WORTH_A_GUESS;
export const MOST_RECIPES = 3;
const FILLS_HARMFUL = 0.85;

export interface Searched {
  question: string;
  found: Found[];
  values: OwnValue[];
}

export function recipeOf(entry: Entry, { question, values }: Omit<Searched, 'found'>): Recipe | undefined {
  if (entry.kind === 'page') {
    const { name, usage, summary, source } = entry.page;
    return { command: name, example: usage, description: summary, subject: name, source };
  }
  if (entry.kind !== 'task') return undefined;
  const { code, task, note } = fillExample(entry.example, values, question);
  return {
    command: entry.command,
    example: code,
    description: task,
    subject: entry.subject,
    note,
    checked: entry.example,
  };
}

/** The ways to do a task among what was found, the best first. */
export function recipesOf(searched: Searched, leastConfidence: number): Recipe[] {
  const recipes: Recipe[] = [];
  for (const { entry, confidence } of searched.found) {
    // With the asker's own path in it, a wrong command is ready to paste. So only the best is filled in, and a
    // harmful one only when it is nearly certain.
    const isHarmful = entry.kind === 'task' && entry.example.harm !== undefined;
    const values = recipes.length === 0 && (!isHarmful || confidence >= FILLS_HARMFUL) ? searched.values : [];
    const recipe = confidence < leastConfidence ? undefined : recipeOf(entry, { ...searched, values });
    const alike = recipes.filter(({ command }) => command === recipe?.command);
    if (recipe && alike.length < MOST_RECIPES && !alike.some(({ example }) => example === recipe.example))
      recipes.push(recipe);
  }
  return recipes;
}

/** How likely the reply is to hold a right answer. Where several ways to do a task are shown, each may be it. */
export function shownConfidence(ranked: { kind: string; confidence: number }[]): number {
  const [first, ...others] = ranked;
  if (first?.kind !== 'task') return first?.confidence ?? 0;
  const shown = others
    .filter(({ kind, confidence }) => kind === 'task' && confidence >= BESIDE_THE_BEST)
    .slice(0, MOST_RECIPES - 1);
  return (
    first.confidence +
    (1 - first.confidence) *
      Math.min(
        1,
        sum(shown, ({ confidence }) => confidence),
      )
  );
}

/** The answer that the best of what was found gives. */
export function searchedAnswer(searched: Searched): Answer {
  const entry = searched.found[0]?.entry;
  switch (entry?.kind) {
    case 'task':
    case 'page': {
      const checked = recipesOf(searched, BESIDE_THE_BEST).filter((recipe) => recipe.checked);
      return { kind: 'how', recipes: checked.slice(0, MOST_RECIPES) };
    }
    case 'concept':
      return { kind: 'concept', concept: entry.concept };
    case 'error':
      return { kind: 'error', diagnosis: diagnosisOf(entry.error), pasted: false };
    case 'pitfall':
    case 'field':
      return { kind: 'note', entry };
    default:
      return { kind: 'none', subject: entry?.subject };
  }
}
