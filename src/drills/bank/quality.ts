import { count } from '../../base/wording.ts';
import type { Challenge } from '../challenges/challenge.ts';
import type { Objective } from './curriculum.ts';
import { echoedWords } from './echoed-words.ts';
import { essentialText, positionsOf } from './mentions.ts';
import { strengthOf } from './proof.ts';
import type { Question } from './question.ts';

const QUESTIONS_A_POINT = 6;
const FEWEST_CHALLENGES = 120;
const FEWEST_ROOT_LABS = 15;
/** With fewer questions, a percentage means little. */
const ENOUGH_FOR_A_SHARE = 10;

interface Share {
  label: string;
  among?(question: Question): boolean;
  counts(question: Question): boolean;
  /** The least and the most, in per cent. */
  range: [number, number];
}

const RIGHT_IS_LONGEST: Share = {
  label: 'single-choice with the right choice longest',
  among: ({ type }) => type === 'single',
  counts: ({ right: [answer = ''], wrong }) => wrong.every(({ choice }) => choice.length < answer.length),
  range: [0, 35],
};

const SHARES: Share[] = [
  { label: 'fill-in', counts: ({ type }) => type === 'fill', range: [20, 30] },
  { label: 'multiple-choice', counts: ({ type }) => type === 'multiple', range: [0, 100] },
  ...[1, 2, 3].map(
    (level): Share => ({ label: `level ${level}`, counts: (q) => q.level === level, range: [10, 100] }),
  ),
  { label: 'proven by a run', counts: ({ proof }) => strengthOf(proof) === 'run', range: [35, 100] },
  { label: 'proven by a run or a manual', counts: ({ proof }) => proof.kind !== 'none', range: [80, 100] },
  RIGHT_IS_LONGEST,
];

function measure(
  { label, among = () => true, counts, range }: Share,
  questions: Question[],
): { figure: string; fault?: string } {
  const pool = questions.filter(among);
  const counted = pool.filter(counts).length;
  const percent = (100 * counted) / (pool.length || 1);
  const figure = `${label}: ${counted} of ${pool.length} (${Math.round(percent)}%)`;
  const [least, most] = range;
  if (pool.length < ENOUGH_FOR_A_SHARE || (percent >= least && percent <= most)) return { figure };
  return {
    figure,
    fault: `${figure}, but must be ${percent < least ? `at least ${least}` : `at most ${most}`}%`,
  };
}

export function bankStatistics(questions: Question[], challenges: Challenge[]): string[] {
  const levels = [1, 2, 3].map((level) => challenges.filter((each) => each.level === level).length).join('/');
  const rootLabs = challenges.filter(({ root }) => root).length;
  return [
    ...(questions.length > 0
      ? [
          count(questions.length, 'question'),
          ...SHARES.map((share) => `  ${measure(share, questions).figure}`),
        ]
      : []),
    ...(challenges.length > 0
      ? [`${count(challenges.length, 'challenge')}: ${count(rootLabs, 'root lab')}, ${levels} by level`]
      : []),
  ];
}

/** For any deck: a learner must not get far by picking the longest choice. */
export function giveawayFaults(questions: Question[]): string[] {
  const { fault } = measure(RIGHT_IS_LONGEST, questions);
  return fault ? [fault] : [];
}

/** For the bank that ships: nor by picking the choice that repeats a word of the prompt. */
export function echoFaults(questions: Question[]): string[] {
  return questions.flatMap((question) =>
    echoedWords(question).map(
      (word) =>
        `${question.id}: only the right choice shares "${word}" with the prompt. Reword the prompt, or use the word in a wrong choice too`,
    ),
  );
}

function exercises(text: string, name: string): boolean {
  // These names also occur as punctuation, so each needs its own pattern.
  if (name === '.') return /(?:^|[`;&|(] *)\.(?: \S|`|$)/m.test(text);
  if (name === '/') return /(?:^|[\s`])\/(?:[\s`]|$)/.test(text);
  return positionsOf(name.replace(/^~\//, '').replace(/\/$/, ''), text).length > 0;
}

/** For the bank that ships: enough questions for the objective's weight, on all that it names. */
export function objectiveFaults({ id, weight, commands, files }: Objective, all: Question[]): string[] {
  const questions = all.filter(({ objective }) => objective === id);
  const text = questions.map(essentialText).join('\n');
  const missing = [...commands, ...files].filter((name) => !exercises(text, name));
  const wanted = weight * QUESTIONS_A_POINT;
  return [
    ...(questions.length < wanted ? [`${id} has ${questions.length} questions, and needs ${wanted}`] : []),
    ...(missing.length > 0 ? [`${id} has no prompt, code or right answer with ${missing.join(' ')}`] : []),
  ];
}

/** For the bank that ships, as a whole. */
export function bankFaults(questions: Question[], challenges: Challenge[]): string[] {
  const atLeast = (wanted: number, what: string, { length }: Challenge[]): string[] =>
    length < wanted ? [`there are ${length} ${what}, and the bank needs ${wanted}`] : [];
  return [
    ...SHARES.flatMap((share) => measure(share, questions).fault ?? []),
    ...atLeast(FEWEST_CHALLENGES, 'challenges', challenges),
    ...atLeast(
      FEWEST_ROOT_LABS,
      'root labs',
      challenges.filter(({ root }) => root),
    ),
  ];
}
