import type { Random } from '../../base/clock.ts';
import { memoize } from '../../base/memoize.ts';
import { commandNames } from '../../explain/syntax/command-names.ts';
import type { TryRow } from '../../store/queries/challenge-tries.ts';
import type { Bank } from '../bank/bank.ts';
import { shuffled } from '../random.ts';
import { findTopic } from '../topics.ts';
import type { Challenge } from './challenge.ts';

const commandsIn = memoize(({ solutions }: Challenge) => solutions.flatMap(commandNames));

/** A command's name means the challenges that it solves. Anything else is read as for a quiz. */
export function challengesOn(bank: Bank, topic = ''): { label: string; challenges: Challenge[] } {
  const all = [...bank.challenges.values()];
  const name = topic.trim();
  const solves = (challenge: Challenge): boolean =>
    challenge.solutions.some((solution) => solution.includes(name)) && commandsIn(challenge).includes(name);
  const solved = name && !bank.objectives.has(name) ? all.filter(solves) : [];
  if (solved.length > 0) return { label: name, challenges: solved };
  const { label, objectives } = findTopic(bank, topic);
  return { label, challenges: all.filter(({ objective }) => objectives.has(objective)) };
}

/** New ones first, from the easiest; then those left open, and last those that are over, from the oldest. */
export function nextOf(challenges: Challenge[], tries: TryRow[], random: Random): Challenge | undefined {
  const rows = new Map(tries.map((row) => [row.challengeId, row]));
  const rank = ({ id, level }: Challenge): [stage: number, within: number] => {
    const row = rows.get(id);
    if (!row) return [0, level];
    if (row === tries[0]) return [3, 0];
    return [row.solvedAt === null ? 1 : 2, row.startedAt];
  };
  const ranked = shuffled(challenges, random).map((challenge) => ({ challenge, key: rank(challenge) }));
  return ranked.sort((a, b) => a.key[0] - b.key[0] || a.key[1] - b.key[1])[0]?.challenge;
}
