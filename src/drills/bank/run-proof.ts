import { messageOf } from '../../base/errors.ts';
import { cut } from '../../base/wording.ts';
import type { StepResult } from '../../sandbox/job.ts';
import type { RunSeries } from '../../sandbox/sandbox.ts';
import type { ProofOf } from './proof.ts';
import { allChoices, BLANK, filled, type Question } from './question.ts';
import { exitOnError, freshStart, quoted, writeTo } from './work-folder.ts';

const SCRIPT = '/run/proof.sh';
/** Longer than one byte, which a command that prints binary data would hit by chance. */
const MARK = '\x1e@@\x1e';
const PUT_MARK = `printf '\\036@@\\036'`;
const NONSENSE = 'no-such-answer';
const TRIALS_A_CONTAINER = 60;

/** What came of a trial: what was printed, and whether the check then succeeded. */
interface Outcome {
  output: string;
  passed: boolean;
  checkOutput: string;
}

/** One run on a clean machine, and the fault in its outcome, if there is one. */
interface Trial {
  question: Question;
  script: string;
  faultIn(outcome: Outcome): string | undefined;
}

const shown = (text: string): string => JSON.stringify(cut(text, 400));

function setUp({ code = '', listing = '' }: Question, setup: string | undefined, choice = BLANK): string {
  const values = { choice, code: filled(code, choice), listing: filled(listing, choice) };
  const assignments = Object.entries(values).map(([name, value]) => `${name}=${quoted(value)}`);
  return [...assignments, exitOnError(setup ?? ':'), 'unset code listing', PUT_MARK].join('\n');
}

/** In the shell itself, so that the check sees what became of variables and jobs. */
function checked(command: string, check: string): string {
  return [
    `eval ${quoted(command)} >>/run/output 2>&1`,
    'status=$?; set +eux; output=$(</run/output)',
    `printf %s "$output"; ${PUT_MARK}`,
    exitOnError(check),
    PUT_MARK,
  ].join('\n');
}

