import { resolve } from 'node:path';
import pMap from 'p-map';
import { UserError } from '../../base/errors.ts';
import { groupBy } from '../../base/group-by.ts';
import { everything, type Sample } from '../../base/sample.ts';
import type { Manuals } from '../../manuals/manuals.ts';
import { ROOT_OFF, ROOT_OFF_FOR_WRITERS } from '../../sandbox/root-disabled.ts';
import type { RunSeries } from '../../sandbox/sandbox.ts';
import type { Challenge } from '../challenges/challenge.ts';
import { challengeFaults } from '../challenges/verify-challenge.ts';
import { type Bank, BankReader, type BankSources, bankFiles, type Deck, shippedFiles } from './bank.ts';
import { manualFaults } from './manual-proof.ts';
import { essentialText } from './mentions.ts';
import { nearDuplicates, type Wording } from './near-duplicates.ts';
import { bankFaults, bankStatistics, echoFaults, giveawayFaults, objectiveFaults } from './quality.ts';
import type { Question } from './question.ts';
import { runFaults } from './run-proof.ts';

export interface Verification extends BankSources {
  /** Checks only these files. The default is the whole bank. */
  files?: string[];
  /** Only the questions and challenges with these ids, and no rule about a whole file. */
  only?: string[];
  /** On how many data sets each challenge is tried. */
  seeds?: number;
  /** Chooses the proofs to run. The rules of quality still apply to all. */
  sample?: Sample;
  run: RunSeries;
  manuals(): Manuals;
  /** How many containers to use at once. */
  parallel: number;
  /** Told of each fault as it is found. */
  report(fault: string): void;
}

const questionsOf = (decks: Deck[]): Question[] => decks.flatMap(({ questions }) => questions);
const challengesOf = (decks: Deck[]): Challenge[] => decks.flatMap(({ challenges }) => challenges);

const wordingsOf = (decks: Deck[]): Wording[] => [
  ...questionsOf(decks).map((question) => ({ id: question.id, text: essentialText(question) })),
  ...challengesOf(decks).map(({ id, prompt, solutions }) => ({ id, text: `${prompt}\n${solutions[0]}` })),
];

function qualityFaults({ objectives }: Bank, decks: Deck[], others: Deck[], whole: boolean): string[] {
  const shippedNames = shippedFiles();
  const isShipped = ({ file }: Deck): boolean => shippedNames.includes(file);
  const shipped = [...decks, ...others].filter(isShipped);
  const isDue = (id: string): boolean =>
    whole || decks.some((deck) => isShipped(deck) && deck.objective === id && deck.questions.length > 0);
  const due = [...objectives.values()].filter(({ id, own }) => !own && isDue(id));
  return [
    ...nearDuplicates(wordingsOf(decks), wordingsOf(others)),
    ...decks.flatMap(({ file, questions }) => giveawayFaults(questions).map((fault) => `${file}: ${fault}`)),
    ...echoFaults(questionsOf(decks.filter(isShipped))),
    ...due.flatMap((objective) => objectiveFaults(objective, questionsOf(shipped))),
    ...(whole ? bankFaults(questionsOf(shipped), challengesOf(shipped)) : []),
  ];
}

async function prove(decks: Deck[], verification: Verification): Promise<void> {
  const { manuals, parallel, report, seeds } = verification;
  for (const question of questionsOf(decks)) {
    if (question.proof.kind !== 'manual') continue;
    for (const fault of manualFaults(question, question.proof, manuals())) report(`${question.id}: ${fault}`);
  }
  // Without a sandbox, one message says more than a fault for each question.
  let obstacle: string | undefined;
  const run: RunSeries = async (series) => {
    const result = await verification.run(series);
    if (result.error === ROOT_OFF) return { ...result, error: ROOT_OFF_FOR_WRITERS };
    if (!result.steps) obstacle ??= result.error;
    return result;
  };
  async function attempt(subject: Deck | Challenge): Promise<void> {
    const faults = await ('questions' in subject
      ? runFaults(subject.questions, run)
      : challengeFaults(subject, run, seeds));
    if (obstacle) throw new UserError(`The proofs could not be run. ${obstacle}`);
    for (const fault of faults) report(fault);
  }
  await pMap([...decks, ...challengesOf(decks)], attempt, { concurrency: parallel });
}

function narrowed(decks: Deck[], only: string[]): Deck[] {
  return decks.map((deck) => ({
    ...deck,
    questions: deck.questions.filter(({ id }) => only.includes(id)),
    challenges: deck.challenges.filter(({ id }) => only.includes(id)),
  }));
}

/** The ids of some of each kind. Manual proofs cost little, so all of them are kept. */
function sampledIds(decks: Deck[], sample: Sample): string[] {
  const questions = groupBy(questionsOf(decks), ({ proof }) => proof.kind);
  const challenges = groupBy(challengesOf(decks), ({ root }) => (root ? 'root challenges' : 'challenges'));
  const idOf = ({ id }: { id: string }): string => id;
  return [
    ...[...questions].flatMap(([kind, all]) =>
      kind === 'manual' || kind === 'none' ? all : sample(`questions with a "${kind}" proof`, all, idOf),
    ),
    ...[...challenges].flatMap(([kind, all]) => sample(kind, all, idOf)),
  ].map(idOf);
}

/** Proves every answer and applies the rules of quality. Returns the ids and the figures of what it checked. */
export async function verifyBank(verification: Verification): Promise<{ ids: string[]; figures: string[] }> {
  const { folders = [], cacheDir, only, report, sample = everything } = verification;
  const all = bankFiles(folders);
  const files = verification.files ? [...new Set(verification.files.map((file) => resolve(file)))] : all;
  const reader = new BankReader(cacheDir);
  // The other files are read only to find duplicate ids and questions, so their own faults are ignored.
  const others = reader.read(all.filter((file) => !files.includes(file))).decks;
  const read = reader.read(files);
  for (const fault of read.faults) report(fault);

  const decks = only ? narrowed(read.decks, only) : read.decks;
  if (!only)
    for (const fault of qualityFaults(reader.bank, decks, others, !verification.files)) report(fault);
  await prove(narrowed(decks, sampledIds(decks, sample)), verification);
  const [questions, challenges] = [questionsOf(decks), challengesOf(decks)];
  return {
    ids: [...questions, ...challenges].map(({ id }) => id),
    figures: bankStatistics(questions, challenges),
  };
}
