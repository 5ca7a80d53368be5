import { messageOf } from '../../base/errors.ts';
import { cut } from '../../base/wording.ts';
import type { RunSeries } from '../../sandbox/sandbox.ts';
import type { Challenge } from './challenge.ts';
import { differences } from './compare.ts';
import { inPlainText } from './describe-difference.ts';
import { type AnswerRun, type Observation, observe } from './observe.ts';
import { type DataSet, dataSet } from './steps.ts';

const SEEDS = 3;
const NOTHING = ':';
const BROKEN = /command not found|syntax error/;

const named = (code: string): string => JSON.stringify(cut(code, 70));

/** What each answer did on one data set. */
interface Round {
  expected: Observation;
  results: Map<string, Observation>;
}

function roundFaults(challenge: Challenge, { expected, results }: Round): [answer: string, fault: string][] {
  const where = `on data set ${expected.data.seed}`;
  return [...results].flatMap(([answer, got]): [string, string][] => {
    const found = differences(challenge, expected, got);
    const errors = got.errors && `\nIts errors: ${got.errors.trimEnd().slice(0, 300)}`;
    if (!challenge.solutions.includes(answer)) {
      const [clause] = Object.entries(challenge.breaks).find(([, all]) => all.includes(answer)) ?? [];
      const wrongAnswer = `the wrong answer ${named(answer)}${clause ? `, which breaks "${clause}",` : ''}`;
      const what = answer === NOTHING ? 'doing nothing' : wrongAnswer;
      // One that fails by a slip of its own shows nothing about its clause.
      if (clause && BROKEN.test(errors)) return [[answer, `${what} is broken.${errors}`]];
      return found.length > 0
        ? []
        : [[answer, `${what} passes ${where}: the data needs a case that it gets wrong`]];
    }
    if (found.length > 0)
      return [[answer, `the solution ${named(answer)} fails ${where}:\n${inPlainText(found)}${errors}`]];
    // Two solutions that break alike would agree with each other.
    const broken = BROKEN.test(errors) && !challenge.compare.includes('errors');
    return broken ? [[answer, `the solution ${named(answer)} is broken.${errors}`]] : [];
  });
}

function sameness(challenge: Challenge, [first, ...rest]: Round[]): string[] {
  if (!first) return [];
  const { expected: shown } = first;
  const passesEverywhere = (result: (round: Round) => Observation): boolean =>
    rest.every((round) => differences(challenge, round.expected, result(round)).length === 0);
  if (passesEverywhere(() => shown)) return ['every data set has the same result: draw more of it at random'];
  const echoed = ({ results, expected }: Round): Observation => ({
    ...(results.get(NOTHING) ?? expected),
    output: shown.output,
    status: shown.status,
  });
  return passesEverywhere(echoed) ? ['echoing the output of another data set passes'] : [];
}

async function playRounds(
  challenge: Challenge,
  sets: DataSet[],
  fromCopies: boolean,
  run: RunSeries,
): Promise<Round[]> {
  // The answers that break one clause are many, so a proof of the usual size tries them on one data set.
  const answersOn = (data: DataSet): string[] => [
    ...challenge.solutions,
    ...challenge.wrong,
    ...(data === sets[0] || sets.length > SEEDS ? Object.values(challenge.breaks).flat() : []),
    NOTHING,
  ];
  const copyFor = (at: number): AnswerRun['copy'] => (at === 0 ? 'keep' : 'restore');
  const plays = sets.flatMap((data) =>
    answersOn(data).map(
      (answer, at): AnswerRun => ({ answer, data, copy: fromCopies ? copyFor(at) : undefined }),
    ),
  );
  // The last solution gets a set-up of its own once, which shows that a seed gives the same data twice.
  const remade = plays[challenge.solutions.length - 1];
  if (remade?.copy) remade.copy = 'keep';
  const all = await observe(challenge, plays, run);
  return sets.flatMap((data): Round[] => {
    const own = all.filter((observation) => observation.data === data);
    const results = new Map(own.map((observation, at) => [answersOn(data)[at] ?? NOTHING, observation]));
    return own[0] ? [{ expected: own[0], results }] : [];
  });
}

/** Shows, on several data sets, that each solution passes and that wrong answers, idleness and echoes fail. */
export async function challengeFaults(
  challenge: Challenge,
  run: RunSeries,
  seeds = SEEDS,
): Promise<string[]> {
  const { id, solutions, wrong, breaks } = challenge;
  if (
    [...wrong, ...Object.values(breaks).flat()].some(
      (answer) => answer === NOTHING || solutions.includes(answer),
    )
  ) {
    return [`${id}: a wrong answer is also a solution, or does nothing`];
  }
  const now = Date.now();
  const sets = Array.from({ length: seeds }, (_, at) => dataSet(at + 1, now));
  const agree = ({ expected, results }: Round): boolean =>
    solutions.every(
      (answer) => differences(challenge, expected, results.get(answer) ?? expected).length === 0,
    );
  try {
    // A copy loses access times and the order of a folder, so it cannot be what convicts a solution.
    const quick = await playRounds(challenge, sets, true, run).catch(() => undefined);
    const rounds = quick?.every(agree) ? quick : await playRounds(challenge, sets, false, run);
    // One fault for each answer is enough.
    const faults = new Map(rounds.toReversed().flatMap((round) => roundFaults(challenge, round)));
    const echoes = faults.has(NOTHING) ? [] : sameness(challenge, rounds);
    return [...faults.values(), ...echoes].map((fault) => `${id}: ${fault}`);
  } catch (error) {
    return [`${id}: ${messageOf(error)}`];
  }
}