function asOutput(choice: string, prose: boolean): string {
  if (prose) return /^nothing\.?$/i.test(choice) ? '' : choice.replace(/^`([^`]*)`$/, '$1');
  return choice === '(nothing)' ? '' : choice;
}

function printsTrials(question: Question, { setup }: ProofOf<'prints'>): Trial[] {
  const { type, code, right, wrong, prose } = question;
  const wanted = right.map((choice) => asOutput(choice, prose));
  const faultIn = ({ output }: Outcome): string | undefined => {
    const matches =
      type === 'multiple'
        ? output.split('\n').sort().join('\n') === wanted.toSorted().join('\n')
        : output === wanted[0];
    if (!matches)
      return `it prints ${shown(output)}, not ${shown((type === 'multiple' ? wanted : wanted.slice(0, 1)).join('\n'))}`;
    const also = wrong.find(({ choice }) => asOutput(choice, prose) === output);
    return also && `the wrong choice ${shown(also.choice)} is what it prints`;
  };
  return [{ question, script: `${setUp(question, setup)}\nunset choice\n${code}`, faultIn }];
}

function verdictOn(
  choice: string,
  isRight: boolean,
  { passed, output, checkOutput }: Outcome,
): string | undefined {
  if (passed === isRight) return undefined;
  const said = `The output was ${shown(output)}${checkOutput && `, and the check said ${shown(checkOutput)}`}`;
  if (choice === NONSENSE) return `the check is too weak: even the answer ${NONSENSE} passes`;
  return `the ${isRight ? 'right' : 'wrong'} choice ${shown(choice)} ${isRight ? 'fails' : 'passes'}. ${said}`;
}

function worksTrials(question: Question, proof: ProofOf<'works'>): Trial[] {
  const { code, right, prose } = question;
  const template = proof.run ?? (code?.includes(BLANK) ? code : BLANK);
  const listed = question.wrong.map(({ choice }) => choice);
  const stray = proof.skip.find((choice) => !listed.includes(choice));
  if (stray) throw new Error(`skip: ${shown(stray)} is not one of the wrong choices`);
  const wrong = listed.filter((choice) => !proof.skip.includes(choice));
  // At least one answer must fail, or the check proves nothing.
  return [...right, ...(wrong.length > 0 ? wrong : [NONSENSE])].map((choice) => {
    const command = asOutput(choice, prose);
    return {
      question,
      script: `${setUp(question, proof.setup, command)}\n${checked(filled(template, command), proof.check ?? ':')}`,
      faultIn: (outcome) => {
        const printed = proof.output === undefined || outcome.output === proof.output;
        return verdictOn(choice, right.includes(choice), { ...outcome, passed: outcome.passed && printed });
      },
    };
  });
}

function claimsTrials(question: Question, { setup, tests }: ProofOf<'claims'>): Trial[] {
  const { code = ':', right } = question;
  const choices = allChoices(question);
  const claims = Object.entries(tests).map(([words, test]) => {
    const holders = choices.includes(words) ? [words] : choices.filter((choice) => choice.includes(words));
    const [choice] = holders;
    if (choice !== undefined && holders.length === 1) return { choice, test };
    throw new Error(`tests: ${shown(words)} must be in one choice, and is in ${holders.length}`);
  });
  const untested = right.find((choice) => !claims.some((claim) => claim.choice === choice));
  if (untested) throw new Error(`tests: none is for the right choice ${shown(untested)}`);
  if (claims.every(({ choice }) => right.includes(choice)))
    throw new Error('tests: none is for a wrong choice');
  return claims.map(({ choice, test }) => ({
    question,
    script: `${setUp(question, setup)}\n${checked(code, test)}`,
    faultIn: (outcome) => verdictOn(choice, right.includes(choice), outcome),
  }));
}

function trialsOf(question: Question): Trial[] {
  const { proof } = question;
  if (proof.kind === 'prints') return printsTrials(question, proof);
  if (proof.kind === 'works') return worksTrials(question, proof);
  return proof.kind === 'claims' ? claimsTrials(question, proof) : [];
}

function faultOf(trial: Trial, { ended, error, output: all }: StepResult): string | undefined {
  // As a learner would see them at a prompt.
  const plain = all.replace(/\/run\/proof\.sh: (?:eval: )?line \d+: /g, 'bash: ');
  const [before = '', output, checkOutput = '', end] = plain.split(MARK).map((part) => part.trimEnd());
  if (ended !== 'exited') return `${error} If a wrong choice hangs, list it under skip`;
  if (output === undefined) return `its setup failed: ${shown(before)}`;
  // A broken check must not be mistaken for a wrong choice that fails.
  if (/^bash: (?:syntax error|unexpected EOF|.*: command not found)/m.test(checkOutput)) {
    return `its check is broken: ${shown(checkOutput)}`;
  }
  return trial.faultIn({ output, checkOutput, passed: end !== undefined });
}

async function attempt(trials: Trial[], root: boolean, run: RunSeries, isRetry = false): Promise<string[]> {
  const steps = trials.map(({ script }, at) => ({
    // From a file, or the script's own text would show up in ps and pgrep -f.
    code: `${freshStart(root, at > 0)}\n${writeTo(SCRIPT, script)}\nexec bash -O expand_aliases ${SCRIPT}`,
  }));
  const result = await run({ steps, root });
  const again: Trial[] = [];
  const faults = trials.flatMap((trial, at) => {
    const step = result.steps?.[at];
    // On a busy machine, a valid trial can time out or lose its container.
    if (!isRetry && result.steps && (!step || step.ended === 'timeout' || step.ended === 'unavailable')) {
      again.push(trial);
      return [];
    }
    const fault = step ? faultOf(trial, step) : `it was not run. ${result.error}`;
    return fault ? [`${trial.question.id}: ${fault}`] : [];
  });
  return again.length > 0 ? [...faults, ...(await attempt(again, root, run, true))] : faults;
}

/** Checks these questions' right answers by running their code and choices, and returns the faults. */
export async function runFaults(questions: Question[], run: RunSeries): Promise<string[]> {
  const faults: string[] = [];
  const trials = questions.flatMap((question) => {
    try {
      return trialsOf(question);
    } catch (error) {
      faults.push(`${question.id}: ${messageOf(error)}`);
      return [];
    }
  });
  for (const root of [false, true]) {
    const waiting = trials.filter(({ question: { proof } }) => 'root' in proof && proof.root === root);
    while (waiting.length > 0)
      faults.push(...(await attempt(waiting.splice(0, TRIALS_A_CONTAINER), root, run)));
  }
  return [...new Set(faults)];
}
