import { join } from 'node:path';
import { bytesOf } from '../../base/content-files.ts';
import { runInBatches, type Script, type Verdict } from '../../cards/run-in-batches.ts';
import type { Sandbox } from '../../sandbox/sandbox.ts';
import { ERROR_FOLDER } from './catalogue.ts';
import { CONFIDENCE } from './confidence.ts';
import { type Diagnosis, type DiagnosisSources, diagnose } from './diagnose.ts';
import type { ErrorEntry, Values } from './entry.ts';
import { fillCommand } from './fill.ts';
import { placeholdersIn } from './placeholders.ts';
import type { Proof } from './proof.ts';

export interface Provable {
  entry: ErrorEntry;
  proof: Proof;
}

const MARK = /@@(?:cause|cure|after)\n/;

const fixOf = ({ entry, proof }: Provable): string => entry.causes[proof.cause]?.fix ?? '';
const tail = (output: string): string => output.trim().slice(-400);

function codeOf({ uses, setup, command }: Proof, cure: string[]): string {
  return [
    'export PATH=$PATH:/usr/sbin USER=learner; set -e',
    // The command is hidden in eval, and the sandbox gives root only to code in which it sees sudo.
    ...(/\bsudo\b/.test(command) ? ['true || sudo'] : []),
    ...uses.map((name) => bytesOf(join(ERROR_FOLDER, 'setups', `${name}.sh`)).toString()),
    ...setup,
    "set +e; echo '@@cause'",
    `(eval '${command.replaceAll("'", "'\\''")}')`,
    "echo; echo '@@cure'",
    ...cure.map((line) => `{ ${line}\n} || exit`),
  ].join('\n');
}

function diagnosisIn(output: string, { proof }: Provable, sources: DiagnosisSources): Diagnosis | undefined {
  const [, printed] = output.split(MARK);
  return diagnose(`$ ${proof.command}\n${printed}`, sources)[0];
}

function faultIn(
  output: string,
  exitCode: number,
  provable: Provable,
  sources: DiagnosisSources,
): string | undefined {
  const [, printed, cured, afterwards] = output.split(MARK);
  if (printed === undefined || cured === undefined) return `the set-up fails: ${tail(output)}`;
  const isOurs = (found?: Diagnosis): boolean =>
    found?.entry.id === provable.entry.id && found.confidence >= CONFIDENCE.retyped;
  const found = diagnosisIn(output, provable, sources);
  if (!isOurs(found))
    return `the output is read as ${found ? `${found.entry.id} (${found.confidence})` : 'no error'}: ${tail(printed)}`;
  if (exitCode !== 0) return `the cure ends with status ${exitCode}: ${tail(output)}`;
  const remains = diagnose(`$ ${provable.proof.command}\n${afterwards ?? cured}`, sources).some(isOurs);
  return remains ? `the error remains: ${tail(output)}` : undefined;
}

/** Without values, it only causes the error. */
function scriptOf(provable: Provable, sources: DiagnosisSources, values?: Values): Provable & Script {
  const { entry, proof } = provable;
  // The fix itself may still meet the error, as sudo does while it mends its own configuration.
  const after = proof.after.length > 0 ? ["echo '@@after'", ...proof.after] : [];
  const cure = values ? [fillCommand(fixOf(provable), { ...proof.values, ...values }), ...after] : [];
  return {
    entry,
    proof,
    code: codeOf(proof, cure),
    judge: (output, exitCode) => ({ output, fault: faultIn(output, exitCode, provable, sources) }),
  };
}

/** Causes each error, has it diagnosed, and runs the fix just as a reply would show it. */
export async function runProofs(
  provables: Provable[],
  sources: DiagnosisSources,
  sandbox: Sandbox,
  parallel: number,
): Promise<(Provable & Verdict)[]> {
  // A fix that takes values from the message needs a first run to get that message.
  const needsMessage = (each: Provable): boolean =>
    placeholdersIn(fixOf(each)).some((name) => !(name in each.proof.values));
  const opening = provables.map((each) => scriptOf(each, sources, needsMessage(each) ? undefined : {}));
  const first = await runInBatches(opening, sandbox, parallel);
  const unfinished = first.filter((each) => needsMessage(each) && !each.fault);
  const cures = unfinished.map((each) =>
    scriptOf(each, sources, diagnosisIn(each.output, each, sources)?.values),
  );
  return [
    ...first.filter((each) => !unfinished.includes(each)),
    ...(await runInBatches(cures, sandbox, parallel)),
  ];
}
