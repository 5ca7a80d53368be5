import type { Random } from '../../base/clock.ts';
import { sum } from '../../base/sum.ts';
import type { Bank } from '../bank/bank.ts';
import type { Objective } from '../bank/curriculum.ts';
import type { Question } from '../bank/question.ts';
import { leastRecentFirst, shuffled } from '../random.ts';
import { byObjective } from '../topics.ts';

/**
 * Systematic sampling: lays the weights end to end, and picks at even steps from a random start. Each
 * objective gets its share rounded up or down, and exactly its share on average.
 */
function quotas(objectives: Objective[], size: number, random: Random): number[] {
  const total = sum(objectives, ({ weight }) => weight);
  const start = Math.floor(random() * total);
  const marksUpTo = (weight: number): number => Math.floor((weight * size + start) / total);
  let reached = 0;
  return objectives.map(({ weight }) => {
    reached += weight;
    return marksUpTo(reached) - marksUpTo(reached - weight);
  });
}

/**
 * Up to `size` questions by the exam's weights, those not met in an earlier exam first. Where an objective
 * has too few, the exam's other objectives make up the number.
 */
export function drawExam(
  bank: Bank,
  exam: string,
  size: number,
  lastExamined: Map<string, number>,
  random: Random,
): Question[] {
  const objectives = [...bank.objectives.values()].filter((objective) => objective.exam === exam);
  const groups = byObjective(leastRecentFirst(bank.questions.values(), lastExamined, random));
  const pools = objectives.map(({ id }) => groups.get(id) ?? []);
  const drawn = quotas(objectives, size, random).flatMap(
    (quota, index) => pools[index]?.splice(0, quota) ?? [],
  );
  const spare = leastRecentFirst(pools.flat(), lastExamined, random).slice(0, size - drawn.length);
  return shuffled([...drawn, ...spare], random);
}
