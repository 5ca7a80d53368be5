import { randomBytes } from 'node:crypto';
import { holdsConcepts } from '../../answers/concepts/concept-file.ts';
import { listConcepts, verifyConcepts } from '../../answers/concepts/verify-concepts.ts';
import { holdsErrors } from '../../answers/errors/error-file.ts';
import { listErrors, verifyErrors } from '../../answers/errors/verify-errors.ts';
import { UserError } from '../../base/errors.ts';
import { createSample, everything, type Sample } from '../../base/sample.ts';
import { count } from '../../base/wording.ts';
import { namesOf } from '../../cards/card.ts';
import { holdsCards } from '../../cards/card-file.ts';
import { loadCatalogue } from '../../cards/catalogue.ts';
import { listCards } from '../../cards/list-cards.ts';
import { verifyCards } from '../../cards/verify-cards.ts';
import { BankReader, filesAt, loadBank } from '../../drills/bank/bank.ts';
import { listedChallenge, listedQuestion } from '../../drills/bank/listed.ts';
import { verifyBank } from '../../drills/bank/verify.ts';
import { followManuals } from '../../manuals/follow-manuals.ts';
import { Sandbox } from '../../sandbox/sandbox.ts';
import type { CliContext } from '../config/cli-context.ts';
import { bankSources, sandboxSettings } from '../config/settings.ts';
import { untilDone } from '../process/shutdown.ts';

const MOST_SEEDS = 20;
/** A job may have to wait for several long ones. */
const WAIT_SECONDS = 600;

export interface VerifyOptions {
  /** Ids, or names of cards, separated by commas. */
  only?: string;
  seeds?: string;
  /** The percentage of each kind of proof to run. */
  sample?: string;
  sampleSeed?: string;
}

export function listContent({ config }: CliContext, json: boolean): void {
  const bank = loadBank(bankSources(config));
  const questions = [...bank.questions.values()];
  const challenges = [...bank.challenges.values()];
  const cards = listCards();
  const errors = listErrors();
  const concepts = listConcepts();
  const lines = json
    ? [
        JSON.stringify({
          cards,
          questions: questions.map(listedQuestion),
          challenges: challenges.map(listedChallenge),
          errors,
          concepts,
        }),
      ]
    : [
        ...cards.map(({ objectives, name }) => `card\t${objectives.join(',')}\t${name}`),
        ...questions.map(({ objective, id }) => `question\t${objective}\t${id}`),
        ...challenges.map(({ objective, id }) => `challenge\t${objective}\t${id}`),
        ...errors.map(({ id }) => `error\t\t${id}`),
        ...concepts.map(({ id }) => `concept\t\t${id}`),
      ];
  console.log(lines.join('\n'));
}

function seedsOf(typed: string | undefined): number | undefined {
  if (typed === undefined) return undefined;
  if (/^\d+$/.test(typed) && +typed >= 3 && +typed <= MOST_SEEDS) return +typed;
  throw new UserError(`--seeds must be a whole number from 3 to ${MOST_SEEDS}.`);
}

function sampleOf({ sample, sampleSeed }: VerifyOptions): Sample {
  if (sample === undefined) {
    if (sampleSeed !== undefined) throw new UserError('--sample-seed needs --sample.');
    return everything;
  }
  if (!/^\d+$/.test(sample) || +sample < 1 || +sample > 100)
    throw new UserError('--sample must be a whole percentage from 1 to 100.');
  const seed = sampleSeed ?? randomBytes(4).toString('hex');
  console.log(`To repeat this sample, use --sample ${sample} --sample-seed ${seed}`);
  return createSample(+sample, seed, console.log);
}

async function verify(
  { config }: CliContext,
  sandbox: Sandbox,
  given: string[],
  options: VerifyOptions,
): Promise<void> {
  const seeds = seedsOf(options.seeds);
  const sample = sampleOf(options);
  const only = options.only?.split(',');
  const sources = bankSources(config);
  const parallel = Math.min(config.SANDBOX_CONCURRENCY, config.SANDBOX_QUEUE_SIZE);
  const { manuals } = followManuals(config.SHELLCOACH_DATA_DIR);
  let faults = 0;
  const report = (fault: string): void => {
    faults += 1;
    console.log(`✗ ${fault.replaceAll('\n', '\n    ')}`);
  };

  const whole = given.length === 0;
  const named = given.flatMap(filesAt);
  const cardFiles = named.filter(holdsCards);
  const errorFiles = named.filter(holdsErrors);
  const conceptFiles = named.filter(holdsConcepts);
  const files = named.filter(
    (file) => !cardFiles.includes(file) && !errorFiles.includes(file) && !conceptFiles.includes(file),
  );
  const figures: string[] = [];
  const unmatched = new Set(only);
  if (whole || files.length > 0) {
    const verification = {
      ...sources,
      files: whole ? undefined : files,
      only,
      seeds,
      sample,
      manuals,
      parallel,
      report,
    };
    const found = await sandbox.asOneJob(undefined, (run) => verifyBank({ ...verification, run }));
    for (const id of found.ids) unmatched.delete(id);
    figures.push(...found.figures);
  }
  if (whole ? !only || unmatched.size > 0 : cardFiles.length > 0) {
    const { objectives } = new BankReader(sources.cacheDir).bank;
    const chosen = { files: whole ? undefined : cardFiles, names: only, sample };
    const found = await verifyCards({ ...chosen, sandbox, parallel, manuals: manuals(), objectives });
    for (const name of found.cards.flatMap(namesOf)) unmatched.delete(name);
    for (const fault of found.faults) report(fault);
    figures.push(`${count(found.cards.length, 'card')}, with ${count(found.trials.length, 'example')} run`);
  }
  if (whole ? !only || unmatched.size > 0 : errorFiles.length > 0) {
    const found = await verifyErrors({
      files: whole ? undefined : errorFiles,
      ids: only,
      sample,
      sandbox,
      parallel,
    });
    for (const id of found.ids) unmatched.delete(id);
    for (const fault of found.faults) report(fault);
    figures.push(`${count(found.ids.length, 'error message')}, with ${found.proven} proven by running`);
  }
  if (whole ? !only || unmatched.size > 0 : conceptFiles.length > 0) {
    const cards = await loadCatalogue(config.SHELLCOACH_DATA_DIR);
    const hasCard = (name: string): boolean => cards.exactly(name) !== undefined;
    const chosen = { files: whole ? undefined : conceptFiles, ids: only, sample };
    const found = await verifyConcepts({ ...chosen, hasCard, sandbox, parallel });
    for (const id of found.ids) unmatched.delete(id);
    for (const fault of found.faults) report(fault);
    figures.push(`${count(found.ids.length, 'concept')}, with ${count(found.runs.length, 'example')} run`);
  }
  for (const name of unmatched)
    report(`${name}: no question, challenge, card, error or concept has this name`);
  for (const figure of figures) console.log(figure);
  if (faults > 0) throw new UserError(`${count(faults, 'fault')} found.`);
  console.log('No faults found.');
}

export async function verifyContent(
  context: CliContext,
  files: string[],
  options: VerifyOptions,
): Promise<void> {
  // No pool: a few long jobs gain nothing from containers that wait.
  const settings = { ...sandboxSettings(context.config, 'once'), waitSeconds: WAIT_SECONDS };
  const sandbox = new Sandbox(settings, Date.now, context.logger);
  // A verification that is cut short has not passed.
  process.exitCode = 1;
  const verifying = verify(context, sandbox, files, options).then(() => {
    process.exitCode = 0;
  });
  await untilDone(verifying, () => sandbox.close());
}
